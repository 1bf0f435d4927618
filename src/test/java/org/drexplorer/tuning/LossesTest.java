package org.drexplorer.tuning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.Reference;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Offset;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Outcomes;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tally;
import org.drexplorer.study.Trial;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LossesTest {
    private static final Jump.Triple PAPER = new Jump.Triple(0.45, 0.2, 1.25, 0.15, 0.95);

    static List<double[]> reference() {
        return Reference.rows("losses.csv");
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("reference")
    void theCommandMatchesTheReference(double[] r) {
        JsonNode json = Shell.ok(
                        "losses",
                        "--sigma1",
                        r[0],
                        "--sigma2",
                        r[1],
                        "--mu",
                        r[2],
                        "--na",
                        r[3],
                        "--nb",
                        r[4],
                        "--stages",
                        (int) r[5],
                        "--json")
                .json();
        assertEquals(r[6], json.get("ap_closed_form").asDouble(), 1e-3);
        assertEquals(r[7], json.get("ap_ideal").asDouble(), 1e-3);
        int column = 8;
        for (String key : List.of("ap_measured", "cpe", "level_acceptance")) {
            assertEquals(
                    r[column],
                    json.get(key).asDouble(),
                    4 * Math.hypot(r[column + 1], json.get(key + "_se").asDouble()),
                    key);
            column += 2;
        }
    }

    @Test
    void extremeSettingsNeverGiveNaN() {
        for (double ratio : new double[] {1e-5, 10}) {
            for (int corner = 0; corner < 6; corner++) {
                for (int stages : new int[] {1, 2, 30}) {
                    Jump.Triple jump = new Jump.Triple(
                            ratio,
                            corner < 4 ? ratio : 1e-4 / ratio,
                            1,
                            corner % 2,
                            new double[] {0, 1, 0.999999}[corner / 2]);
                    Losses losses = Losses.quick(jump, stages);
                    assertEquals(jump.na() == jump.nb() ? 0 : Double.NEGATIVE_INFINITY, losses.closedForm());
                    assertTrue(
                            DoubleStream.of(
                                            losses.ideal(),
                                            losses.measured().value(),
                                            losses.measured().error(),
                                            losses.cpe().value(),
                                            losses.cpe().error(),
                                            losses.levelAcceptance().value())
                                    .allMatch(Double::isFinite),
                            jump + " " + losses);
                }
            }
        }
        assertEquals(
                "ap_closed_form",
                Shell.ok(
                                "losses",
                                "--sigma1",
                                1,
                                "--sigma2",
                                1,
                                "--mu",
                                1,
                                "--na",
                                0,
                                "--nb",
                                1,
                                "--stages",
                                1,
                                "--json")
                        .json()
                        .get("infinite")
                        .get(0)
                        .asText());
    }

    @Property(tries = 300, seed = "1")
    void theQuickDensityIsTheSamplers(
            @ForAll @DoubleRange(min = -4, max = 4) double x, @ForAll @DoubleRange(min = 0, max = 1) double weight) {
        assertEquals(
                PAPER.withWeights(weight, 1).first().logDensity(x),
                new QuickDensity(PAPER, weight).at(x) - 0.5 * Math.log(2 * Math.PI),
                2e-5);
    }

    @Test
    void equation15IsTheLossOfAShiftedCentre() {
        Jump.Triple narrow = new Jump.Triple(0.05, 0.03, 1, 0.2, 0.8);
        UniformRandomProvider random = Streams.of(1, 0);
        Offset q = narrow.later();
        Estimate simulated = Estimate.meanOf(DoubleStream.generate(() -> q.draw(random))
                .limit(50_000)
                .map(x -> q.logDensity(x + 0.04) - q.logDensity(x))
                .toArray());
        assertEquals(simulated.value(), ExactLosses.ofShift(narrow, 0.04), 4 * simulated.error());
        assertTrue(ExactLosses.closedFormError(0.05, 0.05) < 1e-6 && ExactLosses.closedFormError(0.54, 0.54) > 1);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.15})
    void refinedMapsAreGoodToATenthWhereTolerable(double narrowing) {
        Jump.Triple jump = new Jump.Triple(0.45 * narrowing, 0.2 * narrowing, 1.25, 0, 0);
        LossMap ap = LossMap.finished(publish -> LossMap.ap(jump, 100, ApMeasure.MEASURED, -3.5, publish));
        LossMap cpe = LossMap.finished(publish -> LossMap.cpe(jump, 100, -3.5, publish));
        assertTrue(
                ap.worstError(-3.5) <= LossMap.PRECISION && cpe.worstError(-3.5) <= LossMap.PRECISION,
                ap.worstError(-3.5) + " " + cpe.worstError(-3.5));
        Losses direct = Losses.precise(jump.withWeights(ap.columns()[8], ap.nbs()[11]), 100, Progress.NONE);
        assertEquals(direct.measured().value(), ap.nodes()[11][8].value(), 4 * LossMap.PRECISION);
    }

    @Tag("slow")
    @Test
    void theAdviceIsTolerableAndSmallerWeightsAreNot() {
        Advice.Setting advised =
                Advice.of(PAPER, 100, -3.5, Progress.NONE).setting().orElseThrow();
        assertTrue(advised.losses().cpe().value() >= -3.5
                && advised.losses().measured().value() >= -3.5);
        Jump.Triple jump = advised.jump();
        assertTrue(Losses.quick(jump.withWeights(jump.na(), jump.nb() - 0.1), 100)
                        .cpe()
                        .value()
                < -3.5);
        assertTrue(Losses.quick(jump.withWeights(jump.na() / 2, jump.nb()), 100)
                        .measured()
                        .value()
                < -3.5);
        JsonNode none = Shell.ok(
                        "advise",
                        "--sigma1",
                        0.45,
                        "--sigma2",
                        0.2,
                        "--mu",
                        1.25,
                        "--stages",
                        100,
                        "--tolerance",
                        -0.001,
                        "--json")
                .json();
        assertTrue(none.get("na").isNull()
                && none.get("explanation").toString().contains("No setting meets the tolerance"));
    }

    @Tag("slow")
    @Test
    void onANarrowCombTheAdviceBeatsTheObviousWeightsTenfold() {
        Scenario comb = ScenarioFile.open("comb");
        Scan scan = comb.model()
                .scan(0, comb.start(), comb.model().variables().get(0).bounds());
        ModeSpacing read = ModeSpacing.read(scan.range(), scan.values()).orElseThrow();
        assertArrayEquals(
                new double[] {1.25, 0.08, 0.08}, new double[] {read.mu(), read.sigma1(), read.sigma2()}, 1e-3);
        Jump.Triple own = (Jump.Triple) comb.tuning().jumps().get(0);
        Lesson lesson = Lesson.builtIn("recipe");
        Jump.Triple taught =
                (Jump.Triple) lesson.pages().get(1).tuning().jumps().get(0);
        Jump.Triple advised = Advice.of(taught, 20, -3.5, Progress.NONE)
                .setting()
                .orElseThrow()
                .jump();
        assertTrue(advised.nb() > 0.99);
        assertEquals(advised, taught);
        for (Jump.Triple jump : List.of(
                Advice.of(own, 20, -3.5, Progress.NONE).setting().orElseThrow().jump(), taught)) {
            Estimate obvious = laterRate(comb, jump.withWeights(0, 1));
            assertTrue(laterRate(comb, jump).value() > 10 * (obvious.value() + 3 * obvious.error()));
        }
    }

    private static Estimate laterRate(Scenario scenario, Jump.Triple jump) {
        Trial trial = new Trial(scenario, scenario.tuning().with(JumpKeys.of("x", jump), scenario.model()), 0);
        trial.extendTo(1_000_000);
        return trial.laterRate();
    }

    @Test
    @SuppressWarnings("deprecation")
    void theTallyCountsWhatTheChainDidSinceItsRetune() {
        Scenario scenario = ScenarioFile.open("mountains");
        Snapshot run = Run.of(
                        scenario.retunedAt(
                                        5000, scenario.tuning().with(Settings.of(Tuning.STAGES, 30L), scenario.model()))
                                .withSteps(30_000),
                        Progress.NONE)
                .snapshot();
        Samples chain = run.chains().get(0);
        int[] excursions = IntStream.range(5000, 30_000)
                .filter(row -> chain.kind(row) == Step.Kind.EXCURSION)
                .toArray();
        long changes = Arrays.stream(excursions)
                .filter(row -> (chain.value(row, 0) > 0.625) != (chain.value(row - 1, 0) > 0.625))
                .count();
        Outcomes outcomes = new Tally(run).update(run);
        assertEquals(excursions.length, outcomes.excursions());
        assertEquals(
                (double) Arrays.stream(excursions)
                        .filter(row -> chain.stage(row) > 1)
                        .count(),
                outcomes.acceptedLater().value() * excursions.length,
                1e-6);
        assertEquals((double) outcomes.evaluations() / changes, outcomes.cost().value(), 1e-6);
    }
}
