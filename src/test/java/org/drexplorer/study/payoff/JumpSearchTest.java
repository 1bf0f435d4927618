package org.drexplorer.study.payoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JumpSearchTest {
    private static final Scenario UNEVEN = ProgramScenario.of(Blobs.UNEVEN.sampler(new Jump.None()));
    private static final ModeLabels LABELS = GivenModes.of(Blobs.UNEVEN);

    private static JumpSearch.Result search(
            Scenario scenario, ModeLabels labels, Set<String> locked, CostMeasure cost, long budget) {

        JumpSearch.Result found =
                JumpSearch.of(scenario, scenario.tuning(), Optional.of(labels), locked, cost, budget, progress -> {});

        assertTrue(found.evaluations() <= budget);
        return found;
    }

    private static ChainScore.Result score(Scenario scenario, Tuning tuning, ModeLabels labels, CostMeasure cost) {
        ChainScore chain = new ChainScore(scenario, scenario.model()::newTarget, tuning, labels, cost, 1);
        chain.extendTo(150_000);
        return chain.result();
    }

    @Test
    void theSlowestIndicatorIsThatOfTheChainOverModes() {
        // With half of the steps excursions, ρ = 1 − 0.042 / (2 × 0.21) = 0.9, and there are two steps to an excursion.
        assertEquals(
                2 * 0.1 / 1.9,
                ModeMixing.slowestEss(new double[] {0.7, 0.3}, new double[][] {{0, 0.042}, {0.042, 0}}),
                1e-12);
        double[] weights = {0.4, 0.4, 0.2};
        double shuttle =
                ModeMixing.slowestEss(weights, new double[][] {{0, 0.3, 1e-4}, {0.3, 0, 1e-4}, {1e-4, 1e-4, 0}});
        double modest =
                ModeMixing.slowestEss(weights, new double[][] {{0, 0.01, 0.01}, {0.01, 0, 0.01}, {0.01, 0.01, 0}});
        assertTrue(modest > 20 * shuttle);
    }

    @Tag("slow")
    @Test
    void everyFinalistReachesEveryMode() {
        JumpSearch.Result found = search(UNEVEN, LABELS, Set.of(), CostMeasure.EVALUATIONS, 200_000);
        assertEquals(1, found.plain().orElseThrow().stages());
        assertTrue(found.staged().orElseThrow().stages() > 1);
        assertEquals(Tuning.Method.CLIMBING, found.climbing().orElseThrow().method());
        for (Optional<Tuning> tuning : List.of(found.plain(), found.staged(), found.climbing()))
            assertTrue(score(UNEVEN, tuning.orElseThrow(), LABELS, CostMeasure.EVALUATIONS)
                            .ess()
                    > 200);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"steps", "workers=16"})
    void laterStagesPayWhereTheyAreCheap(String word) {
        CostMeasure cost = CostMeasure.parse(word);
        JumpSearch.Result found = search(UNEVEN, LABELS, Set.of(), cost, 500_000);
        Tuning staged = found.staged().orElseThrow();
        assertTrue(staged.stages() >= 8);
        assertTrue(score(UNEVEN, staged, LABELS, cost).leastEss().value()
                > 1.3
                        * score(UNEVEN, found.plain().orElseThrow(), LABELS, cost)
                                .leastEss()
                                .value());
    }

    @Test
    void locksHoldAndOneModeGivesNothing() {
        JumpSearch.Result found =
                search(UNEVEN, LABELS, Set.of(Tuning.STAGES, Tuning.PROBABILITY), CostMeasure.STEPS, 20_000);
        assertTrue(found.plain().isEmpty() && found.climbing().isEmpty());
        assertEquals(50, found.staged().orElseThrow().stages());
        assertEquals(0.01, found.staged().orElseThrow().probability());
        ModeLabels one = GivenModes.of(new Blobs(new double[] {1}, new double[] {1}, new double[][] {{0}}));
        assertEquals(
                new JumpSearch.Result(Optional.empty(), Optional.empty(), Optional.empty(), 0),
                search(UNEVEN, one, Set.of(), CostMeasure.STEPS, 20_000));
    }

    @Tag("slow")
    @Test
    void givenModesOfWhichOneHoldsTheWeightAreEscapedFrom() {
        Blobs lopsided =
                new Blobs(new double[] {0.9999, 0.0001}, new double[] {0.2, 0.15}, new double[][] {{0, 0}, {3, 1}});
        Scenario scenario = ProgramScenario.of(lopsided.sampler(new Jump.None(), new Jump.None()));
        Tuning plain = search(scenario, GivenModes.of(lopsided), Set.of(), CostMeasure.EVALUATIONS, 40_000)
                .plain()
                .orElseThrow();
        assertTrue(Payoff.measure(KnownModes.of(scenario, 40_000), plain, 20_000, found -> {})
                        .all()
                        .value()
                > 100);
    }

    @Tag("slow")
    @Test
    void thinShellsInTenDimensionsAreJoined() {
        double[][] means = new double[2][10];
        means[0][0] = -3.5;
        means[1][0] = 3.5;
        double[][] peaks = {means[0].clone(), means[1].clone()};
        for (double[] peak : peaks) peak[1] = 2;
        Sampler sampler = Sampler.of(x -> -50 * Math.pow(MathArrays.distance(x, means[x[0] < 0 ? 0 : 1]) - 2, 2));
        for (int i = 0; i < 10; i++)
            sampler = sampler.parameter(Parameter.bounded("x" + i, -6, 6), peaks[0][i], 0.15, new Jump.None());
        Scenario shells = ProgramScenario.of(sampler);
        ModeLabels labels = new GivenModes(new double[] {0.5, 0.5}, new double[] {0.64, 0.64}, means, peaks, false);
        Tuning plain = search(shells, labels, Set.of(), CostMeasure.EVALUATIONS, 300_000)
                .plain()
                .orElseThrow();
        assertTrue(
                score(shells, plain, labels, CostMeasure.EVALUATIONS).changes().value() > 100);
    }
}
