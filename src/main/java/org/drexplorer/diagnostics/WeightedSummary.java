package org.drexplorer.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The mean, the standard deviation and the quantiles of weighted samples, which are no chain and so have no other diagnostic. */
public final class WeightedSummary {
    private WeightedSummary() {}

    /** The weights must not be negative, or all zero. A row of weight zero is ignored, whatever it holds. */
    public static Summary of(double[] values, double[] weights) {
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> weights[row] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(row -> row)
                .toArray();
        double[] sorted = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
        if (!Arrays.stream(sorted).allMatch(Double::isFinite)) return Summary.of(sorted);
        double[] shares = MathArrays.normalizeArray(
                Arrays.stream(rows).mapToDouble(row -> weights[row]).toArray(), 1);
        // The shares add up to 1 only to within rounding, which would give a constant a spread.
        double mean =
                Math.max(sorted[0], Math.min(sorted[sorted.length - 1], MathArrays.linearCombination(shares, sorted)));
        double sd = MathArrays.safeNorm(IntStream.range(0, sorted.length)
                .mapToDouble(n -> Math.sqrt(shares[n]) * (sorted[n] - mean))
                .toArray());
        double[] running = shares.clone();
        for (int n = 1; n < running.length; n++) running[n] += running[n - 1];
        double[] quantiles = Summary.LEVELS.stream()
                .mapToDouble(level -> {
                    int found = Arrays.binarySearch(running, level);
                    return sorted[Math.min(sorted.length - 1, found < 0 ? -found - 1 : found)];
                })
                .toArray();
        return new Summary(
                mean,
                sd,
                Double.NaN,
                quantiles,
                new Autocorrelation(new double[0], Double.NaN, false),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                List.of());
    }
}
