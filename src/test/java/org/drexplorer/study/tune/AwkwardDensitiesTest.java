package org.drexplorer.study.tune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AwkwardDensitiesTest {
    private static final Path CASES = Path.of("src/test/resources/densities");

    @TempDir
    Path folder;

    static List<Benchmark> cases() throws IOException {
        return Benchmark.listedIn(CASES.resolve("answers.json"));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("cases")
    void theEvidenceIsRightAndOnlyAPileOnABoundIsWarnedOf(Benchmark awkward) {
        Benchmark.Outcome outcome = awkward.run(2, folder);
        assertEquals(0, outcome.evidenceError(), 0.03);
        assertEquals(
                awkward.name().equals("pressed-on-bound"),
                outcome.warned(),
                outcome.summary().get("warnings").toString());
        assertEquals(
                outcome.warned(), outcome.summary().get("warnings").toString().contains("piled against its max, 10"));
    }

    @Tag("slow")
    @Test
    void aFunnelIsSampledWhereItsWeightIs() throws IOException {
        Benchmark.Outcome outcome = Benchmark.named("eight-groups").run(1, folder);
        assertEquals(11.76, outcome.summary().at("/parameters/tau/mean").asDouble(), 0.7);
        assertEquals(7.05, outcome.summary().at("/parameters/mu/mean").asDouble(), 0.7);
        assertTrue(ScenarioFile.open(folder.resolve("tuned.toml").toString()).start()[1] > 0.1);
    }

    @Test
    void aFloorWhosePeakWasNeverHitIsNotCalledComplete() {
        Scenario floor = ScenarioFile.open(
                CASES.resolve("floor-1e10.toml").toString(),
                null,
                Settings.of("target.log_density", "if(abs(x - 3) + abs(y) < 1e-6, 0, -1e10)"));
        assertFalse(Learning.of(floor.model(), floor.start(), 1, 20_000, Progress.NONE)
                .modes()
                .complete());
    }

    @Test
    void aDensityThatIsZeroNearlyEverywhereGetsAdvice() {
        Shell.refused(
                "write the formula in logarithms",
                "tune",
                CASES.resolve("underflow.toml"),
                "--set",
                "target.log_density=log(exp(-(x - 3)^2 / 1e-30))",
                "--out",
                folder.resolve("tuned.toml"));
    }

    @Test
    void aClimbingChainMayTouchAnUndefinedBoundButNotAnUndefinedRegion() {
        Object[] climbing = {
            "run",
            CASES.resolve("inf-on-bound.toml"),
            "--set",
            "delayed_rejection.method=climbing",
            "--set",
            "delayed_rejection.probability=0.5",
            "--set",
            "parameter.p.jump.sigma=0.3",
            "--steps",
            300,
            "--out",
            folder.resolve("run")
        };
        Shell.ok(climbing);
        Shell.refused(
                "the log density is NaN at p = -",
                Stream.concat(Stream.of(climbing), Stream.of("--force", "--set", "parameter.p.min=-0.5"))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "max = 5.0, max = 10.0",
        "(x - 8), (x - 4)",
        "max = 5.0, 'max = 5.0\nprior = \"normal\"\nmean = 0\nsd = 2'"
    })
    void anEditedTargetLosesItsLearnedTable(String before, String after) throws IOException {
        Path saved = folder.resolve("saved.toml");
        Scenario scenario =
                ScenarioFile.open(CASES.resolve("stale.toml").toString(), null, Tuning.Method.LEARNED.setting());
        ScenarioFile.save(scenario.prepared(Progress.NONE), saved);
        String text = Files.readString(saved);
        Files.writeString(
                saved,
                text.replace("seed = 1", "seed = 2")
                        .replace("min = -5.0", "min = -5")
                        .replace("\n", "\r\n"));
        assertTrue(ScenarioFile.open(saved.toString()).tuning().isReady());
        Files.writeString(saved, text.replace(before, after));
        Scenario edited = ScenarioFile.open(saved.toString());
        assertFalse(edited.tuning().isReady());
        assertTrue(edited.warnings().toString().contains("changed since the table [learned] was fitted"));
    }

    @Test
    void aCountThatCannotChangeIsWarnedOfBeforeAndAfterTheRun() {
        assertTrue(Shell.ok("run", CASES.resolve("no-births.toml"), "--steps", 200, "--out", folder.resolve("run"))
                .err()
                .contains("cannot change"));
        assertTrue(Shell.ok("summary", folder.resolve("run"), "--json")
                .json()
                .get("warnings")
                .toString()
                .contains("cannot change"));
    }

    @Test
    void aNoisyModelIsCalledSoAndKeepsItsLearnedTable() {
        UniformRandomProvider noise = Streams.of(1, 0);
        LogDensity noisy = point -> -point[0] * point[0] / 2 + 0.1 * noise.nextDouble();
        Scenario scenario =
                ProgramScenario.of(Sampler.of(noisy).parameter(Parameter.bounded("x", -5, 5), 0, 1, new Jump.None()));
        List<String> told = new ArrayList<>();
        scenario.model().outside().orElseThrow().warnTo(told::addAll);
        LearnedKeys.checkIsOf(
                Learning.of(scenario.model(), scenario.start(), 1, 5000, Progress.NONE)
                        .modes(),
                scenario.model());
        assertEquals(1, told.size());
        assertTrue(told.get(0).startsWith("The model is noisy"));
    }

    @Test
    void aTableOfTooManyComponentsIsRefusedBeforeItIsParsed() throws IOException {
        Path huge = folder.resolve("huge.toml");
        // The list is never closed, which only the parser would notice.
        Files.writeString(huge, "# [[\nname = '[,'\n[learned]\ncomponents = [\n" + "[1, 1, 0, 1],\n".repeat(2001));
        Shell.refused(
                "line 4: this list is longer than the limit of 2,000 rows",
                "run",
                huge,
                "--out",
                folder.resolve("run"));
    }
}
