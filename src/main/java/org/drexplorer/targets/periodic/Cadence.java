package org.drexplorer.targets.periodic;

import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds the spacing of times that are evenly spaced, gaps allowed. */
final class Cadence {
    /** The least window at one cycle a step: times within about 2% of a step from their places, as months are. */
    private static final double NEARLY_EVEN = 0.99;
    /** A step that is no gap of the series, or that rests on few rows, must fit better than chance could make it. */
    private static final double EVEN = 0.99999;

    private Cadence() {}

    static OptionalDouble of(Series series) {
        double[] times = series.times();
        double[] gaps = IntStream.range(1, times.length)
                .mapToDouble(n -> times[n] - times[n - 1])
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        for (int parts = 1; parts <= 8; parts++) {
            for (double gap : new double[] {gaps[gaps.length / 2], gaps[0]}) {
                double step = refined(gaps, gap / parts);
                if (window(times, step) > (parts == 1 && gaps.length >= 12 ? NEARLY_EVEN : EVEN))
                    return OptionalDouble.of(step);
            }
        }
        return window(times, 1) > EVEN && series.span() >= 4 ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** Times are rounded in a file, so short gaps give the step well enough to count the steps in longer ones. */
    private static double refined(double[] gaps, double guess) {
        double step = guess;
        for (double longest : new double[] {8.5, 200, Double.MAX_VALUE}) {
            double length = 0;
            double steps = 0;
            for (int n = 0; n < gaps.length && gaps[n] / step < longest; n++) {
                length += gaps[n];
                steps += Math.rint(gaps[n] / step);
            }
            if (steps > 0) step = length / steps;
        }
        return step;
    }

    private static double window(double[] times, double step) {
        double re = 0;
        double im = 0;
        for (double time : times) {
            double angle = Sums.angle(time / step);
            re += Math.cos(angle);
            im += Math.sin(angle);
        }
        return Math.hypot(re, im) / times.length;
    }
}
