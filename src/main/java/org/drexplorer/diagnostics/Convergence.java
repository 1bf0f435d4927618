package org.drexplorer.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/** R-hat and effective sample sizes after Vehtari et al. 2021, for finite chains of equal length. */
final class Convergence {
    private final double[][] halves;
    private final double[] sorted;
    private final double[][] scores;

    Convergence(double[][] chains) {
        int half = chains[0].length / 2;
        halves = Arrays.stream(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, half), Arrays.copyOfRange(chain, chain.length - half, chain.length)))
                .toArray(double[][]::new);
        sorted = sorted(halves);
        scores = normalScores(halves, sorted);
    }

    static double[] sorted(double[][] chains) {
        return Arrays.stream(chains).flatMapToDouble(Arrays::stream).sorted().toArray();
    }

    /** By linear interpolation between order statistics, as R and NumPy do. */
    static double quantile(double[] sorted, double level) {
        double at = level * (sorted.length - 1);
        int below = (int) at;
        return sorted[below] + (at - below) * (sorted[Math.min(sorted.length - 1, below + 1)] - sorted[below]);
    }

    /** The larger of the rank-normalised split R-hats of the draws and of their distances from the median. */
    double rHat() {
        double median = quantile(sorted, 0.5);
        double[][] folded = map(halves, x -> Math.abs(x - median));
        double tails = basicRHat(normalScores(folded, sorted(folded)));
        return Double.isNaN(tails) ? basicRHat(scores) : Math.max(basicRHat(scores), tails);
    }

    /**
     * The R-hat that chains of this length and autocorrelation pass once in 10,000 times though they agree, up to 1.1. With m
     * halves of n independent draws, (m − 1)(n R² − n + 1) has about the distribution χ² of m − 1 degrees.
     */
    double rHatByChance() {
        double independent = scores[0].length / (2 * Autocorrelation.of(scores).tauInt());
        int degrees = scores.length - 1;
        double chiSquared = new ChiSquaredDistribution(null, degrees).inverseCumulativeProbability(1 - 1e-4);
        return independent > 0
                ? Math.min(1.1, Math.sqrt(1 + chiSquared / degrees / independent - 1.0 / scores[0].length))
                : 1;
    }

    double bulkEss() {
        return ess(scores);
    }

    double tailEss() {
        return DoubleStream.of(0.05, 0.95)
                .map(level -> quantile(sorted, level))
                .map(edge -> ess(map(halves, x -> x <= edge ? 1 : 0)))
                .min()
                .orElseThrow();
    }

    double meanEss() {
        return ess(halves);
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator function) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(function).toArray())
                .toArray(double[][]::new);
    }

    /** Ties, which every rejection makes, share their mean rank. */
    private static double[][] normalScores(double[][] chains, double[] sorted) {
        double[] byPosition = new double[sorted.length];
        for (int from = 0; from < sorted.length; ) {
            int to = from;
            while (to < sorted.length && sorted[to] == sorted[from]) to++;
            Arrays.fill(
                    byPosition,
                    from,
                    to,
                    Math.sqrt(2) * Erf.erfInv(2 * ((from + 1 + to) / 2.0 - 0.375) / (sorted.length + 0.25) - 1));
            from = to;
        }
        return map(chains, x -> byPosition[Arrays.binarySearch(sorted, x)]);
    }

    private static double between(double[][] chains) {
        return StatUtils.variance(
                Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
    }

    private static double basicRHat(double[][] chains) {
        double within =
                Arrays.stream(chains).mapToDouble(StatUtils::variance).average().orElseThrow();
        return Math.sqrt(between(chains) / within + (chains[0].length - 1.0) / chains[0].length);
    }

    /** With Geyer's initial monotone sequence of pairs of lags. */
    private static double ess(double[][] chains) {
        int length = chains[0].length;
        double[] covariance = Autocorrelation.meanCovariance(chains);
        double within = covariance[0] * length / (length - 1);
        double pooled = covariance[0] + between(chains);
        if (!(pooled > 0)) return Double.NaN;
        IntToDoubleFunction rho = lag -> lag == 0 ? 1 : 1 - (within - covariance[lag]) / pooled;
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (; lag < length - 5 && rho.applyAsDouble(lag) + rho.applyAsDouble(lag + 1) > 0; lag += 2) {
            ceiling = Math.min(ceiling, rho.applyAsDouble(lag) + rho.applyAsDouble(lag + 1));
            sum += ceiling;
        }
        double draws = (double) length * chains.length;
        return draws / Math.max(2 * sum - 1 + Math.max(0, rho.applyAsDouble(lag)), 1 / Math.log10(draws));
    }
}
