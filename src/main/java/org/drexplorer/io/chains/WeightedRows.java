package org.drexplorer.io.chains;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Posterior;

/** Turns rows with weights into draws. */
final class WeightedRows {
    /** Of all columns together. Longer chains are thinned. */
    private static final double MOST_VALUES = 40_000_000;

    /** More repeats of the average row than this take memory and tell nothing new. */
    private static final double MOST_REPEATS = 20;

    private static final double FEWEST_THINNED = 250_000;
    private static final int FEWEST_RESAMPLED = 50_000;

    private WeightedRows() {}

    /** Each row as many times as its weight says, which restores the chain. */
    static Draws repeated(Draws rows, List<double[]> counts) {
        double steps = counts.stream().mapToDouble(StatUtils::sum).sum();
        double useful = Math.max(
                FEWEST_THINNED,
                MOST_REPEATS
                        * counts.stream().mapToDouble(chain -> chain.length).sum());
        double stride = Math.ceil(steps
                / Math.min(
                        useful,
                        Math.min(
                                Posterior.MOST_DRAWS, MOST_VALUES / rows.names().size())));
        if (stride > Integer.MAX_VALUE) return sample(rows, counts);
        List<int[]> picks = counts.stream().map(chain -> picks(chain, stride)).toList();
        return new Draws(
                rows.names(),
                Arrays.stream(rows.values())
                        .map(column -> IntStream.range(0, column.length)
                                .mapToObj(k -> at(column[k], picks.get(k)))
                                .toArray(double[][]::new))
                        .toArray(double[][][]::new),
                (int) stride,
                rows.labels(),
                Optional.empty());
    }

    /** Pools an importance sample. Its draws are the rows again, each in proportion to its weight, for histograms and contours. */
    static Draws sample(Draws rows, List<double[]> weights) {
        double[] pooled = weights.stream().flatMapToDouble(Arrays::stream).toArray();
        int[] picks = picks(pooled, StatUtils.sum(pooled) / Math.max(FEWEST_RESAMPLED, pooled.length));
        double[][] columns =
                IntStream.range(0, rows.names().size()).mapToObj(rows::pooled).toArray(double[][]::new);
        return new Draws(
                rows.names(),
                Arrays.stream(columns)
                        .map(column -> new double[][] {at(column, picks)})
                        .toArray(double[][][]::new),
                1,
                rows.labels(),
                Optional.of(new Draws.Weighted(columns, pooled)));
    }

    /** The rows at even intervals of the running sum of the weights. */
    private static int[] picks(double[] weights, double interval) {
        IntStream.Builder picks = IntStream.builder();
        double sum = 0;
        long taken = 0;
        for (int row = 0; row < weights.length; row++) {
            sum += weights[row];
            for (; (taken + 0.5) * interval < sum; taken++) picks.add(row);
        }
        return picks.build().toArray();
    }

    private static double[] at(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }
}
