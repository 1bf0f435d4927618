package org.drexplorer.io.series;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.Delimiter;
import org.drexplorer.io.table.RowReader;
import org.drexplorer.io.table.TableLayout;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.targets.TableFormat;

/** The rows of an observer's table, read so that free text in one cell never spoils another cell or another row. */
final class SeriesRows {
    private static final int SAMPLE = 3000;
    private static final int FEWEST_COUNTED = 8;
    private static final int LONGEST_REMARK = 20;

    private final List<String> lines;
    private final TableLayout layout;
    private final List<List<String>> sample;
    private final List<String> names;
    private final boolean revised;

    SeriesRows(TextFile file, TableFormat format, long revision) {
        revised = revision >= 3;
        lines = ArchiveForms.plain(file.text());
        RowReader.checkLength(file.name(), lines.stream(), format);
        TableLayout found = TableLayout.of(
                file.name(),
                lines,
                cells -> cells.stream()
                        .filter(cell -> Heading.of(cell, revised).isKnown())
                        .count());
        // A first row that holds a limit and words can pass for a header.
        boolean headless = found.headings().isEmpty()
                || CellReader.isValue(found.headings().get(0));
        List<String> implied =
                revised && headless ? ArchiveForms.aavsoHeadings(sampleOf(found), found.width()) : List.of();
        int first = IntStream.range(0, implied.isEmpty() ? 0 : found.headerLine())
                .filter(i -> lines.get(i).matches("\\W*2[34]\\d{5}.*"))
                .findFirst()
                .orElse(found.headerLine() - 1);
        layout = implied.isEmpty()
                ? found
                : new TableLayout(found.delimiter(), List.of(), first + 1, first + 1, found.width());
        names = implied.isEmpty() ? layout.headings() : implied;
        sample = sampleOf(layout);
    }

    private List<List<String>> sampleOf(TableLayout table) {
        int stride = 1 + lines.size() / SAMPLE;
        // The step within each stride varies, so that bands that take turns are all seen.
        return IntStream.iterate(
                        table.bodyLine() - 1, i -> i < lines.size(), i -> i + 1 + (i * 31 + i / 7) % (2 * stride - 1))
                .mapToObj(i -> cells(table, lines.get(i)))
                .filter(cells -> cells.stream().anyMatch(CellReader::isValue) && !cells.equals(table.headings()))
                .toList();
    }

    /** Whether the rules that came with revision 3 apply. */
    boolean revised() {
        return revised;
    }

    /** The file's headings, or those that an archive's form implies, or none. */
    List<String> names() {
        return names;
    }

    /** Whether a column only numbers the rows. */
    boolean counts(int index) {
        List<String> cells = column(index);
        if (cells.size() < FEWEST_COUNTED || !cells.stream().allMatch(cell -> cell.matches("\\d{1,15}(\\.0*)?")))
            return false;
        double[] numbers = cells.stream().mapToDouble(Double::parseDouble).toArray();
        // The sample of a long file skips rows, and a user deletes some.
        return IntStream.range(1, numbers.length).allMatch(n -> numbers[n] > numbers[n - 1])
                && numbers[numbers.length - 1] - numbers[0] < 1.5 * lines.size();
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

    /** How many cells of a column of the sample hold a number, a date or a limit. */
    long filled(int index) {
        return column(index).stream()
                .filter(cell -> CellReader.isValue(cell.replaceFirst("^[<>] *", "")))
                .count();
    }

    void forEach(Consumer<Delimiter.Row> reader) {
        int next = layout.bodyLine() - 1;
        while (next < lines.size()) {

            int end = endOfRow(next);
            reader.accept(new Delimiter.Row(next + 1, cells(String.join(" ", lines.subList(next, end)))));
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
        return cells(layout, line);
    }

    private static List<String> cells(TableLayout table, String line) {
        return CellReader.isComment(line) ? List.of() : table.delimiter().looseCells(line);
    }
}
