package org.drexplorer.io.chains.internal;

import java.util.List;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.Delimiter;
import org.drexplorer.io.text.TextFile;

/** The last line of a log, which a program that is running or was killed may not have finished. */
final class LastLine {
    private static final int LINES_COMPARED = 200;

    private LastLine() {}

    /** The file without its last line, if that has no line end and is shorter than the lines above make likely. */
    static TextFile finished(TextFile file, List<String> warnings) {
        String text = file.text();
        int start = text.lastIndexOf('\n') + 1;
        String last = text.substring(start);
        if (start == 0 || last.isBlank() || CellReader.isComment(last)) return file;
        int from = start;
        for (int n = 0; n < LINES_COMPARED && from > 0; n++) from = text.lastIndexOf('\n', from - 2) + 1;
        List<String> above = text.substring(from, start)
                .lines()
                .filter(line -> !line.isBlank() && !CellReader.isComment(line))
                .toList();
        if (above.isEmpty() || !isCut(last, above)) return file;
        warnings.add(file.name() + ", line " + text.lines().count() + ": the last line is unfinished, and is left out");
        return new TextFile(file.name(), file.bytes(), text.substring(0, start));
    }

    private static boolean isCut(String line, List<String> above) {
        Delimiter delimiter = Delimiter.of(above);
        List<String> cells = delimiter.looseCells(line);
        List<String> before = delimiter.looseCells(above.get(above.size() - 1));
        if (cells.size() != before.size()) return cells.size() < before.size();
        int column = cells.size() - 1;
        String end = cells.get(column);
        if (!CellReader.isValue(before.get(column))) return false;
        if (end.matches("[-+]?([\\d.]*[eE][-+]?)?")) return true;
        int[] lengths = above.stream()
                .map(delimiter::looseCells)
                .filter(row -> row.size() == cells.size() && CellReader.isValue(row.get(column)))
                .mapToInt(row -> digits(row.get(column)))
                .sorted()
                .toArray();
        // Programs drop trailing zeros, so one number in ten is a digit short and one in a hundred two.
        return lengths.length >= 10 && digits(end) < lengths[lengths.length / 25];
    }

    private static int digits(String number) {
        int mark = Math.max(number.indexOf('.'), number.indexOf(','));
        return mark < 0 ? 0 : number.length() - mark;
    }
}
