package org.drexplorer.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** How heavy the tail of some importance weights is (Vehtari et al., JMLR 25, 2024). */
public final class ParetoTail {
    private ParetoTail() {}

    /**
     * The shape k̂ of a generalised Pareto distribution, fitted by the method of Zhang and Stephens (2009). Above 0.5 the weights
     * have no variance, and above 0.7 their mean cannot be trusted.
     *
     * @param tail the largest weights in rising order, of which the first is the threshold
     * @return NaN if they are fewer than 6, or nearly all equal
     */
    public static double shape(double[] tail) {
        double[] excess =
                Arrays.stream(tail).skip(1).map(weight -> weight - tail[0]).toArray();
        int count = excess.length;
        if (count < 5 || !(excess[(int) (count / 4.0 + 0.5) - 1] > 0)) return Double.NaN;
        double quartile = excess[(int) (count / 4.0 + 0.5) - 1];
        int nodes = 30 + (int) Math.sqrt(count);
        double[] rates = IntStream.rangeClosed(1, nodes)
                .mapToDouble(j -> 1 / excess[count - 1] + (1 - Math.sqrt(nodes / (j - 0.5))) / (3 * quartile))
                .toArray();
        double[] logLikelihoods = Arrays.stream(rates)
                .map(rate -> {
                    double shape = shapeAt(rate, excess);
                    return count * (Math.log(-rate / shape) - shape - 1);
                })
                .toArray();
        double best = StatUtils.max(logLikelihoods);
        double[] weights = MathArrays.normalizeArray(
                Arrays.stream(logLikelihoods).map(log -> Math.exp(log - best)).toArray(), 1);
        // A weak prior draws it towards 0.5, as ten more weights would.
        return (count * shapeAt(MathArrays.linearCombination(rates, weights), excess) + 5) / (count + 10);
    }

    private static double shapeAt(double rate, double[] excess) {
        return Arrays.stream(excess).map(x -> Math.log1p(-rate * x)).average().orElseThrow();
    }
}
