package org.drexplorer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Cores;

/**
 * A quantity measured on ten seeds, and Student's t tests of its mean at a false-alarm rate of 0.1%: the chance of confirming
 * an inequality that is false, or of rejecting an equality that is true. -Dseeds.first=N takes other seeds.
 */
public record Seeds(double mean, double error) {
    private static final int COUNT = 10;
    private static final double FALSE_ALARM = 0.001;
    private static final TDistribution T = new TDistribution(COUNT - 1);

    public static <T> List<T> each(LongFunction<T> experiment) {
        return Cores.map(COUNT, k -> experiment.apply(Long.getLong("seeds.first", 1) + k));
    }

    public static <T> Seeds of(List<T> results, ToDoubleFunction<T> quantity) {
        double[] values = results.stream().mapToDouble(quantity).toArray();
        return new Seeds(StatUtils.mean(values), Math.sqrt(StatUtils.variance(values) / COUNT));
    }

    public static Seeds of(LongFunction<Double> experiment) {
        return of(each(experiment), value -> value);
    }

    public void assertAbove(double limit) {
        assertTrue(
                mean - T.inverseCumulativeProbability(1 - FALSE_ALARM) * error > limit,
                this + " is not clearly above " + limit);
    }

    public void assertBelow(double limit) {
        new Seeds(-mean, error).assertAbove(-limit);
    }

    /** Also demands a standard error under {@code precision}, since noise alone would agree with anything. */
    public void assertAgrees(double expected, double precision) {
        assertTrue(error < precision, this + " is too noisy");
        assertEquals(expected, mean, T.inverseCumulativeProbability(1 - FALSE_ALARM / 2) * error, toString());
    }
}
