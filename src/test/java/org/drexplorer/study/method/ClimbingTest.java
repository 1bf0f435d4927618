package org.drexplorer.study.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Chain;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.diagnosis.HighestPeak;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClimbingTest {
    @TempDir
    Path folder;

    private static Scenario climbing(String preset, double probability) {
        return ScenarioFile.open(preset, null, Tuning.Method.CLIMBING.setting().with(Tuning.PROBABILITY, probability));
    }

    @Tag("slow")
    @Test
    void inTwelveDimensionsTheWeightsAreRight() {
        Scenario scenario = climbing("islands12", 0.3).withSteps(40_000);
        Samples chain = Run.of(scenario, Progress.NONE).snapshot().chains().get(0);
        ExactAnswer exact = scenario.model().exact().orElseThrow();
        for (int mode = 0; mode < 5; mode++) {
            int wanted = mode;
            Summary share = Summary.of(IntStream.range(0, chain.size())
                    .mapToDouble(row -> exact.modeOf(chain.point(row)) == wanted ? 1 : 0)
                    .toArray());
            assertEquals(exact.modeWeights()[mode], share.mean(), 4.5 * share.mcseMean());
            assertTrue(share.mcseMean() < 0.025);
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"lisa", "mountains", "comb", "islands", "banana", "periodic", "formula", "islands12"})
    void everyTargetClimbsAndResumesToTheSameRows(String preset) throws IOException {
        ScenarioFile.save(climbing(preset, 0.3).withSteps(600), folder.resolve("s.toml"));
        Shell.ok("run", folder.resolve("s.toml"), "--out", folder.resolve("whole"));
        Shell.ok("run", folder.resolve("s.toml"), "--steps", 250, "--out", folder.resolve("parts"));
        Shell.ok("resume", folder.resolve("parts"), "--steps", 350);
        assertEquals(-1, Files.mismatch(folder.resolve("whole/chain-1.csv"), folder.resolve("parts/chain-1.csv")));
        assertTrue(Shell.ok("summary", folder.resolve("whole"), "--json")
                        .json()
                        .at("/accepted_by_stage/2")
                        .asInt()
                > 0);
    }

    /** One step from draws of LISA's main mode, by a long chain of small steps, must leave their mean log density alone. */
    @Tag("slow")
    @Test
    void onLisaTheProfileClimbDoesNotDriftAndItsWorkIsCounted() {
        Scenario lisa = climbing("lisa", 0);
        Scenario settled =
                lisa.startingAt(HighestPeak.of(lisa.model()).orElseThrow().top().point());
        Move move = lisa.tuning()
                .with(Settings.of(Tuning.PROBABILITY, 1.0).with(JumpKeys.weights("frequency", 1, 0.5)), lisa.model())
                .move(lisa.problem().smallStep());
        Chain chain = new Chain(settled, 0);
        Target target = lisa.model().newTarget();
        UniformRandomProvider random = Streams.of(5, 0);
        SummaryStatistics change = new SummaryStatistics();
        int moved = 0;
        for (int k = -10; k < 2000; k++) {
            for (int small = 0; small < 60; small++) chain.step();
            Step step = move.step(chain.state(), target, random);
            if (k >= 0)
                change.addValue(step.state().logDensity() - chain.state().logDensity());
            if (step.stage() == 2) moved++;
        }
        assertEquals(0, change.getMean(), 4.5 * Estimate.meanOf(change).error());
        assertTrue(moved > 100, "moved " + moved);
        assertTrue(target.evaluations() > 40 * 2000, "evaluations " + target.evaluations());
    }

    @Test
    void aProgramGetsTheSameChainAndEveryCallIsCounted() {
        AtomicLong calls = new AtomicLong();
        Sampler sampler = Sampler.of(p -> {
                    calls.incrementAndGet();
                    return 3 * Math.cos(3 * p[0]) - p[1] * p[1];
                })
                .parameter(Parameter.periodic("angle", 0, 2 * Math.PI), 1, 0.3, new Jump.Single(2))
                .parameter(Parameter.bounded("y", -1, 4), 0, 1, new Jump.None())
                .climbing(0.2);
        Scenario scenario = ProgramScenario.of(sampler).withSteps(500);
        calls.set(0);
        Snapshot run = Run.of(scenario, Progress.NONE).snapshot();
        assertEquals(calls.get(), run.counts().evaluations());
        assertArrayEquals(sampler.sample(500)[499], run.point());
    }

    @Test
    void theSketchMultipliesOutToTheSamplersAlpha() {
        Scenario scenario = climbing("islands", 1);
        Chain chain = new Chain(scenario, 0);
        List<Excursion> climbed = Stream.generate(() -> chain.step().excursion())
                .limit(300)
                .filter(excursion -> excursion.stages() == 2)
                .toList();
        for (Excursion excursion : climbed) {
            Sketch sketch = scenario.tuning().rule().sketch(excursion).orElseThrow();
            double log = sketch.factors().stream()
                    .mapToDouble(factor -> factor.logAbove() - factor.logBelow())
                    .filter(ratio -> !Double.isNaN(ratio))
                    .sum();
            assertEquals(excursion.alpha()[1], Math.min(1, Math.exp(log)), 1e-12);
            assertEquals(
                    excursion.accepted(),
                    sketch.beats().get(sketch.beats().size() - 1).words().endsWith("is accepted."));
        }
        assertTrue(climbed.size() > 200);
    }

    @Tag("slow")
    @Test
    void inTwelveDimensionsTheTunerFindsItAheadOfBlindJumps() {
        JsonNode tuned = Shell.ok(
                        "tune",
                        "islands12",
                        "--set",
                        "delayed_rejection.method=paper",
                        "--lock",
                        Tuning.PROBABILITY,
                        "--evaluations",
                        600_000,
                        "--out",
                        folder.resolve("t.toml"),
                        "--json")
                .json();
        assertEquals("climbing", tuned.at("/settings/delayed_rejection.method").asText());
        assertTrue(tuned.get("verdict").asText().startsWith("Best: the climbing stage"), tuned.toString());
    }

    @Test
    void islandsCanLoseAndGainDimensions() {
        Scenario twelve = ScenarioFile.open("islands12");
        assertEquals(3, twelve.withTarget(Settings.of("target.dimensions", "3")).start().length);
        assertEquals(
                20,
                twelve.withTarget(Settings.of("target.dimensions", "20"))
                        .tuning()
                        .jumps()
                        .size());
        Shell.refused("must be from 2 to 20", "run", "islands", "--set", "target.dimensions=21", "--out", folder);
        Shell.refused("method has none", "figure", "alpha-table", "islands12", "--out", folder.resolve("a.png"));
    }
}
