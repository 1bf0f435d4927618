package org.drexplorer.io.chains.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Numbers;

/** Chains that sampled a power of the posterior, and not the posterior itself. */
final class Temperature {
    private static final String POSTERIOR = "minuslogpost";
    private static final int MOST_RUNGS = 64;

    private Temperature() {}

    /** The temperature of a Cobaya chain, if it is not 1. Cobaya divides the log posterior by it, but not the prior or χ². */
    static OptionalDouble of(Map<String, double[]> columns) {
        double[] posterior = columns.get(POSTERIOR);
        double[] prior = columns.get("minuslogprior");
        double[] chiSquared = columns.get("chi2");
        if (posterior == null || prior == null || chiSquared == null) return OptionalDouble.empty();
        double[] ratios = IntStream.range(0, posterior.length)
                .mapToDouble(row -> (prior[row] + chiSquared[row] / 2) / posterior[row])
                .filter(Double::isFinite)
                .toArray();
        double temperature = StatUtils.percentile(ratios, 50);
        boolean steady =
                StatUtils.percentile(ratios, 95) - StatUtils.percentile(ratios, 5) < 0.01 * Math.abs(temperature - 1);
        return steady && temperature > 0 && Math.abs(temperature - 1) > 1e-3
                ? OptionalDouble.of(Numbers.round(temperature, 6))
                : OptionalDouble.empty();
    }

    /** The weights at a temperature of 1. The column of the log posterior is brought to it too. */
    static Weights cooled(ChainTable table, Map<String, double[]> columns, Weights hot, double temperature) {
        double[] posterior = Objects.requireNonNull(columns.get(POSTERIOR));
        columns.put(POSTERIOR, MathArrays.scale(temperature, posterior));
        return hot.times(
                Weights.ofLogs(table, "(1 − T) '" + POSTERIOR + "'", MathArrays.scale(1 - temperature, posterior)));
    }

    /** A warning, if a column seems to give each row's rung on the ladder of parallel tempering. */
    static Optional<String> ladder(Map<String, double[]> columns) {
        return columns.entrySet().stream()
                .filter(column -> column.getKey().matches("(?i)(inv(erse)?_?)?temp(erature)?|betas?")
                        && isLadder(column.getValue()))
                .map(
                        column -> "'" + column.getKey() + "' has only a few values, and 1 is at one end of them."
                                + " If it is the temperature of each row, only the rows at 1 sample the posterior: save those alone")
                .findFirst();
    }

    private static boolean isLadder(double[] values) {
        double[] rungs =
                Arrays.stream(values).distinct().limit(MOST_RUNGS + 1).sorted().toArray();
        return rungs.length > 1
                && rungs.length <= Math.min(MOST_RUNGS, values.length / 20)
                && rungs[0] > 0
                && (rungs[0] == 1 || rungs[rungs.length - 1] == 1);
    }
}
