package org.drexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.Exports;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.Tuned;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.study.tune.Finalist;
import org.drexplorer.study.tune.Tuner;
import org.drexplorer.study.tune.TunerResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tune", description = "Find the modes and the best way to sample them, and write that as a scenario.")
final class TuneCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A preset's name or a TOML file.")
    private String source = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The tuned scenario.")
    private Path file = Path.of("");

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description =
                    "The most likelihood evaluations to use (default: 800000, or 30000 with target.slow). It stops sooner once the result is clear.")
    private @Nullable String evaluations;

    @Option(
            names = "--cost",
            paramLabel = "COST",
            description = "The cost to minimise: evaluations (the default), steps or workers=N.")
    private String cost = CostMeasure.EVALUATIONS.word();

    @Option(names = "--weights", description = "Change Na and Nb alone, for the payoff of the stages after the first.")
    private boolean weights;

    @Option(
            names = "--lock",
            paramLabel = "KEY",
            description = "Do not tune this setting, such as delayed_rejection.stages, small_step or start.")
    private List<String> locked = new ArrayList<>();

    @Option(
            names = "--adopt",
            paramLabel = "NAME",
            description = "Write this finalist in place of the best: plain, paper, climbing or learned.")
    private @Nullable String adopt;

    @Mixin
    private ScenarioOptions options;

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        long asked = options("--evaluations", evaluations)
                .integer(
                        "--evaluations",
                        TuningSearch.USUAL_EVALUATIONS,
                        TuningSearch.FEWEST_EVALUATIONS,
                        TuningSearch.MOST_EVALUATIONS);
        if (adopt != null)
            options("--adopt", adopt).choice("--adopt", List.of("plain", "paper", "climbing", "learned"));
        if (weights && !locked.isEmpty())
            throw new BadInput("--weights changes Na and Nb alone, so it takes no --lock");
        CostMeasure measure = CostMeasure.parse(cost);
        if (weights && !measure.equals(CostMeasure.EVALUATIONS))
            throw new BadInput(
                    "--weights counts evaluations, so it takes no --cost; figure payoff-later draws the map for any cost");
        EvaluationCount opening = new EvaluationCount();
        Scenario scenario = opening.during(() -> options.openToTune(source, this));
        scenario.model().fixedFor("Tuning");
        Exports.checkTarget(file, Exports.inputsOf(scenario, options.files(source)));
        Tuning given = scenario.inForceAt(scenario.steps()).tuning();
        long usual = weights ? Payoff.affordable(scenario.model(), asked) : Tuner.usualBudget(scenario.model());
        long budget = evaluations == null ? usual : asked;
        scenario.model().expect("Tuning", (double) budget);
        if (weights) {
            tuneWeights(scenario, given, budget);
            return;
        }
        TunerResult result = withProgress(
                "tuning",
                progress -> Tuner.tune(
                        scenario,
                        given,
                        new LinkedHashSet<>(locked),
                        measure,
                        budget - opening.total(),
                        now -> progress.report(now.fraction())));
        Finalist adopted = adopt == null
                ? result.best()
                : result.finalists().stream()
                        .filter(finalist -> finalist.name().equals(adopt))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                "--adopt",
                                "'" + adopt + "' was not among the methods compared; --lock can rule a method out"));
        ScenarioFile.save(adopted.scenario(), file);
        warn(result.warnings());
        long spent = result.evaluations() + opening.total();
        if (json.wanted) {
            Json.print(out(), TunerReport.json(result, adopted, spent));
            return;
        }
        out().println(result.verdict());
        out().println();
        printTable(TunerReport.table(result));
        out().println();
        out().println(Numbers.count(spent, "likelihood evaluation") + "; the scenario with " + adopted.title()
                + " is in " + file);
    }

    private void tuneWeights(Scenario scenario, Tuning given, long budget) {
        Tuned tuned = withProgress(
                "tuning",
                progress -> TuningSearch.weights(scenario, given, budget, now -> progress.report(now.fraction())));
        ScenarioFile.save(scenario.tunedTo(tuned.tuning()), file);
        if (json.wanted) {
            Json.print(
                    out(),
                    Json.object(
                            "before", tuned.before().of(tuned.counted()).estimate(),
                            "after", tuned.after().of(tuned.counted()).estimate(),
                            "settings", TunerReport.settings(tuned.tuning()),
                            "likelihood_evaluations", tuned.evaluations(),
                            "verdict", tuned.verdict()));
            return;
        }
        out().println(tuned.verdict());
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "before", "after")));
        tuned.changes().keys().forEach(key -> rows.add(List.of(key, cell(given, key), cell(tuned.tuning(), key))));
        if (rows.size() > 1) printTable(rows);
        out().println(Numbers.count(tuned.evaluations(), "likelihood evaluation") + "; the scenario is in " + file);
    }

    private static String cell(Tuning tuning, String key) {
        return tuning.settings()
                .value(key)
                .map(value -> value instanceof Double number ? Numbers.plain(number, 12) : value.toString())
                .orElse("-");
    }
}
