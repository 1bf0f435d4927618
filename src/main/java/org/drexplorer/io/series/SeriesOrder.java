package org.drexplorer.io.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.series.SeriesColumns.Role;
import org.drexplorer.io.table.ColumnChoice;

/** Takes the columns of a series without a header in order, unless their numbers speak against it. */
final class SeriesOrder {
    private static final double HIGHEST_AIRMASS = 5;
    /** A wavelength can stand for a band. */
    private static final int MOST_FRACTIONAL_LABELS = 10;

    private SeriesOrder() {}

    static Map<Role, List<Integer>> of(String place, SeriesRows rows, Consumer<String> note) {
        int width = rows.layout().width();
        List<Integer> columns =
                new ArrayList<>(IntStream.range(0, width).boxed().toList());
        int counter = rows.revised() && width > 2 ? counter(rows) : -1;
        if (counter >= 0) columns.remove(counter);
        List<Role> order = new ArrayList<>(List.of(Role.TIME, Role.VALUE, Role.ERROR, Role.INSTRUMENT));
        if (columns.size() > order.size())
            throw new BadInput(
                    place,
                    "the file has " + width + " columns and no header to tell them apart"
                            + ColumnChoice.howToChoose(Role.TIME.word()));
        if (columns.size() == 3 && rows.filled(columns.get(2)) == 0) order.remove(Role.ERROR);
        else if (rows.revised() && columns.size() > 2) checkValue(place, rows, columns);
        Map<Role, List<Integer>> chosen = new EnumMap<>(Role.class);
        for (int k = 0; k < columns.size(); k++) chosen.put(order.get(k), List.of(columns.get(k)));
        note.accept("no header, so the columns are read as "
                + chosen.keySet().stream().map(Role::word).collect(Collectors.joining(", "))
                + (counter < 0 ? "" : ", without column " + (counter + 1) + ", which only numbers the rows"));
        return chosen;
    }

    /** A first column that counts is the time, unless the second one rises throughout or holds Julian dates. */
    private static int counter(SeriesRows rows) {
        double[] second = numbers(rows, 1);
        boolean times = second.length > 0
                && (IntStream.range(1, second.length).allMatch(n -> second[n] >= second[n - 1])
                        || Arrays.stream(second).allMatch(JulianDates::isFull));
        boolean fromOne = Arrays.stream(numbers(rows, 0)).anyMatch(number -> number <= 1);
        if (rows.counts(0) && fromOne && times) return 0;
        return rows.counts(1) ? 1 : -1;
    }

    /** An "error" above the whole range of the "value" is more likely the measurement, after an airmass or a position. */
    private static void checkValue(String place, SeriesRows rows, List<Integer> columns) {
        DoubleSummaryStatistics value =
                Arrays.stream(numbers(rows, columns.get(1))).summaryStatistics();
        DoubleSummaryStatistics error =
                Arrays.stream(numbers(rows, columns.get(2))).summaryStatistics();
        boolean airmass = value.getMin() >= 1 && value.getMax() <= HIGHEST_AIRMASS;
        boolean tooLarge = error.getCount() > 0 && error.getMin() > value.getMax() - value.getMin();
        boolean fourthMeasures = columns.size() > 3
                && Arrays.stream(numbers(rows, columns.get(3)))
                                .filter(number -> number != Math.rint(number))
                                .distinct()
                                .count()
                        > MOST_FRACTIONAL_LABELS;
        if (fourthMeasures || (airmass && tooLarge))
            throw new BadInput(
                    place,
                    "the file has no header, and its columns do not look like a time, a value, an error and a label: "
                            + (fourthMeasures
                                    ? "column " + (columns.get(3) + 1) + " holds fractions"
                                    : "column " + (columns.get(1) + 1) + " could be an airmass")
                            + ColumnChoice.howToChoose(Role.VALUE.word()) + ", and likewise time and error");
    }

    private static double[] numbers(SeriesRows rows, int column) {
        return rows.column(column).stream()
                .filter(SeriesColumns::isNumber)
                .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
                .toArray();
    }
}
