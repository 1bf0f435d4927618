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
import java.util.function.DoubleUnaryOperator;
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
import org.drexplorer.study.payoff.DimensionStudy;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Settings;
import org.drexplorer.tuning.Advice;
import org.drexplorer.tuning.Losses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

/** Each lesson's answers, checked on the sampler with that page's own settings. Each holds over {@link Seeds}. */
class LessonClaimsTest {
    private static Scenario page(long seed, String lesson, int number) {
        Lesson loaded = Lesson.builtIn(lesson);
        return loaded.scenario()
                .withSeed(seed)
                .tunedTo(loaded.pages().get(number - 1).tuning());
    }

    private static Snapshot run(Scenario scenario, int steps) {
        return Run.of(scenario.withSteps(steps), Progress.NONE).snapshot();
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
    private static double escapes(Scenario scenario, int tries) {
        Target target = scenario.model().newTarget();
        State start = target.start(scenario.start());
        UniformRandomProvider random = Streams.of(scenario.seed(), 0);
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
        Seeds.check(seed -> {
            Chain chain = new Chain(page(seed, "metropolis", 1), 0);
            SummaryStatistics accepted = new SummaryStatistics();
            for (int k = 0; k < 300_000; k++) {
                double level = chain.state().logDensity();
                Step step = chain.step();
                if (Math.abs(Math.exp(step.proposed().logDensity() - level) - 0.5) < 0.05)
                    accepted.addValue(step.stage());
            }
            assertEquals(0.5, accepted.getMean(), 0.02);
            Snapshot run = run(page(seed, "metropolis", 2), 300_000);
            assertEquals(run.model().exact().orElseThrow().modeWeights()[0], shareInMainMode(run), 0.02);
        });
    }

    @Test
    void smallStepsNeverCrossAndBigJumpsDo() {
        Seeds.check(seed -> {
            assertEquals(0, shareInMainMode(run(page(seed, "stuck", 1), 100_000)));
            LogDensity density = page(seed, "stuck", 1).model().newDensity();
            assertEquals(12.5, (density.at(new double[] {1.25}) - density.at(new double[] {0.63})) / Math.log(10), 0.5);
            Snapshot jumping = run(page(seed, "stuck", 2), 2_000_000);
            assertEquals(0.75, shareInMainMode(jumping), 0.05);
            assertTrue(acceptance(jumping) < 0.5);
        });
    }

    @Test
    void aNaiveRetryIsBiasedAndBothCorrectedOnesAreNot() {
        Seeds.check(seed -> {
            Snapshot naive = run(page(seed, "second-chance", 1), 300_000);
            Snapshot corrected = run(page(seed, "second-chance", 2), 300_000);
            assertTrue(shareInMainMode(naive) < 0.65);
            assertEquals(0.75, shareInMainMode(corrected), 0.035);
            assertTrue(acceptance(corrected) < acceptance(naive));
            assertEquals(0.75, shareInMainMode(run(page(seed, "second-chance", 3), 300_000)), 0.04);
        });
    }

    @Test
    void aStepDownhillZeroesItsRowAndMostCellsAreSkipped() {
        Seeds.check(seed -> {
            Scenario scenario = page(seed, "alpha-table", 2);
            Sandbox sandbox = Sandbox.on(scenario.model(), scenario.tuning());
            Excursion first = sandbox.excursion(scenario.tuning()).excursion();
            assertTrue(first.path().get(5).logDensity() < first.path().get(4).logDensity());
            assertEquals(0, first.alpha()[4]);
            assertTrue(sandbox.moved(5, 0.02)
                            .excursion(scenario.tuning())
                            .excursion()
                            .alpha()[4]
                    > 0);
            List<RecordedExcursion> complete = run(page(seed, "alpha-table", 3), 2000).excursions().stream()
                    .filter(recorded -> recorded.excursion().stages() == 2000)
                    .toList();
            assertFalse(complete.isEmpty());
            complete.forEach(
                    recorded -> assertTrue(new WorkedTable(recorded.excursion()).cells(2000) < 2000 * 2001 / 20));
        });
    }

    @Test
    void theObviousWeightsWasteEveryLaterStage() {
        Seeds.check(seed -> {
            Snapshot obvious = run(page(seed, "wasted-stages", 1), 300_000);
            assertEquals(0, acceptedLater(obvious));
            assertTrue(obvious.counts().excursionsAccepted() > 100);
            assertTrue(acceptedLater(run(page(seed, "wasted-stages", 2), 300_000)) > 100);
        });
    }

    @Test
    void theMeanBeatsTheBestAndTheFirstPointOnLongExcursions() {
        Seeds.check(seed -> {
            double mean = acceptance(run(page(seed, "blind-search", 1), 40_000));
            assertTrue(acceptance(run(page(seed, "blind-search", 2), 40_000)) < mean - 0.05);
            assertTrue(acceptance(run(page(seed, "blind-search", 3), 40_000)) < mean - 0.05);
            Scenario lisa = with(ScenarioFile.open("lisa").withSeed(seed), Tuning.STAGES, 500L);
            assertTrue(escapes(lisa, 300) > 2 * escapes(with(lisa, Tuning.CENTRE, "best"), 300));
            Scenario line = ScenarioFile.open("mountains").withSeed(seed);
            assertTrue(escapes(with(line, Tuning.CENTRE, "best"), 20_000) > 0.9 * escapes(line, 20_000));
        });
    }

    @Test
    void theFalsePeaksAreACycleAwayAndOneExcursionInThreeLeaves() {
        Seeds.check(seed -> {
            Scenario scenario = page(seed, "lisa", 2);
            Scan scan = scenario.model()
                    .scan(
                            0,
                            scenario.start(),
                            scenario.model().variables().get(0).bounds());
            double[] v = scan.values();
            List<Integer> peaks = IntStream.range(1, v.length - 1)
                    .filter(k -> v[k] > v[k - 1] && v[k] > v[k + 1])
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -v[k]))
                    .toList();
            assertEquals(313797.58, scan.x(peaks.get(0)), 0.2);
            assertEquals(1.2, Math.abs(scan.x(peaks.get(1)) - scan.x(peaks.get(0))), 0.3);
            assertEquals(1.0 / 3, escapes(scenario, 200), 0.14);
            assertTrue(run(page(seed, "lisa", 1), 50_000)
                            .chains()
                            .get(0)
                            .extent(0, 0, 50_000)
                            .min()
                    > 313798.2);
        });
    }

    @Test
    void blindStagesMissInTwelveDimensionsAndClimbingWinsOnlyInMany() {
        Seeds.check(seed -> {
            assertTrue(escapes(page(seed, "climbing", 1), 5000) < 0.002);
            DimensionStudy study = DimensionStudy.measure(seed, found -> {});
            assertTrue(study.of(DimensionStudy.Contender.PLAIN).get(0).value()
                    > 2 * study.of(DimensionStudy.Contender.CLIMBING).get(0).value());
            assertTrue(study.reading().matches("From (6|8|12) dimensions on.*"), study.reading());
        });
    }

    @Test
    void theRecipeBeatsTheObviousWeightsAndThePayoffMapBeatsTheRecipe() {
        Seeds.check(seed -> {
            Scenario advised = page(seed, "recipe", 3);
            Jump.Triple jump = (Jump.Triple) advised.tuning().jumps().get(0);
            assertEquals(
                    jump,
                    Advice.of(jump, advised.tuning().stages(), Losses.DEFAULT_TOLERANCE, Progress.NONE)
                            .setting()
                            .orElseThrow()
                            .jump());
            KnownModes modes = KnownModes.of(advised);
            DoubleUnaryOperator later = number -> Payoff.measure(
                            modes, page(seed, "recipe", (int) number).tuning(), 500_000, found -> {})
                    .later()
                    .value();
            assertTrue(later.applyAsDouble(3) > 10 * later.applyAsDouble(1));
            assertTrue(later.applyAsDouble(4) > 5 * later.applyAsDouble(3));
            assertTrue(PayoffMap.measure(modes, advised.tuning(), 0, 500_000, found -> {})
                    .later()
                    .tiesWithBest(0.6, 0.7));
        });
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
