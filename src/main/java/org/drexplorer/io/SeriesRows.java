package org.drexplorer.io;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;

/** The rows of an observer's table, read so that free text in one cell never spoils another cell or another row. */
final class SeriesRows {
    private static final int SAMPLE = 3000;
    private static final int LONGEST_REMARK = 20;

    private final List<String> lines;
    private final TableLayout layout;
    private final List<List<String>> sample;

    SeriesRows(TextFile file, int mostRows) {
        lines = ArchiveForms.plain(file.text());
        if (lines.stream()
                        .filter(line -> !line.isBlank() && !CellReader.isComment(line))
                        .count()
                > mostRows + 100L)
            throw new BadInput(
                    file.name(), "has more than the limit of " + Numbers.count(mostRows) + " rows for a series");
        layout = TableLayout.of(
                file.name(),
                lines,
                names -> names.stream().filter(Heading::isKnown).count());
        int stride = 1 + lines.size() / SAMPLE;
        // The step within each stride varies, so that bands that take turns are all seen.
        sample = IntStream.iterate(
                        layout.bodyLine() - 1, i -> i < lines.size(), i -> i + 1 + (i * 31 + i / 7) % (2 * stride - 1))
                .mapToObj(i -> cells(lines.get(i)))
                .filter(cells -> cells.stream().anyMatch(CellReader::isValue) && !cells.equals(layout.headings()))
                .toList();
    }

    TableLayout layout() {
        return layout;
    }

    /** Rows from all over the file, or all the rows of a short one. */
    List<List<String>> sample() {
        return sample;
    }

    /** One column of the sample, empty where a row is too short. */
    List<String> column(int index) {
        return sample.stream()
                .map(row -> index < row.size() ? row.get(index) : "")
                .toList();
    }

    void forEach(Consumer<Delimiter.Row> reader) {
        int next = layout.bodyLine() - 1;
        while (next < lines.size()) {
            if (next % 4096 == 0) Progress.checkCancelled();
            int end = endOfRow(next);
            Delimiter.Row row = new Delimiter.Row(next + 1, cells(String.join(" ", lines.subList(next, end))));
            if (!row.isBlank() && !row.cells().equals(layout.headings())) reader.accept(row);
            next = end;
        }
    }

    /** A quoted remark can run over several lines, but never over one that is a row in itself. */
    private int endOfRow(int first) {
        if (!hasOddQuotes(lines.get(first)) || CellReader.isComment(lines.get(first))) return first + 1;
        for (int i = first + 1; i < Math.min(lines.size(), first + LONGEST_REMARK); i++) {
            List<String> cells = cells(lines.get(i));
            if (cells.size() >= layout.width()
                    && cells.stream().filter(CellReader::isValue).count() >= 2) break;
            if (hasOddQuotes(lines.get(i))) return i + 1;
        }
        return first + 1;
    }

    private static boolean hasOddQuotes(String line) {
        return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private List<String> cells(String line) {
        return CellReader.isComment(line) ? List.of() : layout.delimiter().looseCells(line);
    }
}
