package org.drexplorer.mcmc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The climbing stage under the one-step harness, whose target has bounds that bite, a periodic angle and modes of unequal width. */
class ClimbingInvarianceTest {
    private static final SmallStep UNIT = new SmallStep(0.2, 1, 1);

    /** Goes a fixed way from its start, to nowhere in particular, and fits a lopsided density whose width depends on the start. */
    private static final Climber POOR = (start, target) -> Summit.shapedLike(
            new SmallStep(new double[] {0.15 + 0.3 * Math.abs(start[0]), 2.5, 0.8}, new double[][] {
                {1, 0.3, 0.4}, {0.3, 1, 0}, {0.4, 0, 1}
            }),
            new double[] {0.6 * start[0] + 0.2, start[1] + 1, 0.5 * start[2]},
            List.of());

    @Test
    void aQuasiNewtonClimbKeepsTheTarget() {
        assertSecondStageIsExact(new ClimbingJump(Invariance.JUMPS, new QuasiNewton(UNIT)));
    }

    @Test
    void aPoorClimbKeepsTheTarget() {
        assertSecondStageIsExact(new ClimbingJump(Invariance.JUMPS, POOR));
    }

    @Test
    void aCarriedCoordinateKeepsTheTarget() {
        assertSecondStageIsExact(new ClimbingJump(Invariance.JUMPS, POOR, 2, p -> -p[0] + 0.5 * Math.sin(p[1])));
    }

    /** The first stage alone would pass too, so the second must be seen to move. */
    private static void assertSecondStageIsExact(Move move) {
        Target target = Invariance.target();
        UniformRandomProvider random = Streams.of(3, 0);
        assertTrue(IntStream.range(0, 1000)
                        .filter(k -> move.step(Invariance.draw(target, 1, random), target, random)
                                        .stage()
                                == 2)
                        .count()
                > 30);
        Invariance.assertInvariant(move);
    }

    @Test
    void theHarnessCatchesLeavingOutTheGhost() {
        Climber climber = new QuasiNewton(UNIT);
        Move whole = new ClimbingJump(Invariance.JUMPS, climber);
        Move ghostless = (from, target, random) -> {
            Step step = whole.step(from, target, random);
            if (step.excursion().climbing() == null) return step;
            // The reversed move is taken to climb from the same landing, as Eq. 4 would have it.
            Summit summit = step.excursion().climbing().climb();
            State drawn = step.excursion().last();
            double ratio = drawn.logDensity()
                    - from.logDensity()
                    + summit.logDensity(target.nearest(from.point(), summit.peak()))
                    - step.excursion().climbing().forward().proposal();
            return new Step(random.nextDouble() < Math.exp(ratio) ? drawn : from, Step.Kind.EXCURSION, 2, null);
        };
        assertTrue(Invariance.pValue(ghostless) < Invariance.FALSE_ALARM);
    }

    /** A target on LISA's twisted pair: a quarter turn of ψ is half a turn of the phase. Its peak lies across both seams. */
    private static Target twisted() {
        return new Target(
                List.of(Parameter.periodic("psi", 0, Math.PI / 2), Parameter.periodic("phase", 0, 2 * Math.PI)),
                p -> Math.log((1 + 0.95 * Math.cos(4 * p[0])) * (1 + 0.95 * Math.cos(p[1] + 2 * p[0]))),
                List.of(new Target.Twist(0, 1, Math.PI)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTwistedPairKeepsItsTarget(boolean poor) {
        Target target = twisted();
        Climber askew = (start, unused) ->
                Summit.shapedLike(new SmallStep(0.5, 1.2), new double[] {start[0] + 0.3, start[1] - 1}, List.of());
        Move move = new ClimbingJump(
                List.of(new Jump.Single(1), new Jump.Single(2)),
                poor ? askew : new QuasiNewton(new SmallStep(0.2, 0.6)));
        UniformRandomProvider random = Streams.of(1, 0);
        long[] counts = new long[64];
        int second = 0;
        for (int chain = 0; chain < 150_000; chain++) {
            State start;
            do {
                start = target.start(random.nextDouble(Math.PI / 2), random.nextDouble(2 * Math.PI));
            } while (random.nextDouble(1.95 * 1.95) > Math.exp(start.logDensity()));
            Step step = move.step(start, target, random);
            double[] p = step.state().point();
            if (step.stage() == 2) second++;
            counts[8 * octile(4 * p[0]) + octile((p[1] + 2 * p[0]) % (2 * Math.PI))]++;
        }
        assertTrue(second > 5000);
        assertTrue(new ChiSquareTest()
                        .chiSquareTest(DoubleStream.generate(() -> 1).limit(64).toArray(), counts)
                > Invariance.FALSE_ALARM);
    }

    private static int octile(double angle) {
        return (int) Math.min(7, 8 * (angle + 0.95 * Math.sin(angle)) / (2 * Math.PI));
    }

    @Test
    void theClimbFindsTheTopAndTheCurvatureOfACorrelatedPeak() {
        Target target = new Target(
                List.of(Parameter.bounded("x", -1e3, 1e3), Parameter.bounded("y", -1e3, 1e3)),
                p -> -Math.pow((p[0] - 3) / 0.1, 2) / 2 - Math.pow((p[1] - 5 * p[0]) / 0.4, 2) / 2);
        Summit summit = new QuasiNewton(new SmallStep(1, 0.05)).climb(new double[] {-4, 9}, target);
        assertArrayEquals(new double[] {3, 15}, summit.peak(), 1e-3);
        assertArrayEquals(
                new double[] {0.01, 0.05, 0.41},
                new double[] {summit.covariance(0, 0), summit.covariance(0, 1), summit.covariance(1, 1)},
                1e-4);
    }

    @Test
    void inManyDimensionsOneCorrelationIsFoundAndNoneIsCheaper() {
        List<Long> costs = new ArrayList<>();
        for (double lean : new double[] {0, 0.5}) {
            Target target = new Target(
                    IntStream.range(0, 10)
                            .mapToObj(i -> Parameter.bounded("x" + i, -1e3, 1e3))
                            .toList(),
                    p -> -IntStream.range(0, 10)
                                    .mapToDouble(i -> Math.pow(i == 7 ? p[7] - lean * p[2] : p[i], 2))
                                    .sum()
                            / 2);
            double[] ones = DoubleStream.generate(() -> 1).limit(10).toArray();
            Summit summit = new QuasiNewton(new SmallStep(ones)).climb(ones, target);
            assertEquals(lean, summit.covariance(2, 7), 1e-3);
            assertEquals(1 + lean * lean, summit.covariance(7, 7), 1e-3);
            costs.add(target.evaluations());
        }
        assertTrue(costs.get(0) + 40 < costs.get(1), costs.toString());
    }
}
