package org.drexplorer.study.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains that look settled and are not. */
class FlatteryTest {
    @TempDir
    Path folder;

    private JsonNode summary(String name, Object... options) {
        Shell.ok(Stream.concat(Stream.of("run", "--out", folder.resolve(name)), Stream.of(options))
                .toArray());
        return Shell.ok("summary", folder.resolve(name), "--json").json();
    }

    @Test
    void scatteredStartsShowWhatASharedOneHides() {
        Object[] stuck = {"comb", "--chains", 6, "--steps", 5000, "--set", "delayed_rejection.probability=0"};
        JsonNode shared = summary("shared", stuck);
        assertTrue(shared.at("/parameters/x/r_hat").asDouble() < 1.02
                && shared.get("remarks").toString().contains("started at the same point"));
        JsonNode scattered = summary(
                "scattered",
                Stream.concat(Stream.of(stuck), Stream.of("--set", "starts=scattered"))
                        .toArray());
        assertTrue(scattered.at("/parameters/x/r_hat").asDouble() > 1.3);
        assertFalse(scattered.get("remarks").toString().contains("started at the same point"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lisa", "formula"})
    void aScatteredChainIsTheSameHoweverManyRunAndHoweverItIsResumed(String preset) throws IOException {
        Shell.ok(
                "run",
                preset,
                "--set",
                "starts=scattered",
                "--chains",
                3,
                "--steps",
                200,
                "--out",
                folder.resolve("a"));
        Shell.ok("run", folder.resolve("a/scenario.toml"), "--chains", 2, "--steps", 50, "--out", folder.resolve("b"));
        Shell.ok("resume", folder.resolve("b"), "--steps", 150);
        assertEquals(-1, Files.mismatch(folder.resolve("a/chain-2.csv"), folder.resolve("b/chain-2.csv")));
    }

    @Test
    void aFarHigherPeakIsNamedByRunResumeAndSummary() {
        String remark = "No chain has reached the highest peak known, at frequency ≈ 313797.5";
        assertTrue(Shell.ok("run", "lisa", "--steps", 500, "--set", "delayed_rejection.probability=0", "--out", folder)
                .err()
                .contains(remark));
        assertTrue(Shell.ok("resume", folder, "--steps", 10).err().contains(remark));
        assertTrue(Shell.ok("summary", folder).out().contains(remark));
        assertFalse(Shell.ok("run", "lisa", "--steps", 20_000, "--out", folder, "--force")
                .err()
                .contains("No chain"));
    }

    @Test
    void theSuggestedBurnInLeavesOutTheSecondaryMode() {
        List<Samples> chains = Run.of(ScenarioFile.open("lisa").withSteps(15_000), Progress.NONE)
                .snapshot()
                .chains();
        BurnIn burnIn = BurnIn.of(chains, 0).orElseThrow();
        int escape = IntStream.range(0, 15_000)
                .filter(row -> chains.get(0).value(row, 0) < 313798)
                .findFirst()
                .orElseThrow();
        assertTrue(burnIn.steps() > escape && burnIn.steps() < escape + 1000, burnIn + " for an escape at " + escape);
        assertEquals(53, burnIn.depth(), 6);
        assertEquals(Optional.empty(), BurnIn.of(chains, burnIn.steps()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mountains", "comb", "islands", "banana", "formula", "periodic"})
    void aChainThatMixesGetsNoWarning(String preset) {
        Snapshot run =
                Run.of(ScenarioFile.open(preset).withSteps(5000), Progress.NONE).snapshot();
        assertEquals(Optional.empty(), BurnIn.of(run.chains(), 0));
        assertEquals(
                Optional.empty(),
                HighestPeak.of(run.model()).orElseThrow().missedBy(HighestPeak.reached(run.chains(), 0)));
    }
}
