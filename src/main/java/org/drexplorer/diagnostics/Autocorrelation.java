package org.drexplorer.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.drexplorer.common.Progress;

/**
 * A chain's autocorrelation, and the paper's integrated time.
 *
 * @param rho by lag, from 0
 * @param tauInt ½ + Σρ (Eq. 6), half of the τ of emcee and Stan. Never below ½, and NaN if no chain moves
 * @param trusted whether the chains are at least 50 τ long
 */
public record Autocorrelation(double[] rho, double tauInt, boolean trusted) {
    /** Sokal's window closes at the first lag that is this many times τ. */
    private static final double WINDOW = 5;

    /** Lags beyond the window are kept up to this, so that a fast parameter can be drawn as far as a slow one. */
    private static final int KEPT = 20_000;

    /** Averages over chains of equal length, each about its own mean. */
    public static Autocorrelation of(double[]... chains) {
        double[] rho = meanCovariance(chains);
        double variance = rho[0];
        if (!(variance > 0) || Arrays.stream(chains).allMatch(chain -> changes(chain) == 0))
            return new Autocorrelation(new double[0], Double.NaN, false);
        Arrays.setAll(rho, lag -> rho[lag] / variance);
        double tauInt = 0.5;
        // On a short chain the sum falls back to zero at the longest lags, so its peak is the honest figure.
        double peak = tauInt;
        int lag = 1;
        for (; lag < rho.length && lag <= WINDOW * 2 * peak; lag++) {
            tauInt += rho[lag];
            peak = Math.max(peak, tauInt);
        }
        boolean trusted = rho.length >= 100 * peak;
        return new Autocorrelation(
                Arrays.copyOf(rho, Math.min(rho.length, Math.max(Math.max(lag, 20), Math.min(rho.length / 4, KEPT)))),
                Math.max(0.5, trusted ? tauInt : peak),
                trusted);
    }

    static int changes(double[] chain) {
        return (int) IntStream.range(1, chain.length)
                .filter(i -> chain[i] != chain[i - 1])
                .count();
    }

    /** The chains' mean autocovariance by lag, by FFT, each divided by its length. */
    static double[] meanCovariance(double[][] chains) {
        int length = chains[0].length;
        int size = Integer.highestOneBit(Math.max(1, 2 * length - 1)) * 2;
        double[] power = new double[size];
        double[][] work = new double[2][size];
        for (double[] chain : chains) {
            Progress.checkCancelled();
            double mean = StatUtils.mean(chain);
            Arrays.setAll(work[0], i -> i < length ? chain[i] - mean : 0);
            Arrays.fill(work[1], 0);
            FastFourierTransformer.transformInPlace(work, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < size; k++)
                power[k] += (work[0][k] * work[0][k] + work[1][k] * work[1][k]) / length / chains.length;
        }
        Arrays.fill(work[1], 0);
        FastFourierTransformer.transformInPlace(
                new double[][] {power, work[1]}, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(power, length);
    }
}
