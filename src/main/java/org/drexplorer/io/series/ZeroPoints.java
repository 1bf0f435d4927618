package org.drexplorer.io.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.series.SeriesColumns.Role;

/** Finds the rows that an archive lists as one series, although they were measured from different zero points. */
final class ZeroPoints {
    private static final double NEW_HARPS_FIBRES = 2_457_163;

    private ZeroPoints() {}

    /** A label for each of these rows, to give it an offset; none if all share one. */
    static List<String> of(
            SeriesColumns columns, SeriesCells cells, double[] times, int[] rows, Consumer<String> note) {
        if (columns.heading(columns.first(Role.VALUE)).key().matches("d?rv(mlc|mlcnzp|drsnzp)"))
            return ifSeveral(
                    Arrays.stream(rows)
                            .mapToObj(row -> times[row] < NEW_HARPS_FIBRES ? "old fibres" : "new fibres")
                            .toList(),
                    "the file looks like HARPS RVBank data, whose zero point changed with the new fibres of May 2015",
                    note);
        List<String> methods = cells.of(Role.METHOD);
        if (methods.isEmpty()) return List.of();
        return ifSeveral(
                Arrays.stream(rows)
                        .mapToObj(methods::get)
                        .map(method -> method.startsWith("DIF") ? method : "standard")
                        .toList(),
                "a differential magnitude (DIFF) depends on its observer's comparison star",
                note);
    }

    private static List<String> ifSeveral(List<String> labels, String reason, Consumer<String> note) {
        long offsets = labels.stream().distinct().count();
        if (offsets < 2) return List.of();
        note.accept(reason + ", so the rows form " + Numbers.count(offsets, "group") + " with separate offsets");
        return labels;
    }
}
