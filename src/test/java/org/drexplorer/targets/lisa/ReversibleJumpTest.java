package org.drexplorer.targets.lisa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Invariance;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.JumpProposal;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Slots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The one-step invariance harness, for a state whose size varies: chains start at exact draws, take one step, and must still
 * follow the target. A check is one χ² test, with a false-alarm rate of 10⁻⁶.
 */
class ReversibleJumpTest {
    private static final int CHAINS = 120_000;
    private static final int MOST = 3;

    /** The mean of one binary's factor in the likelihood, so that the count k has a probability proportional to MEAN^k. */
    private static final double MEAN = 0.7;

    /** Its frequency bounds cut the two peaks, and its colatitude bounds put some mirror images outside. */
    private static final BinariesModel MODEL = (BinariesModel) ScenarioFile.open(
                    "binaries",
                    null,
                    Settings.of("target.max_count", (long) MOST)
                            .with("parameter.frequency.min", 94_670.0)
                            .with("parameter.frequency.max", 94_672.0)
                            .with("parameter.frequency.step", 0.3)
                            .with("parameter.colatitude.max", 2 * Math.PI / 3)
                            .with("parameter.colatitude.step", 0.3)
                            .with("parameter.longitude.step", 0.8))
            .model();

    private static final Move EXCURSION = new DelayedRejection(
            new JumpProposal(List.of(new Jump.Triple(0.3, 0.2, 1, 0.3, 0.8), new Jump.Single(0.4), new Jump.Single(1))),
            5);

    /** The binary's place in its prior, with each coordinate uniform from 0 to 1. */
    private static double[] unit(double[] binary) {
        return new double[] {(binary[0] - 94_670) / 2, (1 - Math.cos(binary[1])) / 1.5, binary[2] / (2 * Math.PI)};
    }

    /** Each coordinate has the density 1 + 0.8 cos(2πnu), with n = 2 for the frequency and 1 for the angles. */
    private static double cycles(int coordinate) {
        return coordinate == 0 ? 4 * Math.PI : 2 * Math.PI;
    }

    private static double factor(double[] binary) {
        double[] u = unit(binary);
        return IntStream.range(0, 3)
                .mapToDouble(i -> 1 + 0.8 * Math.cos(cycles(i) * u[i]))
                .reduce(MEAN, (a, b) -> a * b);
    }

    private static double logRatio(double[] point) {
        return Slots.binaries(point).stream()
                .mapToDouble(binary -> Math.log(factor(binary)))
                .sum();
    }

    private static double[] exactDraw(UniformRandomProvider random) {
        int count;
        do count = random.nextInt(MOST + 1);
        while (random.nextDouble() > Math.pow(MEAN, count));
        double[] point = MODEL.start();
        while (point[Slots.COUNT] < count) {
            double[] binary = {
                random.nextDouble(94_670, 94_672), Math.acos(random.nextDouble(-0.5, 1)), random.nextDouble(2 * Math.PI)
            };
            int[] free = Slots.where(point, false);
            if (random.nextDouble() * MEAN * 1.8 * 1.8 * 1.8 < factor(binary))
                point = Slots.with(point, free[random.nextInt(free.length)], binary);
        }
        return point;
    }

    /** One cell for no binary, and for each other count 4 × 3 × 3 equally probable cells of a binary that is picked at random. */
    private static double pValue(SlotLikelihood likelihood, double excursions, double birthsAndDeaths) {
        Move move = new ReversibleJump(MODEL.prior(), likelihood, EXCURSION, excursions, birthsAndDeaths);
        LogDensity density = MODEL.prior().times(likelihood);
        Target target = MODEL.newTarget();
        UniformRandomProvider random = Streams.of(1, 0);
        long[] counts = new long[1 + 36 * MOST];
        int accepted = 0;
        for (int chain = 0; chain < CHAINS; chain++) {
            double[] from = exactDraw(random);
            Step step = move.step(new State(from, density.at(from)), target, random);
            if (step.accepted()) accepted++;
            assertEquals(density.at(step.state().point()), step.state().logDensity(), 1e-9);
            List<double[]> binaries = Slots.binaries(step.state().point());
            counts[
                    binaries.isEmpty()
                            ? 0
                            : 36 * binaries.size() - 35 + cell(binaries.get(random.nextInt(binaries.size())))]++;
        }
        assertTrue(accepted > CHAINS / 20, "standing still is invariant too");
        double[] expected = new double[counts.length];
        Arrays.setAll(expected, cell -> cell == 0 ? 1 : Math.pow(MEAN, Math.ceil(cell / 36.0)) / 36);
        return new ChiSquareTest().chiSquareTest(expected, counts);
    }

    private static int cell(double[] binary) {
        double[] u = unit(binary);
        int cell = 0;
        for (int i = 0; i < 3; i++) {
            int parts = i == 0 ? 4 : 3;
            assertTrue(u[i] >= 0 && u[i] <= 1);
            cell = cell * parts + (int) (parts * (u[i] + 0.8 * Math.sin(cycles(i) * u[i]) / cycles(i)));
        }
        return cell;
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 1", "1, 0"})
    void smallStepsBirthsWithDeathsAndExcursionsEachKeepTheTarget(double excursions, double birthsAndDeaths) {
        double p = pValue(ReversibleJumpTest::logRatio, excursions, birthsAndDeaths);
        assertTrue(p > Invariance.FALSE_ALARM, "p = " + p);
    }

    /** The usual slip: a birth's ratio is divided by the new count, and a death's multiplied by the old one. */
    static SlotLikelihood withWrongBirthRatio(SlotLikelihood right) {
        return point -> right.logRatio(point) - CombinatoricsUtils.factorialLog((int) point[Slots.COUNT]);
    }

    @Test
    void aWrongBirthRatioFails() {
        assertTrue(pValue(withWrongBirthRatio(ReversibleJumpTest::logRatio), 0, 1) < Invariance.FALSE_ALARM);
    }
}
