package org.drexplorer.study.payoff;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Estimate;
import org.drexplorer.diagnostics.Autocorrelation;

/**
 * A series of any length in bounded memory, thinned to the means of equal blocks. Unlike dropping values, that keeps the
 * variance of the whole mean, so the ESS may exceed the number of blocks.
 */
final class BlockMeans {
    private static final int MOST_BLOCKS = 8192;

    /** The window of {@link Autocorrelation}, in units of τ_int. */
    private static final double WINDOW = 10;

    private final double[] sums = new double[MOST_BLOCKS];
    private int blocks;
    private long blockLength = 1;
    private long inBlock;
    private long count;
    private double mean;
    private double squares;

    void add(double value) {
        double offset = value - mean;
        count++;
        mean += offset / (double) count;
        squares += offset * (value - mean);
        sums[blocks] += value;
        if (++inBlock < blockLength) return;
        inBlock = 0;
        if (++blocks < MOST_BLOCKS) return;
        blocks /= 2;
        blockLength *= 2;
        for (int k = 0; k < blocks; k++) sums[k] = sums[2 * k] + sums[2 * k + 1];
        Arrays.fill(sums, blocks, MOST_BLOCKS, 0);
    }

    double mean() {
        return mean;
    }

    boolean varies() {
        return squares > 0;
    }

    /** Zero for a series that never changed. The error is that of Madras and Sokal (J. Stat. Phys. 50, 1988). */
    Estimate ess() {
        if (!varies()) return Estimate.exact(0);
        double[] means = Arrays.stream(sums, 0, blocks)
                .map(sum -> sum / (double) blockLength)
                .toArray();
        double tau = Autocorrelation.of(means).tauInt();
        if (Double.isNaN(tau)) return Estimate.exact(0);
        double ess = squares / (double) count / StatUtils.populationVariance(means) * blocks / (2 * tau);
        return new Estimate(1, Math.sqrt(2 * (2 * Math.ceil(WINDOW * tau) + 1) / blocks))
                .times(Math.min((double) count, ess));
    }
}
