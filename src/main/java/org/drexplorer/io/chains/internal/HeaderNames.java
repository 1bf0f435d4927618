package org.drexplorer.io.chains.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.Delimiter;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.targets.Table;

/** Finds the names of a table that has them in a comment, and says when the lines above its rows were not understood. */
final class HeaderNames {
    private static final Pattern DECIMAL = Pattern.compile("(?U)(^|[\\s,;|(])[-+]?\\d+[.．]\\d");
    private static final int MOST_SEARCHED = 20;

    private HeaderNames() {}

    /**
     * The table's columns. Without a header, their names may be in the comment just above them, or near the top as CosmoSIS has them.
     *
     * @param width the cells in a row, those of text too
     * @param isGuess whether to say that names were taken from a comment
     */
    static Map<String, double[]> columns(
            TextFile file, Table table, int width, boolean isGuess, Consumer<String> warn) {
        Map<String, double[]> columns = new LinkedHashMap<>(table.numbers());
        List<String> above = file.text()
                .lines()
                .limit(table.lines()[0] - 1L)
                .filter(line -> !line.isBlank())
                .map(line -> line.startsWith("\"#") ? "#\"" + line.substring(2) : line)
                .toList();
        if (above.isEmpty()) return columns;
        String last = above.get(above.size() - 1);
        if (!CellReader.isComment(last) && DECIMAL.matcher(last).results().count() >= width)
            warn.accept("line " + (table.lines()[0] - 1)
                    + " looks like a row with a damaged number, and neither it nor any line above it is read as one");
        if (!ColumnNames.areMissing(columns.keySet())) return columns;
        int lastNumbers = IntStream.rangeClosed(1, width)
                .filter(c -> columns.containsKey("column_" + c))
                .max()
                .orElse(width);
        Optional<List<String>> names = Stream.concat(
                        above.stream().limit(MOST_SEARCHED).filter(line -> line.matches("#\\S.*(\\t|\\w--\\w).*")),
                        Stream.of(last))
                .flatMap(line -> namesIn(line.stripTrailing().replaceFirst("[,;]$", ""), lastNumbers, width).stream())
                .findFirst();
        if (names.isEmpty()) {
            boolean weighted =
                    above.stream().limit(MOST_SEARCHED).anyMatch(line -> line.matches("(?i).*(weight|log_?w).*"));
            if (weighted || !isGuess || (!CellReader.isComment(last) && !last.contains("column_")))
                warn.accept(
                        "the text above its rows does not give one name for each column, so the columns are numbered"
                                + (weighted
                                        ? ". It speaks of weights: if a column holds them and is not used, these results are wrong"
                                        : ""));
            return columns;
        }
        if (isGuess) warn.accept("the names of the columns are taken from the comment above them");
        Map<String, double[]> renamed = new LinkedHashMap<>();
        for (int c = 0; c < lastNumbers; c++) {
            double[] column = columns.get("column_" + (c + 1));
            if (column != null) renamed.put(names.get().get(c), column);
        }
        return renamed;
    }

    /** Columns of text at the end of a row need no names. */
    private static Optional<List<String>> namesIn(String comment, int fewest, int most) {
        if (!CellReader.isComment(comment)) return Optional.empty();
        String bare = comment.replaceFirst("^[\\s#]+", "").replaceFirst("(?i)^(columns|names|parameters) *[:=] *", "");
        return Arrays.stream(Delimiter.values())
                .map(delimiter -> delimiter.cells(bare))
                .filter(cells -> cells.size() >= fewest
                        && cells.size() <= most
                        && Set.copyOf(cells).size() == cells.size()
                        && cells.stream()
                                .noneMatch(
                                        cell -> cell.isEmpty() || CellReader.isValue(cell) || cell.matches(".*[=:]")))
                .findFirst();
    }
}
