package org.drexplorer.study.tune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.drexplorer.Seeds;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.Learning;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few targets of {@link TargetsBench}, on one seed. */
class BenchmarksTest {
    @TempDir
    Path folder;

    @Tag("slow")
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

    /** The search states the smallest basin that it finds 19 times in 20. At that rate, three misses in ten have a chance of 1.2%. */
    @Test
    void aNarrowModeIsFoundIfItsBasinIsLargerThanTheSearchSaysItCouldMiss() throws IOException {
        Scenario scenario =
                ScenarioFile.open(Benchmark.named("two-scales").file().toString());
        // The narrow mode outweighs the broad one within 1.17 of its peak, in a box of area 400.
        double basin = Math.PI * 1.17 * 1.17 / 400;
        List<LearnedModes> searches = Seeds.each(seed -> Learning.of(
                        scenario.model(), scenario.start(), seed, Learning.usualBudget(scenario.model()), Progress.NONE)
                .modes());
        searches.forEach(search -> assertTrue(search.smallestBasin() < basin, "it states " + search.smallestBasin()));
        assertTrue(
                searches.stream().filter(search -> search.modes().size() == 2).count() >= 8);
    }

    @Test
    void aSearchThatMayMissANeedleClaimsNoMoreThanItsClimbsAllowAndSaysSo() throws IOException {
        Benchmark.Outcome outcome = Benchmark.named("needle").run(1, folder);
        double stated = outcome.tuned().at("/search/smallest_basin").asDouble();
        // One climb in four starts from a random point, and only those say anything of the volume.
        assertEquals(3 / (outcome.tuned().at("/search/climbs").asDouble() / 4), stated, 0.05 * stated);
        String remarks = outcome.summary().get("remarks").toString();
        assertTrue(
                remarks.matches(".*could have missed a mode whose basin .* is under " + Numbers.pretty(100 * stated, 2)
                        + "%.*"),
                remarks);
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

    @Tag("slow")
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
