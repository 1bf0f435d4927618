package org.drexplorer.targets.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.ModelServer;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums over a table, priors and fixed parameters. */
class WrittenModelTest {
    private static final String TABLE = "t,RV (m/s),e,who,gaps\n1,2.5,0.5,ann,\n2,-1,2,bob,7\n4,0.25,1,ann,8\n";

    @TempDir
    Path folder;

    private Path scenario(String formula, String keys) throws IOException {
        Files.writeString(folder.resolve("rows.csv"), TABLE);
        return Files.writeString(
                folder.resolve("model.toml"),
                "[target]\nkind = 'formula'\ndata = 'rows.csv'\nlog_density = '" + formula
                        + "'\n[[parameter]]\nname = 'k'\nmin = 3\nmax = 3\nstep = 1\n[[parameter]]\nname = 'a'\nmin = 0.5\nmax = 8\n"
                        + keys);
    }

    private Model model(String formula, String keys) throws IOException {
        return ScenarioFile.open(scenario(formula, keys).toString()).model();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a * k",
                "-t^2 + a^t - t^3",
                "(RV_m_s - a - 1 + t) / e / 2 * a",
                "if(t > a, log(t - a), -1)",
                "(1 < t <= a + 1) + (t == 4)",
                "max(a, t, e) + atan2(t, a) * cos(t)"
            })
    void aSumIsItsRowsWrittenOut(String term) throws IOException {
        List<String> names = List.of("t", "RV_m_s", "e", "a", "k");
        double expected = Stream.of(new double[] {1, 2.5, 0.5, 1.5, 3}, new double[] {2, -1, 2, 1.5, 3}, new double[] {
                    4, 0.25, 1, 1.5, 3
                })
                .mapToDouble(FormulaKind.function(term, names))
                .sum();
        assertEquals(expected, model("sum(" + term + ")", "").newDensity().at(new double[] {1.5}), 1e-12);
    }

    @Test
    void sumsNestAndAConstantKeepsItsNameOutsideThem() throws IOException {
        assertEquals(
                14.0 / 3 + Math.E,
                model("sum((t - sum(t) / sum(1))^2) + e", "").newDensity().at(new double[] {1}),
                1e-12);
    }

    @Test
    void aGapCostsARowOnlyInAColumnThatIsUsed() throws IOException {
        Scenario scenario = ScenarioFile.open(scenario("sum(gaps)", "").toString());
        assertEquals(15, scenario.model().newDensity().at(new double[] {1}));
        assertTrue(scenario.warnings().toString().contains("missing value"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "sum(time)||unknown name 'time', which is no parameter, and none of the columns",
                "t||'t' is a column, which has a value only inside sum",
                "sum(who)||line 2, who: 'ann' is not a number",
                "a|[[parameter]];name = 't';min = 0;max = 1|the column 't' has the name of the parameter t",
                "a|prior = 'normal';mean = 1|parameter.a.sd is missing",
                "a|sd = 1|belongs to prior",
                "a|prior = 'normal';mean = 100;sd = 0.1|the bounds hold none of this normal prior",
                "a|prior = 'log-uniform';periodic = true|a periodic parameter has a uniform prior",
                "a|[[parameter]];name = 'b';min = 0;max = 1;prior = 'log-uniform'|needs a min above 0"
            })
    void aMistakeIsNamed(String formula, String keys, String message) throws IOException {
        Shell.refused(
                message,
                "run",
                scenario(formula, keys == null ? "" : keys.replace(';', '\n')),
                "--out",
                folder.resolve("run"));
    }

    /** With the likelihood a, the evidence is the prior's mean. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "prior = 'uniform'|4.25",
                "prior = 'log-uniform'|2.705053",
                "prior = 'normal';mean = 0.5;sd = 1|1.297885"
            })
    void theEvidenceIsTheLikelihoodsMeanUnderThePrior(String keys, double mean) throws IOException {
        Shell.ok(
                "run",
                scenario("log(a)", keys.replace(';', '\n')),
                "--set",
                "delayed_rejection.method=learned",
                "--steps",
                4000,
                "--out",
                folder.resolve("run"));
        JsonNode evidence =
                Shell.ok("summary", folder.resolve("run"), "--json").json().get("log_evidence");
        assertEquals(
                Math.log(mean),
                evidence.get("value").asDouble(),
                4 * evidence.get("se").asDouble());
    }

    @Test
    void theTableTravelsWithARunAndAChangeToItIsNoticed() throws IOException {
        Path written = scenario("-sum((t - k * a)^2)", "prior = 'log-uniform'");
        Path saved = Files.createDirectory(folder.resolve("saved")).resolve("saved.toml");
        ScenarioFile.save(
                ScenarioFile.open(written.toString(), null, Tuning.Method.LEARNED.setting())
                        .prepared(Progress.NONE),
                saved);
        Files.delete(folder.resolve("rows.csv"));
        Shell.ok("run", saved, "--steps", 200, "--out", folder.resolve("whole"));
        Shell.ok("run", saved, "--steps", 120, "--out", folder.resolve("parts"));
        Shell.ok("resume", folder.resolve("parts"), "--steps", 80);
        assertEquals(-1, Files.mismatch(folder.resolve("whole/chain-1.csv"), folder.resolve("parts/chain-1.csv")));
        Scenario again = ScenarioFile.open(saved.toString());
        assertTrue(again.tuning().isReady());
        Files.writeString(Path.of(again.problem().data().source()), TABLE + "9,1,1,cy,1\n");
        assertFalse(ScenarioFile.open(saved.toString()).tuning().isReady());
    }

    @Test
    void aServerGetsItsFixedParameterAndThePriorIsAdded() throws IOException {
        try (ModelServer server = new ModelServer()) {
            Model model = ScenarioFile.open(
                            "python/example.toml",
                            null,
                            Settings.of("target.url", server.url())
                                    .with("parameter.x.min", 0.1)
                                    .with("parameter.x.max", 0.1)
                                    .with("parameter.y.min", 1.0)
                                    .with("parameter.y.max", Math.E)
                                    .with("parameter.y.start", 2.0)
                                    .with("parameter.y.prior", "log-uniform"))
                    .model();
            assertEquals(
                    ModelServer.TWO_PEAKS.at(new double[] {0.1, 2}) + Math.log((Math.E - 1) / 2),
                    model.newDensity().at(new double[] {2}),
                    1e-12);
        }
    }
}
