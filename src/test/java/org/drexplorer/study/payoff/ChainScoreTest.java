package org.drexplorer.study.payoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ChainScoreTest {
    private static final Blobs PAIR =
            new Blobs(new double[] {0.7, 0.3}, new double[] {0.1, 0.1}, new double[][] {{0}, {3}});
    private static final Scenario JUMPING = scenario(new Jump.Triple(0.1, 0.1, 3, 0.1, 0.7), 0.2, 1);

    private static Scenario scenario(Jump jump, double probability, int stages) {
        return ProgramScenario.of(PAIR.sampler(jump).excursions(probability, stages));
    }

    private static ChainScore chain(Scenario scenario, ModeLabels modes, CostMeasure cost, long seed) {
        return new ChainScore(scenario, scenario.model()::newTarget, scenario.tuning(), modes, cost, seed);
    }

    private static ChainScore.Result score(
            Scenario scenario, ModeLabels modes, CostMeasure cost, long seed, long evaluations) {
        ChainScore chain = chain(scenario, modes, cost, seed);
        chain.extendTo(evaluations);
        return chain.result();
    }

    /** The scatter of 40 values is known to 11%. */
    @Tag("slow")
    @Test
    void theErrorBarIsTheScatterBetweenSeedsAndTheEssThatOfATwoStateChain() {
        List<ChainScore.Result> results = LongStream.range(0, 40)
                .mapToObj(seed -> score(JUMPING, GivenModes.of(PAIR), CostMeasure.EVALUATIONS, seed, 30_000))
                .toList();
        double[] values = results.stream()
                .mapToDouble(result -> result.leastEss().value())
                .toArray();
        double stated = results.stream()
                .mapToDouble(result -> result.leastEss().error())
                .average()
                .orElseThrow();
        assertEquals(1, Math.sqrt(StatUtils.variance(values)) / stated, 0.45);
        // Two states that swap at the rate c have ρ = 1 − c / (2 w (1 − w)). Jumps from a mode's flank add a little
        // memory.
        double rho = 1
                - results.stream()
                                .mapToDouble(result -> result.changes().value())
                                .average()
                                .orElseThrow()
                        / 1000
                        / (2 * 0.7 * 0.3);
        assertEquals(1, StatUtils.mean(values) / (1000 * (1 - rho) / (1 + rho)), 0.15);
    }

    @Test
    void aChainThatMissesAModeOrNeverMovesScoresZero() {
        ChainScore.Result stuck =
                score(scenario(new Jump.Single(0.1), 0.2, 1), GivenModes.of(PAIR), CostMeasure.STEPS, 1, 5000);
        assertEquals(Estimate.exact(0), stuck.leastEss());
        assertEquals(1, stuck.missed());
        Blobs needle = new Blobs(new double[] {1}, new double[] {1e-12}, new double[][] {{0}});
        ChainScore.Result still = score(
                ProgramScenario.of(needle.sampler(new Jump.Single(1))),
                GivenModes.of(needle),
                CostMeasure.STEPS,
                1,
                5000);
        assertEquals(0, still.missed());
        assertEquals(0, still.ess());
    }

    @Test
    void sharesFarFromReliableWeightsCapTheEss() {
        Function<Boolean, Double> ess = reliable -> score(
                        JUMPING,
                        new GivenModes(
                                new double[] {0.5, 0.5}, PAIR.widths(), PAIR.centres(), PAIR.centres(), reliable),
                        CostMeasure.STEPS,
                        1,
                        30_000)
                .ess();
        assertTrue(ess.apply(false) > 1000);
        assertTrue(ess.apply(true) < 120);
    }

    @Test
    void itIsTheSameChainInPartsAndNeverOverruns() {
        Scenario staged = scenario(new Jump.Triple(0.3, 0.3, 3, 0.3, 0.7), 0.2, 30);
        Target target = staged.model().newTarget();
        ChainScore parts =
                new ChainScore(staged, () -> target, staged.tuning(), GivenModes.of(PAIR), CostMeasure.EVALUATIONS, 1);
        for (long limit = 0; limit <= 5000; limit += 500) {
            parts.extendTo(limit);
            assertEquals(limit, target.evaluations());
        }
        ChainScore.Result whole = score(
                staged,
                GivenModes.of(PAIR),
                CostMeasure.EVALUATIONS,
                1,
                (long) parts.result().cost() + 1);
        assertEquals(whole.leastEss(), parts.result().leastEss());
    }

    @Test
    void workersShareTheCostOfBlindStages() {
        Scenario failing = scenario(new Jump.Triple(0.01, 0.01, 1.5, 0, 1), 1, 10);
        for (var expected :
                Map.of("evaluations", 1000, "steps", 100, "workers=4", 300).entrySet()) {
            CostMeasure cost = CostMeasure.parse(expected.getKey());
            assertEquals(expected.getKey(), cost.word());
            assertEquals(
                    (double) expected.getValue(),
                    score(failing, GivenModes.of(PAIR), cost, 1, 1001).cost());
        }
        for (String bad : List.of("", "time", "workers", "workers=0", "workers=1.5", "workers=99999999999"))
            assertThrows(BadInput.class, () -> CostMeasure.parse(bad));
    }

    @Test
    void itEndsWhenStepsAreFreeAndWhenItIsCancelled() {
        Scenario outside = scenario(new Jump.Triple(1, 1, 1000, 0, 1), 1, 1);
        assertEquals(
                1,
                score(outside, GivenModes.of(PAIR), CostMeasure.EVALUATIONS, 1, 1000)
                        .evaluations());
        ChainScore chain = chain(JUMPING, GivenModes.of(PAIR), CostMeasure.STEPS, 1);
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> chain.extendTo(1000));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aModeAcrossAPeriodicBoundScoresAsOneWithin() {
        double[] ess = DoubleStream.of(0, Math.PI)
                .map(at -> score(
                                ProgramScenario.of(Sampler.of(x -> 20 * Math.cos(x[0] - at))
                                        .parameter(Parameter.periodic("a", 0, 2 * Math.PI), at, 0.1, new Jump.None())
                                        .excursions(0, 1)),
                                new GivenModes(
                                        new double[] {1},
                                        new double[] {0.2},
                                        new double[][] {{at}},
                                        new double[][] {{at}},
                                        true),
                                CostMeasure.STEPS,
                                1,
                                5000)
                        .ess())
                .toArray();
        assertEquals(1, ess[0] / ess[1], 1e-6);
    }
}
