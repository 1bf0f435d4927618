package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.Seeds;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Chain;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Run;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Settings;
import org.drexplorer.tuning.Advice;
import org.drexplorer.tuning.Losses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

/** Each lesson's answers, checked on the sampler with that page's own settings. What rests on chance is tested over {@link Seeds}. */
class LessonClaimsTest {
    private static Scenario page(String lesson, int number) {
        Lesson loaded = Lesson.builtIn(lesson);
        return loaded.scenario().tunedTo(loaded.pages().get(number - 1).tuning());
    }

    private static Snapshot run(Scenario scenario, int steps) {
        return Run.of(scenario.withSteps(steps), Progress.NONE).snapshot();
    }

    private static List<Snapshot> runs(Scenario scenario, int steps) {
        return Seeds.each(seed -> run(scenario.withSeed(seed), steps));
    }

    private static Seeds mainShare(List<Snapshot> runs) {
        return Seeds.of(runs, LessonClaimsTest::shareInMainMode);
    }

    /** How much more often the first runs' excursions are accepted than the second's. */
    private static Seeds lead(List<Snapshot> first, List<Snapshot> second) {
        return Seeds.of(
                IntStream.range(0, first.size()).boxed().toList(),
                k -> acceptance(first.get(k)) - acceptance(second.get(k)));
    }

    private static double shareInMainMode(Snapshot run) {
        ExactAnswer exact = run.model().exact().orElseThrow();
        return (double) IntStream.range(0, run.steps())
                        .filter(row -> exact.modeOf(run.chains().get(0).point(row)) == exact.mainMode())
                        .count()
                / run.steps();
    }

    private static double acceptance(Snapshot run) {
        return (double) run.counts().excursionsAccepted() / run.counts().excursions();
    }

    private static long acceptedLater(Snapshot run) {
        return IntStream.range(0, run.steps())
                .filter(row -> run.chains().get(0).stage(row) > 1)
                .count();
    }

    /** The share of independent excursions from the start that end at least half a jump away. */
    private static double escapes(Scenario scenario, int tries, long seed) {
        Target target = scenario.model().newTarget();
        State start = target.start(scenario.start());
        UniformRandomProvider random = Streams.of(seed, 0);
        Move excursion = new DelayedRejection(
                scenario.tuning().proposal(), scenario.tuning().stages());
        return (double) IntStream.range(0, tries)
                        .filter(k -> Math.abs(excursion
                                                .step(start, target, random)
                                                .state()
                                                .point()[0]
                                        - start.point()[0])
                                > 0.6)
                        .count()
                / tries;
    }

    private static Scenario with(Scenario scenario, String key, Object value) {
        return scenario.tunedTo(scenario.tuning().with(Settings.of(key, value), scenario.model()));
    }

    @Test
    void aStepToAPointHalfAsLikelyIsAcceptedHalfOfTheTimeAndTheHistogramFollowsTheTarget() {
        Scenario scenario = page("metropolis", 1);
        Seeds.of(seed -> {
                    Chain chain = new Chain(scenario.withSeed(seed), 0);
                    SummaryStatistics accepted = new SummaryStatistics();
                    for (int k = 0; k < 30_000; k++) {
                        double level = chain.state().logDensity();
                        Step step = chain.step();
                        if (Math.abs(Math.exp(step.proposed().logDensity() - level) - 0.5) < 0.05)
                            accepted.addValue(step.stage());
                    }
                    return accepted.getMean();
                })
                .assertAgrees(0.5, 0.01);
        mainShare(runs(page("metropolis", 2), 30_000))
                .assertAgrees(
                        page("metropolis", 2).model().exact().orElseThrow().modeWeights()[0], 0.01);
    }

    @Test
    void smallStepsNeverCrossAndBigJumpsDo() {
        assertEquals(0, mainShare(runs(page("stuck", 1), 10_000)).mean());
        LogDensity density = page("stuck", 1).model().newDensity();
        assertEquals(12.5, (density.at(new double[] {1.25}) - density.at(new double[] {0.63})) / Math.log(10), 0.5);
        List<Snapshot> jumping = runs(page("stuck", 2), 200_000);
        mainShare(jumping).assertAgrees(0.75, 0.025);
        Seeds.of(jumping, LessonClaimsTest::acceptance).assertBelow(0.5);
    }

    @Test
    void aNaiveRetryIsBiasedAndBothCorrectedOnesAreNot() {
        List<Snapshot> naive = runs(page("second-chance", 1), 30_000);
        List<Snapshot> corrected = runs(page("second-chance", 2), 30_000);
        mainShare(naive).assertBelow(0.65);
        mainShare(corrected).assertAgrees(0.75, 0.02);
        lead(naive, corrected).assertAbove(0);
        mainShare(runs(page("second-chance", 3), 30_000)).assertAgrees(0.75, 0.02);
    }

    @Test
    void aStepDownhillZeroesItsRowAndMostCellsAreSkipped() {
        Scenario scenario = page("alpha-table", 2);
        Sandbox sandbox = Sandbox.on(scenario.model(), scenario.tuning());
        Excursion first = sandbox.excursion(scenario.tuning()).excursion();
        assertTrue(first.path().get(5).logDensity() < first.path().get(4).logDensity());
        assertEquals(0, first.alpha()[4]);
        assertTrue(
                sandbox.moved(5, 0.02).excursion(scenario.tuning()).excursion().alpha()[4] > 0);
        List<RecordedExcursion> complete = runs(page("alpha-table", 3), 400).stream()
                .flatMap(run -> run.excursions().stream())
                .filter(recorded -> recorded.excursion().stages() == 2000)
                .toList();
        assertFalse(complete.isEmpty());
        complete.forEach(recorded -> assertTrue(new WorkedTable(recorded.excursion()).cells(2000) < 2000 * 2001 / 20));
    }

    @Test
    void theObviousWeightsWasteEveryLaterStage() {
        List<Snapshot> obvious = runs(page("wasted-stages", 1), 30_000);
        assertEquals(0, Seeds.of(obvious, run -> (double) acceptedLater(run)).mean());
        Seeds.of(obvious, run -> (double) run.counts().excursionsAccepted()).assertAbove(10);
        Seeds.of(runs(page("wasted-stages", 2), 30_000), run -> (double) acceptedLater(run))
                .assertAbove(10);
    }

    @Test
    void theMeanBeatsTheBestAndTheFirstPointOnLongExcursions() {
        List<Snapshot> mean = runs(page("blind-search", 1), 8000);
        for (int other : new int[] {2, 3})
            lead(mean, runs(page("blind-search", other), 8000)).assertAbove(0.05);
        Scenario lisa = with(ScenarioFile.open("lisa"), Tuning.STAGES, 500L);
        Seeds.of(seed -> escapes(lisa, 100, seed) - 2 * escapes(with(lisa, Tuning.CENTRE, "best"), 100, seed))
                .assertAbove(0);
        Scenario line = ScenarioFile.open("mountains");
        Seeds.of(seed -> escapes(with(line, Tuning.CENTRE, "best"), 3000, seed) / escapes(line, 3000, seed))
                .assertAbove(0.9);
    }

    @Test
    void theFalsePeaksAreACycleAwayAndOneExcursionInThreeLeaves() {
        Scenario scenario = page("lisa", 2);
        Scan scan = scenario.model()
                .scan(0, scenario.start(), scenario.model().variables().get(0).bounds());
        double[] v = scan.values();
        List<Integer> peaks = IntStream.range(1, v.length - 1)
                .filter(k -> v[k] > v[k - 1] && v[k] > v[k + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -v[k]))
                .toList();
        assertEquals(313797.58, scan.x(peaks.get(0)), 0.2);
        assertEquals(1.2, Math.abs(scan.x(peaks.get(1)) - scan.x(peaks.get(0))), 0.3);
        Seeds leaving = Seeds.of(seed -> escapes(scenario, 40, seed));
        leaving.assertAbove(1.0 / 3 - 0.14);
        leaving.assertBelow(1.0 / 3 + 0.14);
        Seeds.of(
                        runs(page("lisa", 1), 10_000),
                        run -> run.chains().get(0).extent(0, 0, 10_000).min())
                .assertAbove(313798.2);
    }

    @Test
    void blindStagesMissInTwelveDimensionsAndClimbingWinsOnlyInMany() {
        Scenario blind = page("climbing", 1);
        Seeds.of(seed -> escapes(blind, 1000, seed)).assertBelow(0.002);
        climbingLead(ScenarioFile.open("islands12"), 2).assertAbove(0);
        Scenario flat = with(ScenarioFile.open("islands"), Tuning.METHOD, "climbing");
        climbingLead(flat, 0.5).assertBelow(0);
    }

    /** The payoff of a climbing scenario, less so many times that of its first jump alone. */
    private static Seeds climbingLead(Scenario climbing, double ratio) {
        Tuning plain =
                with(with(climbing, Tuning.METHOD, "paper"), Tuning.STAGES, 1L).tuning();
        return Seeds.of(seed -> {
            KnownModes modes = KnownModes.of(climbing.withSeed(seed));

            return Payoff.measure(modes, climbing.tuning(), 50_000, found -> {})
                            .all()
                            .value()
                    - ratio
                            * Payoff.measure(modes, plain, 50_000, found -> {})
                                    .all()
                                    .value();
        });
    }

    @Test
    void theRecipeBeatsTheObviousWeightsAndThePayoffMapBeatsTheRecipe() {
        Scenario advised = page("recipe", 3);
        Jump.Triple jump = (Jump.Triple) advised.tuning().jumps().get(0);
        assertEquals(
                jump,
                Advice.of(jump, advised.tuning().stages(), Losses.DEFAULT_TOLERANCE, Progress.NONE)
                        .setting()
                        .orElseThrow()
                        .jump());
        List<double[]> later = Seeds.each(seed -> {
            KnownModes modes = KnownModes.of(advised.withSeed(seed));
            return IntStream.of(1, 3, 4)
                    .mapToDouble(number -> Payoff.measure(
                                    modes, page("recipe", number).tuning(), 100_000, found -> {})
                            .later()
                            .value())
                    .toArray();
        });
        Seeds.of(later, payoffs -> payoffs[1] - 10 * payoffs[0]).assertAbove(0);
        Seeds.of(later, payoffs -> payoffs[2] - 5 * payoffs[1]).assertAbove(0);
        Seeds.of(seed -> {
                    PayoffSurface map = PayoffMap.measure(
                                    KnownModes.of(advised.withSeed(seed)), advised.tuning(), 0, 150_000, found -> {})
                            .later();
                    return map.at(0.6, 0.7).value() / map.best().value();
                })
                .assertAbove(0.8);
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', textBlock = """
            answer = 3 | answer = 4 | line 12, lesson.page.0.answer: must be from 1 to 3
            speed = 20000 | sped = 20000 | line 13, lesson.page.0.sped: unknown key; did you mean 'lesson.page.0.speed'?
            point_at = "traces" | point_at = "table" | line 15, lesson.page.0.point_at: 'table' is not one of target, traces
            "proposal", | "proposals", | line 29, lesson.page.1.plots: 'proposals' is not one of
            stages = 1 } | stages = 0 } | line 28, delayed_rejection.stages: must be from 1 to 100,000
            preset = "mountains" | preset = "montains" | line 3, lesson.preset: 'montains' is not one of
            speed = 20000 | speed = | line 13: not valid TOML
            """)
    void aFaultyLessonIsRefusedWithItsLine(String good, String bad, String message, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.toml"),
                Resources.text("lessons/stuck.toml").replace(good, bad));
        String said = assertThrows(BadInput.class, () -> Lesson.read(file)).getMessage();
        assertTrue(said.contains("mine.toml, " + message), said);
    }
}
