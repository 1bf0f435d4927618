package org.drexplorer.io.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.table.LeftOut;

/** Notices a column of times that were counted from different days, as happens when two sources are pasted together. */
final class JulianDates {
    private static final double MJD_ZERO = 2_400_000.5;
    /** The MJDs of 1900 and 2132. Smaller numbers are Julian dates less 2450000, 2457000 or the like. */
    private static final double FIRST_MJD = 15_020;

    private static final double LAST_MJD = 100_000;
    /** Eighty years, in days. */
    private static final double UNLIKELY_GAP = 30_000;

    private JulianDates() {}

    static boolean isFull(double time) {
        return time > 2_390_000 && time < MJD_ZERO + LAST_MJD;
    }

    /** Turns the MJDs among Julian dates into Julian dates, in place. */
    static void unify(
            String file, String heading, double[] times, int[] rows, List<Integer> lines, Consumer<String> note) {
        if (heading.matches("(?i).*[\\W_](m?s|secs?|seconds?)\\W*")) return;
        int[] shortened = Arrays.stream(rows).filter(row -> !isFull(times[row])).toArray();
        if (shortened.length == 0 || Arrays.stream(shortened).anyMatch(row -> times[row] >= LAST_MJD)) return;
        List<Integer> unknown = Arrays.stream(shortened)
                .filter(row -> times[row] < FIRST_MJD)
                .mapToObj(lines::get)
                .toList();
        if (shortened.length == rows.length) {
            if (Heading.of(heading, true).isJulianDate() && !unknown.isEmpty() && widestGap(times, rows) > UNLIKELY_GAP)
                note.accept(
                        "the times on " + LeftOut.named(unknown) + " lie more than 80 years before the others."
                                + " If they are counted from a different zero point, the period is wrong: put all times on one scale");
            return;
        }
        if (!unknown.isEmpty())
            throw new BadInput(
                    file + ", " + LeftOut.named(unknown),
                    "other times are full Julian dates, but this one is shortened, and the file does not say by how"
                            + " much. Add back what was subtracted, such as 2450000, so that all times are on one scale");
        for (int row : shortened) times[row] += MJD_ZERO;
        note.accept("the times mix " + Numbers.count(rows.length - shortened.length, "Julian date") + " (JD) with "
                + Numbers.count(shortened.length, "modified one") + " (MJD; "
                + LeftOut.named(Arrays.stream(shortened).mapToObj(lines::get).toList())
                + "), so 2400000.5 is added to each MJD. If they are JD − 2400000 instead, that is half a day too much:"
                + " correct them in the file");
    }

    private static double widestGap(double[] times, int[] rows) {
        double[] sorted =
                Arrays.stream(rows).mapToDouble(row -> times[row]).sorted().toArray();
        double widest = 0;
        for (int n = 1; n < sorted.length; n++) widest = Math.max(widest, sorted[n] - sorted[n - 1]);
        return widest;
    }
}
