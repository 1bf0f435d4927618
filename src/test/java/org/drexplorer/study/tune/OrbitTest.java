package org.drexplorer.study.tune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.drexplorer.Reference;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.study.payoff.KnownModes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orbits fitted to radial velocities, whose likelihoods have thousands of peaks. */
class OrbitTest {
    @TempDir
    Path folder;

    private JsonNode summary() {
        return Shell.ok("summary", folder.resolve("run"), "--json").json();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"narrow-peak, 1", "rival-peaks, 0.509"})
    void namesAndBoundsGiveTheWeightsAndTheEvidence(String name, double heaviest) throws IOException {
        Benchmark.Outcome outcome = Benchmark.named(name).run(1, folder);
        assertTrue(
                outcome.evaluations() < 600_000 && outcome.modeError() < 0.05 && !outcome.warned(), outcome.toString());
        assertEquals(0, outcome.evidenceError(), 0.1);
        assertEquals(heaviest, outcome.summary().at("/modes/0/share").asDouble(), 0.05);
    }

    @Tag("slow")
    @Test
    void theTableOfModesGivesAFaintPeakItsOwnWeightAlone() throws IOException {
        Benchmark.Outcome outcome = Benchmark.named("weak-signal").run(1, folder);
        assertEquals(0, outcome.modeError(), 0.05);
        assertEquals(0, outcome.evidenceError(), 0.1);
        LearnedModes learned = ScenarioFile.open(folder.resolve("tuned.toml").toString())
                .tuning()
                .learned()
                .orElseThrow();
        Map.of(new Range(3.72, 4.09), 0.053, new Range(14.6, 22.2), 0.165)
                .forEach((periods, weight) -> assertEquals(
                        weight,
                        learned.modes().stream()
                                .filter(mode -> periods.contains(mode.peak().point()[0]))
                                .mapToDouble(LearnedModes.Mode::weight)
                                .sum(),
                        0.05));
    }

    @Test
    void aSearchThatIsCutShortGivesALowerBoundAndNoErrorBar() throws IOException {
        Path tuned = folder.resolve("tuned.toml");
        Shell.ok(
                "tune",
                Benchmark.named("rival-peaks").file(),
                "--evaluations",
                60_000,
                "--adopt",
                "learned",
                "--out",
                tuned);
        Shell.ok("run", tuned, "--steps", 3000, "--out", folder.resolve("run"));
        JsonNode summary = summary();
        assertTrue(summary.get("log_evidence_is_lower_bound").asBoolean());
        assertTrue(summary.at("/log_evidence/se").isNull()
                && summary.at("/modes/0/weight").isNull());
        assertTrue(summary.at("/log_evidence/value").asDouble() < -199.688 + 0.1);
        assertTrue(Shell.ok("summary", folder.resolve("run")).out().contains("ln Z ≥ "));
    }

    @Tag("slow")
    @Test
    void thePresetFindsItsPlanetAndSoDoesThePageByEye() {
        Shell.ok("run", "orbit", "--steps", 3000, "--out", folder.resolve("run"));
        JsonNode period = summary().at("/parameters/P");
        assertEquals(17.3, period.get("mean").asDouble(), 4 * period.get("sd").asDouble());
        assertEquals("[]", summary().get("warnings").toString());
        assertEquals(17.3, KnownModes.of(ScenarioFile.open("orbit")).named().start(0)[0], 0.05);
    }

    /** HD 164922 (Fulton et al. 2016), whose table has a column of words and one with gaps. The evidence is by quadrature. */
    @Tag("slow")
    @Test
    void realVelocitiesGiveTheirPlanet() {
        Shell.ok(
                "run",
                "orbit",
                "--data",
                Reference.publicData("series/HD164922.txt"),
                "--set",
                "target.log_density=-0.5 * sum((mnvel - offset - K * cos(2 * pi * (time - 2456000) / P + phase))^2 / (errvel^2 + jitter^2) + log(2 * pi * (errvel^2 + jitter^2)))",
                "--steps",
                5000,
                "--out",
                folder.resolve("run"));
        JsonNode summary = summary();
        assertEquals(1200, summary.at("/parameters/P/mean").asDouble(), 15);
        // The quadrature gave −1076.388 for periods of 1.25 to 10,000 days, K up to 30, offsets within ±50 and jitters
        // up to 15.
        double volumes = Math.log(Math.log(8000) / Math.log(5000 / 1.5) * 0.3 * 0.5 * 0.5);
        assertEquals(-1076.388 + volumes, summary.at("/log_evidence/value").asDouble(), 0.05);
    }
}
