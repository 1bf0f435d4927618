package org.drexplorer.io.chains.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Numbers;

/**
 * A weight for each row, which is {@code values} times e to the {@code logScale}.
 *
 * @param counts whether each is the number of steps that its row stands for
 * @param source where they come from, such as "exp('logwt')"
 */
record Weights(double[] values, double logScale, boolean counts, String source) {
    static Weights plain(ChainTable table, String source, double[] values) {
        for (int row = 0; row < values.length; row++) {
            if (!(values[row] >= 0 && Double.isFinite(values[row])))
                throw table.error(
                        row, "the weight", Numbers.plain(values[row], 6) + " must be finite and not negative");
        }
        return new Weights(values, 0, areWhole(values), source);
    }

    /** The logarithms need not be normalised, and one of −∞ is a weight of zero. */
    static Weights ofLogs(ChainTable table, String source, double[] logs) {
        for (int row = 0; row < logs.length; row++) {
            if (!(logs[row] < Double.POSITIVE_INFINITY))
                throw table.error(row, "the log weight", Numbers.plain(logs[row], 6) + " must be finite, or −inf");
        }
        return exponentiated(logs, "exp(" + source + ")");
    }

    private static Weights exponentiated(double[] logs, String source) {
        double largest = Math.max(-Double.MAX_VALUE, StatUtils.max(logs));
        return new Weights(
                Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray(), largest, false, source);
    }

    static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** Whether they add up to 1, as the weights of nested sampling often do. */
    static boolean areProbabilities(double[] values) {
        return values.length >= 20
                && StatUtils.min(values) >= 0
                && StatUtils.min(values) < StatUtils.max(values)
                && Math.abs(StatUtils.sum(values) - 1) < 1e-4;
    }

    Weights times(Weights other) {
        // By way of logarithms, since a product of two small weights can underflow.
        Weights product = exponentiated(
                IntStream.range(0, values.length)
                        .mapToDouble(row -> Math.log(values[row]) + Math.log(other.values[row]))
                        .toArray(),
                source + " × " + other.source);
        return new Weights(product.values, product.logScale + logScale + other.logScale, false, product.source);
    }
}
