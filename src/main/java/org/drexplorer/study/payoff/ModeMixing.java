package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Estimate;

/**
 * What a search of jumps seeks: the ESS of the slowest mode's indicator, in the Markov chain over modes that some trials
 * imply, for the cost of an excursion and one small step. The payoff would be highest for a jump that shuttles between two
 * easy modes, or that mostly lands outside the bounds, where it costs nothing.
 */
final class ModeMixing {
    /** Times ln(1 + changes seen), the changes added between all modes alike. Rivals that each miss a mode can then be ranked. */
    private static final double PSEUDO_COUNT = 0.1;

    private ModeMixing() {}

    /** For the excursions of one of the trials' lengths. With fewer than two modes to mix, changes of mode stand in for the ESS. */
    static Estimate merit(KnownModes modes, Trials trials, int index) {
        RateSums sums = trials.sums(Counted.ALL, index);
        if (sums.gain() == 0) return Estimate.exact(0);
        double cost = sums.cost() + (double) sums.count();
        int heavy = (int) IntStream.range(0, modes.count())
                .filter(mode -> modes.weight(mode) >= ModeLabels.LEAST_WEIGHT)
                .count();
        if (modes.escapes() || heavy < 2) return new Estimate(sums.gain(), Math.sqrt(sums.variance())).times(1 / cost);

        double[] weights = MathArrays.normalizeArray(
                IntStream.range(0, heavy).mapToDouble(modes::weight).toArray(), 1);
        double pseudo = PSEUDO_COUNT * Math.log1p(sums.gain());
        double[][] flows = new double[heavy][heavy];
        for (int a = 0; a < heavy; a++) {
            for (int b = 0; b < heavy; b++)
                flows[a][b] =
                        ((trials.flow(index, a, b) + trials.flow(index, b, a)) / 2 + pseudo * weights[a] * weights[b])
                                / (double) sums.count();
        }
        double ess = (double) sums.count() * slowestEss(weights, flows);
        // Each independent visit to the slowest mode is about one event.
        double lightest = weights[heavy - 1];
        double events = Math.max(1, Math.min(sums.gain(), 4 * ess * lightest * (1 - lightest)));
        return new Estimate(1, 1 / Math.sqrt(events)).times(ess / cost);
    }

    /**
     * The least ESS of an indicator for each excursion, where half of the steps are excursions.
     *
     * @param flows symmetric: the chance that an excursion is from one mode and ends in another
     */
    static double slowestEss(double[] weights, double[][] flows) {
        int count = weights.length;
        double total = Arrays.stream(flows).flatMapToDouble(Arrays::stream).sum();
        if (!(total > 0)) return 0;
        // The Laplacian of the flows. Adding w wᵀ makes it invertible, and changes nothing for a function of mean zero.
        RealMatrix laplacian = MatrixUtils.createRealMatrix(count, count);
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                laplacian.addToEntry(a, b, weights[a] * weights[b] - flows[a][b] / total);
                laplacian.addToEntry(a, a, flows[a][b] / total);
            }
        }
        DecompositionSolver solver = new LUDecomposition(laplacian, 1e-14).getSolver();
        if (!solver.isNonSingular()) return 0;
        double least = Double.POSITIVE_INFINITY;
        for (int mode = 0; mode < count; mode++) {
            RealVector weighted = new ArrayRealVector(weights).mapMultiply(-weights[mode]);
            weighted.addToEntry(mode, weights[mode]);
            double variance = weights[mode] * (1 - weights[mode]);
            double summedCovariance = weighted.dotProduct(solver.solve(weighted)) / total;
            least = Math.min(least, 1 / Math.max(0.5, 2 * summedCovariance / variance - 0.5));
        }
        return least;
    }
}
