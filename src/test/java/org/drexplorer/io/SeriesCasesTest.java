package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.drexplorer.cli.Shell;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated series in the layouts of observers and archives, each with its known answer. */
class SeriesCasesTest {
    private static final Settings SINUSOID = Settings.of("target.harmonics", 1L);

    @TempDir
    Path folder;

    private static Path file(String name) {
        return Path.of("src/test/resources/cases/series", name);
    }

    private static Scenario open(String name, Settings settings) {
        return ScenarioFile.open("periodic", file(name), settings);
    }

    private static String said(Scenario scenario) {
        return String.join("\n", scenario.warnings()) + "\n"
                + String.join("\n", scenario.model().finding().orElseThrow().lines());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            other-error.csv          | 0.1887 | Columns:
            time-of-day.csv          | 0.1887 | time = jd
            bands.csv                | 1.6129 | 3 offsets
            bands-with-telescope.csv | 1.6129 | instrument =
            compact-dates.csv        | 0.0800 | date
            thousands.csv            | 0.0588 | thousands
            even-dates.csv           | 0.1370 | Nyquist frequency, 0.5
            even-daily.csv           | 0.1370 | Nyquist frequency, 0.5
            two-precise-nights.csv   | 0.2100 | Period
            asas3.txt                | 0.1887 | placeholder
            ipac.tbl                 | 0.1887 | error =
            vizier.tsv               | 0.1887 | error =
            vizier-text.txt          | 0.1887 | error =
            harps.rdb                | 0.1887 | error =
            aavso-fainter-than.csv   | 0.1887 | with a limit
            asassn.csv               | 0.1887 | with a limit
            aavso-quote-first.csv    | 0.1887 | 60 rows
            aavso-no-errors.csv      | 0.1887 | 60 rows
            aavso-blank-errors.csv   | 0.1887 | all rows are kept with equal weights
            lightkurve.csv           | 0.1887 | value = flux, error = flux_err
            gaia.csv                 | 1.6129 | 3 offsets
            semicolon-in-label.csv   | 0.0796 | Period
            """)
    void aFileOpensWithNoOptionAndGivesItsFrequency(String name, double frequency, String remark) {
        Scenario scenario = open(name, Settings.EMPTY);
        assertEquals(frequency, scenario.start()[0], 1e-3);
        String said = said(scenario);
        assertTrue(said.contains(remark), said);
        assertFalse(said.contains("Alternate cycles") || said.contains("No significant"), said);
    }

    /** The periods and their errors are from astropy's periodogram and least squares. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            atlas.txt            | 7.4127   | 0.0003   | value = uJy, error = duJy, band = F, flag = err
            ztf-two-objects.csv  | 0.612698 | 0.000003 | Left out: 612207300011519 (120 rows, steady within its errors)
            zero-error.csv       | 3.8620   | 0.0002   | (line 49; an error of 0 counts as none)
            aavso-headerless.csv | 87.36    | 0.06     | time = 1, value = 2, error = 3, band = 5, flag = 14
            rvbank.csv           | 18.420   | 0.002    | value = RV_mlc_nzp, error = e_RV_mlc_nzp
            aavso-discrepant.csv | 12.641   | 0.001    | 12 rows flagged in 'Validation Flag' left out
            gaia-wide.csv        | 0.573101 | 0.000003 | 144 rows
            jd-and-mjd.csv       | 2.71839  | 0.00007  | 65 Julian dates (JD) with 75 modified ones
            """)
    void anArchivesFileRunsWithNoOptionAndIsReadAlikeFromItsFolder(
            String name, double period, double error, String remark) {
        Path run = folder.resolve("run");
        Shell.ok("run", "periodic", "--data", file(name), "--steps", 20, "--out", run);
        JsonNode json = Shell.ok("summary", run, "--json").json();
        assertTrue(json.get("significant").asBoolean());
        assertEquals(period, json.at("/period/value").asDouble(), error);
        assertEquals(error, json.at("/period/sd").asDouble(), 0.5 * error);
        Scenario opened = DataFile.inspect(file(name)).open(Map.of());
        assertTrue(said(opened).contains(remark), said(opened));
        assertEquals(json.at("/period/value").asDouble(), 1 / opened.start()[0], 0.2 * error);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "trend.csv, target.trend = true, target.trend, true, 5.31",
        "eccentric.csv, A sinusoid fits badly, target.harmonics, 5, 380",
        "eclipsing.csv, twice the period, target.harmonics, 5, 0.8"
    })
    void aBetterModelIsSuggestedAndFindsThePeriod(String name, String hint, String key, String value, double period) {
        String said = said(open(name, SINUSOID));
        assertTrue(said.contains(hint), said);
        assertEquals(period, 1 / open(name, Settings.of(key, value)).start()[0], 0.02 * period);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"eccentric.csv, 380", "eclipsing.csv, 0.8"})
    void aSharpCurveGivesItsPeriodWithNoOption(String name, double period) {
        assertEquals(period, 1 / open(name, Settings.EMPTY).start()[0], 0.02 * period);
    }

    @Tag("slow")
    @Test
    void anOrbitThatHarmonicsFitBadlyGetsNoFirmError() {
        Path run = folder.resolve("run");
        Shell.ok("run", "periodic", "--data", file("eccentric.csv"), "--steps", 200, "--out", run);
        String said = Shell.ok("summary", run).out();
        assertTrue(said.contains("the period can be off by several times its error"), said);
    }

    @Tag("slow")
    @Test
    void aBoundAndADailyAliasAreNamed() {
        assertTrue(said(open("trend.csv", Settings.EMPTY)).contains("lower bound"));
        assertTrue(said(open("eccentric.csv", SINUSOID)).contains("daily alias"));
    }

    @Test
    void theSummaryOfNoiseLeadsWithNoSignal() {
        Path run = folder.resolve("run");
        Shell.ok("run", "periodic", "--data", file("noise-only.csv"), "--steps", 200, "--out", run);
        assertTrue(Shell.ok("summary", run).out().startsWith("No significant signal"));
        JsonNode json = Shell.ok("summary", run, "--json").json();
        assertEquals(0.59, json.get("false_alarm_probability").asDouble(), 0.02, "astropy's value");
        assertTrue(json.at("/period/sd").asDouble() > 0);
        assertTrue(json.at("/columns/time").isTextual());
    }

    @Test
    void aRunOfFormat2ReplaysAndResumesWithItsOwnArithmetic() throws IOException {
        Path saved = Path.of("src/test/resources/format-2/series");
        Path copy = Files.createDirectory(folder.resolve("copy"));
        try (Stream<Path> files = Files.list(saved)) {
            for (Path each : files.toList()) Files.copy(each, copy.resolve(each.getFileName()));
        }
        Shell.ok("resume", copy, "--steps", 100);
        Shell.ok("run", saved.resolve("scenario.toml"), "--steps", 300, "--out", folder.resolve("again"));
        assertEquals(
                Files.readAllLines(copy.resolve("chain-1.csv")),
                Files.readAllLines(folder.resolve("again/chain-1.csv")));
    }
}
