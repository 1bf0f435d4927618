package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.drexplorer.Explorer;
import org.drexplorer.TunedSampler;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.Tuning;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TuneCommandTest {
    @TempDir
    Path folder;

    private JsonNode tune(Object... args) {
        return Shell.ok(Stream.concat(
                                Stream.of("tune", "--json", "--out", folder.resolve("tuned.toml")), Stream.of(args))
                        .toArray())
                .json();
    }

    private Tuning tuned() {
        return ScenarioFile.open(folder.resolve("tuned.toml").toString()).tuning();
    }

    @Test
    void aFarOffTuningIsMendedWithinTheBudget() {
        JsonNode result =
                tune("comb", "--set", "parameter.x.jump.mu=0.42", "--evaluations", 300_000, "--adopt", "plain");
        double teeth = ((Jump.Triple) tuned().jumps().get(0)).mu() / 1.25;
        assertEquals(Math.max(1, Math.rint(teeth)), teeth, 0.03);
        assertEquals(List.of(Tuning.Method.PAPER, 1), List.of(tuned().method(), tuned().stages()));
        assertEquals(
                tuned().probability(),
                result.at("/settings/delayed_rejection.probability").asDouble());
        assertTrue(result.at("/after/mean").asDouble()
                > 5 * result.at("/before/mean").asDouble());
        assertTrue(result.at("/finalists/0/mean").asDouble()
                > 3 * result.at("/given/mean").asDouble());
        assertTrue(result.get("likelihood_evaluations").asLong() <= 300_000);
    }

    @Tag("slow")
    @Test
    void laterStagesPayPerStepAndNotPerEvaluation() {
        for (String cost : List.of("evaluations", "steps")) {
            JsonNode finalists = tune("islands", "--cost", cost, "--lock", Tuning.METHOD, "--evaluations", 300_000)
                    .get("finalists");
            assertEquals(
                    List.of("plain", "paper"),
                    finalists.findValuesAsText("name").subList(0, 2));
            assertEquals(
                    cost.equals("steps"),
                    finalists.at("/1/mean").asDouble() > finalists.at("/0/mean").asDouble(),
                    finalists.toString());
        }
    }

    @Test
    void theTunedChainVisitsEveryModeInItsRightShare() {
        tune("islands", "--set", "parameter.x.jump=false", "--set", "parameter.y.jump=false", "--evaluations", 500_000);
        Shell.ok("run", folder.resolve("tuned.toml"), "--out", folder.resolve("run"), "--steps", 20_000);
        JsonNode modes =
                Shell.ok("summary", folder.resolve("run"), "--json").json().get("modes");
        assertEquals(5, modes.size());
        double[] exact =
                ScenarioFile.open("islands").model().exact().orElseThrow().modeWeights();
        Arrays.sort(exact);
        for (int k = 0; k < 5; k++)
            assertEquals(exact[4 - k], modes.get(k).get("share").asDouble(), 0.03);
    }

    @Test
    void lockedSettingsStay() {
        tune(
                "mountains",
                "--evaluations",
                200_000,
                "--lock",
                Tuning.STAGES,
                "--lock",
                "parameter.x.jump.sigma2",
                "--lock",
                Tuning.PROBABILITY);
        assertEquals(
                List.of(12, 0.3, 0.02),
                List.of(tuned().stages(), ((Jump.Triple) tuned().jumps().get(0)).sigma2(), tuned().probability()));
        assertNotEquals(0.2, ((Jump.Triple) tuned().jumps().get(0)).na());
    }

    @Test
    void theWeightsAloneAreSearchedForTheLaterStages() {
        JsonNode result = tune("comb", "--weights", "--evaluations", 600_000);
        assertEquals(
                Set.of("parameter.x.jump.na", "parameter.x.jump.nb"),
                tuned().changesSince(ScenarioFile.open("comb").tuning()).keys());
        assertEquals(8, result.at("/after/mean").asDouble(), 2);
        assertTrue(result.at("/before/mean").asDouble() < 1.5
                && result.get("likelihood_evaluations").asLong() <= 600_000);
    }

    @Test
    void oneModeIsTunedToo() {
        JsonNode result = tune("banana");
        assertTrue(result.get("verdict").asText().contains("One mode holds")
                && result.at("/after/mean").isNull());
        assertEquals(Tuning.Method.LEARNED, tuned().method());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"lisa", "periodic", "formula", "islands"})
    void theSmallestBudgetIsKept(String preset) {
        assertTrue(tune(preset, "--evaluations", 10_000)
                        .get("likelihood_evaluations")
                        .asLong()
                <= 10_000);
    }

    @Tag("slow")
    @Test
    void theResultIsTheSameOnAnyNumberOfCores() throws Exception {
        for (int cores : new int[] {1, 5})
            assertEquals(
                    0,
                    Shell.start(
                                    folder,
                                    List.of("-XX:ActiveProcessorCount=" + cores),
                                    "tune",
                                    "formula",
                                    "--evaluations",
                                    150_000,
                                    "--out",
                                    cores + ".toml")
                            .waitFor());
        assertEquals(-1, Files.mismatch(folder.resolve("1.toml"), folder.resolve("5.toml")));
    }

    @Test
    void whatCannotBeSearchedIsRefused() {
        Path out = folder.resolve("x.toml");
        Shell.refused(
                "did you mean 'delayed_rejection.stages'?",
                "tune",
                "comb",
                "--out",
                out,
                "--lock",
                "delayed_rejection.stage");
        Shell.refused(
                "only one stage", "tune", "comb", "--out", out, "--weights", "--set", "delayed_rejection.stages=1");
        Shell.refused("evaluations, steps or workers=N", "tune", "comb", "--out", out, "--cost", "time");
        Shell.refused("must be from 10,000", "tune", "comb", "--out", out, "--evaluations", 5);
        Shell.refused("found only one", "figure", "payoff", "banana", "--out", folder.resolve("x.png"));
        assertFalse(Files.exists(out));
    }

    @Test
    void aProgramIsTunedInOneCallThatCountsEveryEvaluation() {
        AtomicLong calls = new AtomicLong();
        Sampler sampler = Sampler.of(p -> {
                    calls.incrementAndGet();
                    return Math.log(0.8 * Math.exp(-50 * p[0] * p[0]) + 0.2 * Math.exp(-50 * Math.pow(p[0] - 3, 2)));
                })
                .parameter(Parameter.bounded("x", -2, 5), 3, 0.1, new Jump.None());
        TunedSampler tuned = Explorer.tune(sampler, 100_000);
        // One more call checks the start.
        assertEquals((double) calls.get(), (double) tuned.evaluations(), 1);
        assertEquals(0, tuned.before().value());
        assertEquals(
                0.8,
                Arrays.stream(tuned.sampler().sample(20_000))
                                .filter(p -> p[0] < 1.5)
                                .count()
                        / 2e4,
                0.02);
    }
}
