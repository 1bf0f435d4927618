package org.drexplorer.study.learn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.Explorer;
import org.drexplorer.ModelServer;
import org.drexplorer.Runs;
import org.drexplorer.Seeds;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.ParetoTail;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnedRunTest {
    private static final String LEARNED = "delayed_rejection.method=learned";
    private static final String TWO_SCALES = "src/test/resources/benchmarks/two-scales.toml";

    @TempDir
    Path folder;

    private JsonNode summary(String name) {
        return Shell.ok("summary", folder.resolve(name), "--json").json();
    }

    @Test
    void aRunSavesItsMixtureAndResumesToTheSameBytesAndEvidence() throws IOException {
        JsonNode counts = Shell.ok(
                        "run",
                        TWO_SCALES,
                        "--set",
                        LEARNED,
                        "--chains",
                        2,
                        "--steps",
                        3000,
                        "--out",
                        folder.resolve("whole"),
                        "--json")
                .json();
        assertTrue(counts.get("likelihood_evaluations").asLong()
                > counts.get("chain_evaluations").asLong() + 10_000);
        counts = Shell.ok(
                        "run",
                        folder.resolve("whole/scenario.toml"),
                        "--steps",
                        1100,
                        "--out",
                        folder.resolve("parts"),
                        "--json")
                .json();
        assertEquals(
                counts.get("chain_evaluations").asLong() + 2,
                counts.get("likelihood_evaluations").asLong());
        Shell.ok("resume", folder.resolve("parts"), "--steps", 1900);
        for (String file : List.of("chain-1.csv", "chain-2.csv", "scenario.toml", "checkpoint.toml"))
            assertEquals(
                    Files.readString(folder.resolve("whole").resolve(file)),
                    Files.readString(folder.resolve("parts").resolve(file)),
                    file);
        JsonNode heavier = summary("parts").at("/modes/0/weight");
        assertEquals(0.6, heavier.get("value").asDouble(), 4 * heavier.get("se").asDouble());
    }

    @Test
    void modesLearnedOfAnotherTargetAreNeverUsed() throws IOException {
        Path saved = folder.resolve("saved.toml");
        ScenarioFile.save(
                ScenarioFile.open("mountains", null, Tuning.Method.LEARNED.setting())
                        .prepared(Progress.NONE),
                saved);
        assertTrue(ScenarioFile.open(saved.toString(), null, Settings.of("seed", 2L))
                .tuning()
                .isReady());
        assertFalse(ScenarioFile.open(saved.toString(), null, Settings.of("parameter.x.max", 2.5))
                .tuning()
                .isReady());
        Files.writeString(saved, Files.readString(saved).replaceFirst("\nlow_weight = .*", "\nlow_weight = 0.4"));
        assertFalse(ScenarioFile.open(saved.toString()).tuning().isReady());
        // A table from before format 5 has no checksum.
        Files.writeString(saved, Files.readString(saved).replaceFirst("\ntarget_checksum = .*", ""));
        Shell.refused("fitted to another target", "run", saved, "--out", folder.resolve("run"));
    }

    @Test
    void aRetuneToTheLearnedStageIsSavedAndReplayed() {
        Scenario given = ScenarioFile.open("mountains").withSteps(600);
        Scenario retuned = given.retunedAt(
                200,
                given.prepared(given.tuning().with(Tuning.Method.LEARNED.setting(), given.model()), Progress.NONE));
        ScenarioFile.save(retuned, folder.resolve("retuned.toml"));
        Snapshot replayed = Run.of(
                        ScenarioFile.open(folder.resolve("retuned.toml").toString()), Progress.NONE)
                .snapshot();
        assertArrayEquals(Run.of(retuned, Progress.NONE).snapshot().point(), replayed.point());
        assertEquals(400, replayed.importance().get(0).draws());
        assertTrue(retuned.tunedTo(replayed.tuning())
                .withTarget(Settings.EMPTY)
                .tuning()
                .learned()
                .isEmpty());
    }

    @Test
    void theEvidenceScattersAsItsErrorBarSays() {
        Scenario scenario = ScenarioFile.open(
                        "src/test/resources/benchmarks/seam.toml", null, Tuning.Method.LEARNED.setting())
                .prepared(Progress.NONE)
                .withSteps(1500);
        List<Double> scores = Seeds.each(seed -> {
            Estimate log = Posterior.withoutModes(
                            Run.of(scenario.withSeed(seed), Progress.NONE).snapshot(), 0, 100)
                    .evidence()
                    .orElseThrow()
                    .logEvidence();
            return (log.value() + Math.log(20 * Math.PI)) / log.error();
        });
        // Each of these limits is passed by one χ² of 10 degrees in 2,000.
        double chiSquared = scores.stream().mapToDouble(score -> score * score).sum();
        assertTrue(chiSquared > 1.26 && chiSquared < 31.4, scores.toString());
    }

    @Test
    void aMixtureThatIsFarTooNarrowGetsAWarningAndNoEvidence() throws IOException {
        Files.writeString(
                folder.resolve("narrow.toml"),
                """
                [target]
                kind = "formula"
                log_density = "-(x^2 + y^2 + z^2) / 2"
                [delayed_rejection]
                method = "learned"
                [learned]
                complete = true
                mode_weights = [1]
                peak_log_densities = [0]
                peaks = [[0, 0, 0]]
                components = [[1, 1, 0, 0, 0, 0.2, 0, 0.2, 0, 0, 0.2]]
                """
                        + Stream.of("x", "y", "z")
                                .map(name -> "[[parameter]]\nname = \"" + name + "\"\nmin = -500\nmax = 500\n")
                                .collect(Collectors.joining()));
        Shell.ok("run", folder.resolve("narrow.toml"), "--steps", 5000, "--out", folder.resolve("run"));
        assertTrue(summary("run").get("log_evidence").isNull());
        assertTrue(summary("run").get("warnings").toString().contains("Pareto k"));
        Files.writeString(
                folder.resolve("narrow.toml"),
                Files.readString(folder.resolve("narrow.toml")).replace("0, 0, 0.2]]", "0, 0, 0]]"));
        Shell.refused(
                "line 11, learned.components: a component's width",
                "run",
                folder.resolve("narrow.toml"),
                "--out",
                folder.resolve("bad"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0.3, 0.9})
    void theParetoShapeIsRecovered(double shape) {
        Seeds.of(seed -> ParetoTail.shape(Streams.of(seed, 0)
                        .doubles(3000)
                        .map(u -> (Math.pow(u, -shape) - 1) / shape)
                        .sorted()
                        .toArray()))
                .assertAgrees(shape, 0.03);
    }

    @Test
    void aChainThatMixesWellInOneModeIsToldOfTheOther() {
        Shell.ok("run", TWO_SCALES, "--steps", 5000, "--out", folder.resolve("run"));
        JsonNode summary = summary("run");
        assertEquals("{\"count\":2,\"visited\":1}", summary.get("known_modes").toString());
        assertTrue(
                summary.get("warnings")
                        .toString()
                        .matches(".*miss 1 of the 2 known modes, with about (38|39|40|41|42)% of the weight.*"),
                summary.toString());
    }

    @Test
    void aChainThatNeverMovedIsToldSo() {
        Shell.ok(
                "run",
                "mountains",
                "--set",
                "parameter.x.step=1e9",
                "--set",
                "delayed_rejection.probability=0",
                "--steps",
                200,
                "--out",
                folder.resolve("run"));
        assertTrue(summary("run").at("/warnings/0").asText().startsWith("The chain never moved in 200 steps"));
    }

    @Test
    void aTargetWithoutDensityAtItsCentreNeedsNoStart() {
        Scenario scenario =
                ScenarioFile.open(TWO_SCALES, null, Settings.of("target.log_density", "log(max(0, x2 - x1 - 5))"));
        assertTrue(scenario.start()[1] - scenario.start()[0] > 5);
    }

    @Test
    void aProgramsLearnedSamplerGivesTheChainOfItsRunFolder() {
        Sampler sampler = Explorer.learn(Sampler.of(ModelServer.TWO_PEAKS)
                .parameter(Parameter.bounded("x", -1, 2.5), 1.25, 0.1, new Jump.None())
                .parameter(Parameter.bounded("y", -5, 5), 0, 1, new Jump.None()));
        Runs.start(sampler, 300, folder.resolve("run"));
        Runs.resume(ModelServer.TWO_PEAKS, 1700, folder.resolve("run"));
        assertArrayEquals(
                sampler.sample(2000)[1999],
                RunFolder.open(folder.resolve("run"), Progress.NONE)
                        .chains()
                        .get(0)
                        .point(1999));
        assertEquals(
                Math.log(0.1 * 2 * Math.PI / 35),
                summary("run").at("/log_evidence/value").asDouble(),
                0.03);
    }

    @Tag("slow")
    @Test
    void aServersWorkersChangeNeitherTheMixtureNorTheChain() throws IOException {
        try (ModelServer server = new ModelServer()) {
            for (int workers : new int[] {1, 3})
                Shell.ok(
                        "run",
                        "python/example.toml",
                        "--set",
                        "target.url=" + server.url(),
                        "--set",
                        "target.slow=true",
                        "--set",
                        "target.workers=" + workers,
                        "--set",
                        LEARNED,
                        "--steps",
                        200,
                        "--out",
                        folder.resolve("run" + workers));
        }
        assertEquals(-1, Files.mismatch(folder.resolve("run1/chain-1.csv"), folder.resolve("run3/chain-1.csv")));
        assertEquals(2, summary("run3").at("/known_modes/visited").asInt());
    }
}
