package org.drexplorer.io.series;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Decides from a whole column whether the mark in "1,134" or "1.134" parts thousands, and says so where it is in doubt. */
final class Thousands {
    private static final Pattern TWO_WAYS = Pattern.compile("[-+−]?[1-9]\\d{0,2}([.,]\\d{3})+");
    private static final Pattern HUNDREDS = Pattern.compile("[-+−]?[1-9]\\d\\d");

    private Thousands() {}

    /** Whether some cell can only have this decimal mark. */
    static boolean provesDecimal(List<String> cells, char mark) {
        return cells.stream()
                .anyMatch(cell ->
                        cell.indexOf(mark) >= 0 && !TWO_WAYS.matcher(cell).matches());
    }

    /** The column without its thousands marks. {@code decimal} tells which marks the file uses as decimal ones. */
    static List<String> removed(List<String> cells, Predicate<Character> decimal, Consumer<String> note) {
        for (char mark : new char[] {',', '.'}) {
            char other = mark == ',' ? '.' : ',';
            if (provesDecimal(cells, mark) || cells.stream().anyMatch(cell -> cell.indexOf(other) >= 0)) continue;
            List<String> marked =
                    cells.stream().filter(cell -> cell.indexOf(mark) >= 0).toList();
            if (marked.isEmpty()) continue;
            boolean besideHundreds = cells.stream().anyMatch(HUNDREDS.asMatchPredicate())
                    && marked.stream().anyMatch(cell -> cell.indexOf(mark) <= 2);
            boolean thousands = marked.stream().anyMatch(cell -> cell.indexOf(mark) != cell.lastIndexOf(mark))
                    || (besideHundreds
                            && (mark == ',' || marked.stream().allMatch(cell -> cell.indexOf(mark) <= 2))
                            && !decimal.test(mark))
                    || (decimal.test(other) && !decimal.test(mark));
            String example = marked.get(0);
            if (thousands) {
                note.accept("'" + example + "' is read as " + example.replace(String.valueOf(mark), "")
                        + ", because its comma or point is taken as a thousands separator");
                return cells.stream()
                        .map(cell -> cell.replace(String.valueOf(mark), ""))
                        .toList();
            }
            if (besideHundreds || (mark == ',' && !decimal.test(mark)))
                note.accept(
                        "'" + example
                                + "' is read with a decimal mark. If that mark is a thousands separator, remove it from the file");
        }
        return cells;
    }
}
