package org.drexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.Exports;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.SearchProgress;
import org.drexplorer.study.payoff.Tuned;
import org.drexplorer.study.payoff.TuningSearch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tune", description = "Search for the tuning with the best payoff, and write it as a scenario.")
final class TuneCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A preset's name or a TOML file.")
    private String source = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The tuned scenario.")
    private Path file = Path.of("");

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description =
                    "The most likelihood evaluations to use (default: 3000000; 300000 of a server, and 30000 of a slow model).")
    private @Nullable String evaluations;

    @Option(names = "--weights", description = "Change Na and Nb alone, for the payoff of the stages after the first.")
    private boolean weights;

    @Option(
            names = "--lock",
            paramLabel = "KEY",
            description = "Leave a setting as it is, such as delayed_rejection.stages.")
    private List<String> locked = new ArrayList<>();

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
        if (weights && !locked.isEmpty())
            throw new BadInput("--weights changes Na and Nb alone, so it takes no --lock");
        Scenario scenario = options.open(source, this);
        Exports.checkTarget(file, Exports.inputsOf(scenario, options.files(source)));
        Tuning given = scenario.inForceAt(scenario.steps()).tuning();
        long budget = evaluations == null ? Payoff.affordable(scenario.model(), asked) : asked;
        scenario.model().expect("The search", (double) budget);
        Tuned tuned = withProgress("tuning", progress -> {
            Consumer<SearchProgress> watcher = now -> progress.report(now.fraction());
            return weights
                    ? TuningSearch.weights(scenario, given, budget, watcher)
                    : TuningSearch.everything(scenario, given, new LinkedHashSet<>(locked), budget, watcher);
        });
        ScenarioFile.save(scenario.tunedTo(tuned.tuning()), file);
        Map<String, Object> settings = new LinkedHashMap<>();
        TuningSearch.keys(tuned.tuning())
                .forEach(key ->
                        settings.put(key, tuned.tuning().settings().value(key).orElseThrow()));
        if (json.wanted) {
            Json.print(
                    out(),
                    Json.object(
                            "before", tuned.before().of(tuned.counted()).estimate(),
                            "after", tuned.after().of(tuned.counted()).estimate(),
                            "settings", settings,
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
