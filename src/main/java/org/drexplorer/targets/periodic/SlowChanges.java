package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.stat.StatUtils;

/** Takes the slow changes out of a densely sampled series, such as a satellite's, so that brief dips stand out. Times are taken to be days. */
final class SlowChanges {
    /** The width of the running median. A transit of a few hours does not move it. */
    static final double WINDOW = 1;

    private static final int KNOTS_PER_WINDOW = 4;
    private static final int FEWEST_ROWS = 20;

    private SlowChanges() {}

    /** The residuals less their running median. Empty if most windows hold too few rows for a median. */
    static Optional<double[]> removedFrom(Series series) {
        double[] times = series.times();
        double[] knots = new double[times.length];
        double[] medians = new double[times.length];
        int count = 0;
        int full = 0;
        int from = 0;
        int to = 0;
        for (int n = 0; n < times.length; n++) {
            if (count > 0 && times[n] < knots[count - 1] + WINDOW / KNOTS_PER_WINDOW) continue;
            while (times[from] < times[n] - WINDOW / 2) from++;
            while (to < times.length && times[to] <= times[n] + WINDOW / 2) to++;
            if (to - from >= FEWEST_ROWS) full++;
            knots[count] = times[n];
            medians[count++] = StatUtils.percentile(Arrays.copyOfRange(series.residuals(), from, to), 50);
        }
        if (count < 2 || 2 * full < count) return Optional.empty();
        UnivariateFunction level =
                new LinearInterpolator().interpolate(Arrays.copyOf(knots, count), Arrays.copyOf(medians, count));
        double last = knots[count - 1];
        return Optional.of(IntStream.range(0, times.length)
                .mapToDouble(n -> series.residuals()[n] - level.value(Math.min(last, times[n])))
                .toArray());
    }
}
