package org.drexplorer.io.chains.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.diagnostics.internal.Resampling;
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
        if (stride > Integer.MAX_VALUE) return reweighted(rows, counts);
        List<int[]> picks =
                counts.stream().map(chain -> Resampling.picks(chain, stride)).toList();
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

    /** Markov chains whose rows have weights that are not counts. */
    static Draws reweighted(Draws rows, List<double[]> weights) {
        return drawn(
                rows,
                new Draws.Weighted(
                        IntStream.range(0, rows.names().size())
                                .mapToObj(rows::pooled)
                                .toArray(double[][]::new),
                        weights.stream().flatMapToDouble(Arrays::stream).toArray(),
                        weights.stream().map(chain -> chain.length).toList()));
    }

    /** Pools the runs of a nested or importance sampler. */
    static Draws sample(Draws rows, List<Draws.Weighted> runs) {
        return drawn(rows, joined(runs));
    }

    /** The draws are the rows again, each in proportion to its weight, for histograms and contours. */
    private static Draws drawn(Draws rows, Draws.Weighted weighted) {
        double[] weights = weighted.weights();
        int[] picks = Resampling.picks(weights, StatUtils.sum(weights) / Math.max(FEWEST_RESAMPLED, weights.length));
        return new Draws(
                rows.names(),
                Arrays.stream(weighted.columns())
                        .map(column -> new double[][] {at(column, picks)})
                        .toArray(double[][][]::new),
                1,
                rows.labels(),
                Optional.of(weighted));
    }

    static Draws.Weighted joined(List<Draws.Weighted> parts) {
        return new Draws.Weighted(
                IntStream.range(0, parts.get(0).columns().length)
                        .mapToObj(c -> parts.stream()
                                .flatMapToDouble(part -> Arrays.stream(part.columns()[c]))
                                .toArray())
                        .toArray(double[][]::new),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.weights()))
                        .toArray());
    }

    /** Each distinct row once, with the sum of its weights, so that Kish's size does not count a repeat as a new sample. */
    static Draws.Weighted merged(Draws.Weighted rows) {
        List<double[]> columns = List.of(rows.columns());
        Map<Long, Integer> firsts = new LinkedHashMap<>();
        double[] sums = new double[rows.weights().length];
        for (int row = 0; row < sums.length; row++)
            sums[firsts.merge(RowOrder.fingerprint(columns, row), row, Math::min)] += rows.weights()[row];
        int[] kept = firsts.values().stream().mapToInt(row -> row).toArray();
        return new Draws.Weighted(
                columns.stream().map(column -> at(column, kept)).toArray(double[][]::new), at(sums, kept));
    }

    static double[] at(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }
}
