package org.drexplorer.diagnostics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.diagnostics.WeightedSummary;

/**
 * The summary of Markov chains whose rows have importance weights. A weight is treated as the time that a chain stays at its row, which
 * gives a chain of equal weights with the same mean, and so an R-hat and an ESS.
 */
public final class ReweightedChains {
    private final double[] weights;
    private final double kish;
    /** For each chain, the rows that it is at after equal times. */
    private final List<int[]> picks = new ArrayList<>();

    /** For chains of these lengths, end to end, and Kish's size of their weights. */
    public ReweightedChains(double[] weights, List<Integer> lengths, double kish) {
        this.weights = weights;
        this.kish = kish;
        int start = 0;
        for (int length : lengths) {
            int from = start;
            double[] own = MathArrays.normalizeArray(Arrays.copyOfRange(weights, from, from + length), 1);
            picks.add(Arrays.stream(Resampling.picks(own, (double) lengths.size() / weights.length))
                    .map(row -> from + row)
                    .toArray());
            start += length;
        }
    }

    public Summary of(double[] values) {
        Summary exact = WeightedSummary.of(values, weights);
        Summary timed = Summary.of(picks.stream()
                .map(rows -> Arrays.stream(rows).mapToDouble(row -> values[row]).toArray())
                .toArray(double[][]::new));
        // The chains are compared at one length, which hides it if one of them holds most of the weight.
        return new Summary(
                exact.mean(),
                exact.sd(),
                Math.max(timed.mcseMean(), exact.sd() / Math.sqrt(kish)),
                exact.quantiles(),
                timed.autocorrelation(),
                Math.min(kish, timed.essBulk()),
                Math.min(kish, timed.essTail()),
                timed.rHat(),
                timed.remarks());
    }
}
