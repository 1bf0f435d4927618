package org.drexplorer.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.targets.ExactAnswer;

/** The density of some values in even bins. Values outside the range count in the total, so that it compares with the truth. */
public record Histogram(Range range, double[] density) {
    public static Histogram of(double[] values, Range range, int bins) {
        double[] density = new double[bins];
        double each = bins / range.width() / values.length;
        for (double value : values) {
            if (range.contains(value)) density[(int) Math.min(bins - 1, range.fraction(value) * bins)] += each;
        }
        return new Histogram(range, density);
    }

    /** Enough bins that the narrowest stretch holding a tenth of the values spans about one, so narrow modes keep their shape. */
    public static int binsFor(double[] values, Range range) {
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        return (int) new Range(30, Math.max(30, Math.min(400, sorted.length / 8.0)))
                .clamp(range.width() / narrowestTenth(sorted));
    }

    /** Whether so many bins are too coarse to show the narrowest mode, and could merge it with a neighbour. */
    public static boolean blurs(double[] values, Range range, int bins) {
        return range.width() / bins
                > 3 * narrowestTenth(Arrays.stream(values).sorted().distinct().toArray());
    }

    private static double narrowestTenth(double[] sorted) {
        int tenth = sorted.length / 10;
        return tenth < 5
                ? Double.POSITIVE_INFINITY
                : IntStream.range(tenth, sorted.length)
                        .mapToDouble(k -> sorted[k] - sorted[k - tenth])
                        .min()
                        .orElseThrow();
    }

    /** What an endless exact chain would give. */
    public static Histogram exact(ExactAnswer answer, int variable, Range range, int bins) {
        return new Histogram(
                range,
                IntStream.range(0, bins)
                        .mapToDouble(k -> answer.mass(
                                        variable, new Range(range.at((double) k / bins), range.at((k + 1.0) / bins)))
                                * bins
                                / range.width())
                        .toArray());
    }

    public double[] centres() {
        return IntStream.range(0, density.length)
                .mapToDouble(k -> range.at((k + 0.5) / density.length))
                .toArray();
    }
}
