package org.drexplorer.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.targets.TableFormat;

/**
 * Where a table stands in its file, below any title or comments.
 *
 * @param headings empty if the table has no header
 * @param headerLine the header's line, or else the first row's, from 1
 * @param bodyLine the line on which the rows begin
 * @param width the number of cells in a row
 */
public record TableLayout(Delimiter delimiter, List<String> headings, int headerLine, int bodyLine, int width) {
    private static final int LINES_SEARCHED = 2000;
    private static final int LONGEST_LINE = 1_000_000;

    public static TableLayout of(TextFile file, TableFormat format) {
        long preamble = file.text().lines().takeWhile(TableLayout::isRemark).count();
        return of(
                file.name(),
                file.text().lines().limit(preamble + LINES_SEARCHED).toList(),
                format);
    }

    public static TableLayout of(String file, List<String> lines, TableFormat format) {
        return of(file, lines, names -> FormatColumns.named(format, names).size());
    }

    private static boolean isRemark(String line) {
        return line.isBlank() || CellReader.isComment(line);
    }

    /** Finds the table among a file's lines. {@code recognised} counts the headings that mean something to its reader. */
    public static TableLayout of(String file, List<String> all, ToLongFunction<List<String>> recognised) {
        List<String> lines = withQuotesJoined(all.stream()
                .limit(all.stream().takeWhile(TableLayout::isRemark).count() + LINES_SEARCHED)
                .toList());
        List<String> content =
                lines.stream().filter(line -> !isRemark(line)).limit(200).toList();
        if (content.isEmpty()) throw new BadInput(file, "is empty");
        if (lines.stream().anyMatch(line -> line.length() > LONGEST_LINE))
            throw new BadInput(
                    file, "has a line longer than the limit of " + Numbers.count(LONGEST_LINE) + " characters");
        Delimiter delimiter = Delimiter.of(content.subList(content.size() / 2, content.size()));
        List<List<String>> cells = lines.stream()
                .map(line -> CellReader.isComment(line) ? List.<String>of() : delimiter.cells(line))
                .toList();

        // The first row is the first line that is as wide as most, and mostly values. A title can hold a year.
        Predicate<List<String>> holdsValues = cells.stream().anyMatch(TableLayout::holdsValues)
                ? TableLayout::holdsValues
                // One column of numbers may stand among columns of words.
                : row -> row.stream().anyMatch(CellReader::isValue);
        int usual = cells.stream()
                .filter(holdsValues)
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        int first = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).size() == usual && holdsValues.test(cells.get(i)))
                .findFirst()
                .orElse(cells.size());

        int header = -1;
        long best = 0;
        List<String> headings = List.of();
        for (int i = 0; i < first; i++) {
            List<String> names = CellReader.isComment(lines.get(i))
                    ? delimiter.cells(lines.get(i).replaceFirst("^[\\s#]+", ""))
                    : cells.get(i);
            long known = recognised.applyAsLong(names);
            boolean aligned = names.size() == usual
                    || (names.size() == usual - 1
                            && cells.get(first).get(usual - 1).isEmpty());
            boolean words = !CellReader.isComment(lines.get(i))
                    && names.stream().filter(name -> !name.isEmpty()).count() >= Math.min(2, usual)
                    && !holdsValues(names)
                    && !names.stream().allMatch(TableLayout::isDatum);
            long score =
                    (aligned && (words || known > 0)) || (words && known > 1) ? 1 + 2 * known + (aligned ? 1 : 0) : 0;
            if (score > 0 && score >= best) {
                best = score;
                header = i;
                headings = names;
            }
        }
        if (header >= 0) return new TableLayout(delimiter, headings, header + 1, header + 2, headings.size());
        if (first == cells.size()) throw new BadInput(file, "holds no rows of numbers");
        // Without a header, a damaged first row must not pass for a title.
        while (first > 0
                && !cells.get(first - 1).isEmpty()
                && (CellReader.isValue(cells.get(first - 1).get(0))
                        || cells.get(first - 1).stream().allMatch(TableLayout::isDatum))
                && cells.get(first - 1).size() > 1) first--;
        return new TableLayout(delimiter, List.of(), first + 1, first + 1, usual);
    }

    /** Puts a header whose quoted names hold line breaks on its last line, and leaves its others blank. */
    private static List<String> withQuotesJoined(List<String> written) {
        List<String> lines = new ArrayList<>(written);
        int opened = -1;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (opened < 0 && isRemark(line)) continue;
            if (Arrays.stream(Delimiter.values()).anyMatch(delimiter -> holdsValues(delimiter.looseCells(line)))) break;
            if (line.chars().filter(c -> c == '"').count() % 2 == 0) continue;
            if (opened < 0) opened = i;
            else {
                String joined = String.join(" ", lines.subList(opened, i + 1)).replaceAll(" +", " ");
                Collections.fill(lines.subList(opened, i), "");
                lines.set(i, joined);
                opened = -1;
            }
        }
        return lines;
    }

    private static boolean isDatum(String cell) {
        return CellReader.isValue(cell) || CellReader.isMissing(cell);
    }

    private static boolean holdsValues(List<String> cells) {
        long values = cells.stream().filter(CellReader::isValue).count();
        return values >= 2 || (values == 1 && cells.size() == 1);
    }

    /** The headings, with "column 1" and so on where there is none. */
    public List<String> titles() {
        return IntStream.range(0, width)
                .mapToObj(k -> headings.isEmpty() || headings.get(k).isEmpty() ? "column " + (k + 1) : headings.get(k))
                .toList();
    }

    /** A look at the first rows, line by line, which a stray quote cannot spoil. */
    public List<List<String>> firstRows(TextFile file, int most) {
        return file.text()
                .lines()
                .skip(bodyLine - 1L)
                .map(delimiter::cells)
                .filter(cells -> !cells.isEmpty())
                .limit(most)
                .toList();
    }

    Stream<Delimiter.Row> rows(TextFile file) {
        int start = 0;
        for (int line = 1; line < bodyLine; line++) {
            int end = file.text().indexOf('\n', start);
            start = end < 0 ? file.text().length() : end + 1;
        }
        return delimiter.rows(file.text().substring(start), bodyLine);
    }
}
