package org.drexplorer.study.tune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drexplorer.cli.Shell;
import org.drexplorer.study.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few targets of {@link TargetsBench}, on one seed. */
class BenchmarksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"small-basin, 2", "shells-2, 2", "units, 2", "seam, 2"})
    void namesAndBoundsGiveTheRightPosterior(String name, int modes) throws IOException {
        Benchmark.Outcome outcome = Benchmark.named(name).run(1, folder);
        assertEquals(modes, outcome.tuned().at("/search/modes").asInt());
        assertEquals(modes, outcome.summary().at("/known_modes/visited").asInt());
        assertTrue(
                outcome.evaluations() <= 150_000 && outcome.modeError() <= 0.03 && outcome.leastEss() >= 2000,
                outcome.toString());
        assertEquals(0, outcome.evidenceError(), 0.05);
        assertFalse(outcome.warned(), outcome.toString());
        assertEquals(
                List.of("plain", "paper", "climbing", "learned"),
                outcome.tuned().get("finalists").findValuesAsText("name"));
    }

    @Test
    void aNeedleIsFoundOrLiesWithinWhatTheSearchSaysItCouldMiss() throws IOException {
        Benchmark.Outcome outcome = Benchmark.named("needle").run(1, folder);
        // The needle outweighs the broad mode within 0.12 of its peak, in a box of area 400.
        double basin = Math.PI * 0.12 * 0.12 / 400;
        assertTrue(outcome.modeError() < 0.03
                || outcome.tuned().at("/search/smallest_basin").asDouble() > basin);
        assertTrue(outcome.summary().get("remarks").toString().contains("could have missed a mode"));
    }

    @Test
    void aSearchThatRunsOutSaysSoInTheTunerAndInTheSummary() throws IOException {
        Path tuned = folder.resolve("tuned.toml");
        Shell result = Shell.ok(
                "tune", Benchmark.named("log-gamma").file(), "--evaluations", 10_000, "--out", tuned, "--json");
        assertFalse(result.json().at("/search/complete").asBoolean());
        assertTrue(result.err().contains("incomplete"));
        Shell.ok("run", tuned, "--steps", 500, "--out", folder.resolve("run"));
        assertTrue(Shell.ok("summary", folder.resolve("run"), "--json")
                .json()
                .get("warnings")
                .toString()
                .contains("incomplete"));
    }

    @Test
    void withoutTheLearnedStageTheJumpsLinkTwoRings() throws IOException {
        Path tuned = folder.resolve("tuned.toml");
        Shell.ok(
                "tune",
                Benchmark.named("shells-2").file(),
                "--lock",
                Tuning.METHOD,
                "--out",
                tuned,
                "--evaluations",
                200_000);
        Shell.ok("run", tuned, "--steps", 60_000, "--out", folder.resolve("run"));
        JsonNode summary = Shell.ok("summary", folder.resolve("run"), "--json").json();
        assertTrue(summary.get("log_evidence").isNull());
        summary.get("modes").forEach(mode -> assertEquals(0.5, mode.get("share").asDouble(), 0.05));
    }
}
