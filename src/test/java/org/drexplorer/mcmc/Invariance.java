package org.drexplorer.mcmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The one-step invariance harness: many independent chains start at exact draws, take one step, and must still follow
 * the target. The target has two unequal modes in x, bounds that cut into both, a periodic angle whose peak lies across
 * the seam and moves with x, and a third parameter that is tied to x.
 *
 * <p>A check is one χ² test over 10 × 4 × 2 cells of equal probability, with a false-alarm rate of 10⁻⁶.
 */
public final class Invariance {
    public static final double FALSE_ALARM = 1e-6;
    public static final List<Jump> JUMPS =
            List.of(new Jump.Triple(0.3, 0.2, 1.25, 0.3, 0.8), new Jump.Single(0.9), new Jump.None());

    private static final int CHAINS = 150_000;
    private static final double MIN = -0.3;
    private static final double MAX = 1.45;
    private static final NormalDistribution TALL = new NormalDistribution(null, 0, 0.2);
    private static final NormalDistribution LOW = new NormalDistribution(null, 1.25, 0.15);
    private static final NormalDistribution UNIT = new NormalDistribution(null, 0, 1);

    private Invariance() {}

    public static Target target() {
        return new Target(
                List.of(
                        Parameter.bounded("x", MIN, MAX),
                        Parameter.periodic("angle", 0, 2 * Math.PI),
                        Parameter.bounded("tied", -50, 50)),
                Invariance::logDensity);
    }

    private static double logDensity(double[] p) {
        return Math.log(0.8 * TALL.density(p[0]) + 0.2 * LOW.density(p[0]))
                + Math.log(1 + 0.9 * Math.cos(p[1] - p[0]))
                + UNIT.logDensity(p[2] - p[0]);
    }

    /** An exact draw from the target raised to the power {@code beta}, by rejection. */
    public static State draw(Target target, double beta, UniformRandomProvider random) {
        while (true) {
            double x = random.nextDouble(MIN, MAX);
            double[] p = {x, random.nextDouble(2 * Math.PI), x};
            if (random.nextDouble() < Math.exp(beta * (logDensity(p) - Math.log(1.25)))) {
                p[2] += Gaussian.standard(random) / Math.sqrt(beta);
                return target.start(p);
            }
        }
    }

    public static double pValue(Move move) {
        Target target = target();
        return pValueOf(
                random -> move.step(draw(target, 1, random), target, random).state());
    }

    /** The p-value of the states that {@code oneStep} returns, after checking that each is stored correctly. */
    public static double pValueOf(Function<UniformRandomProvider, State> oneStep) {
        UniformRandomProvider random = Streams.of(1, 0);
        long[] counts = new long[80];
        double below = mass(MIN);
        double within = mass(MAX) - below;
        for (int chain = 0; chain < CHAINS; chain++) {
            State state = oneStep.apply(random);
            double[] p = state.point();
            assertTrue(p[0] >= MIN && p[0] <= MAX && p[1] >= 0 && p[1] < 2 * Math.PI);
            assertEquals(logDensity(p), state.logDensity(), 1e-9);
            double angle = (p[1] - p[0] + 4 * Math.PI) % (2 * Math.PI);
            int xCell = (int) (10 * (mass(p[0]) - below) / within);
            int angleCell = (int) (4 * (angle + 0.9 * Math.sin(angle)) / (2 * Math.PI));
            counts[(xCell * 4 + angleCell) * 2 + (Math.abs(p[2] - p[0]) < 0.6744897502 ? 0 : 1)]++;
        }
        double[] expected = new double[counts.length];
        Arrays.fill(expected, 1);
        return new ChiSquareTest().chiSquareTest(expected, counts);
    }

    /** Also demands that the move moves, since standing still is invariant too. */
    public static void assertInvariant(Move move) {
        Target target = target();
        UniformRandomProvider random = Streams.of(2, 0);
        assertTrue(IntStream.range(0, 1000)
                        .filter(i -> move.step(draw(target, 1, random), target, random)
                                .accepted())
                        .count()
                > 50);
        double p = pValue(move);
        assertTrue(p > FALSE_ALARM, "p = " + p);
    }

    private static double mass(double x) {
        return 0.8 * TALL.cumulativeProbability(x) + 0.2 * LOW.cumulativeProbability(x);
    }
}
