package org.drexplorer.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drexplorer.figure.race.RaceTable;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.race.Cost;
import org.drexplorer.study.race.Race;
import org.drexplorer.study.race.Standing;
import org.drexplorer.study.race.Verdict;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Race big jumps, delayed rejection, climbing, a learned mixture and parallel tempering at equal cost.")
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A preset's name or a TOML file.")
    private String source = "";

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "Likelihood evaluations in each replicate (default: 300000).")
    private String evaluations = "300000";

    @Option(names = "--replicates", paramLabel = "N", description = "Replicates of each sampler (default: 8).")
    private @Nullable String replicates;

    @Option(
            names = "--most-replicates",
            paramLabel = "N",
            description =
                    "While there is no clear winner, add replicates up to N (default: 32, or no more if --replicates is given).")
    private @Nullable String mostReplicates;

    @Mixin
    private ScenarioOptions options;

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        SettingsReader numbers =
                options("--evaluations", evaluations, "--replicates", replicates, "--most-replicates", mostReplicates);
        long budget = numbers.integer("--evaluations", Race.FEWEST_EVALUATIONS, Race.MOST_EVALUATIONS);
        int repeats = (int) numbers.integer("--replicates", 8, 1, Race.MOST_REPLICATES);
        int most = (int) numbers.integer(
                "--most-replicates",
                replicates == null ? Race.USUAL_GROWTH * (long) repeats : repeats,
                repeats,
                Race.MOST_REPLICATES);
        Scenario scenario = options.open(source, this);
        scenario.model().fixedFor("The race").expect("The race", Race.cost(budget, repeats));
        Race race = withProgress(
                "racing",
                withProgress("tuning", progress -> Race.withTuned(scenario, budget, repeats, most, progress))::run);
        List<Standing> standings = race.standings();
        List<Variable> variables = scenario.model().variables();
        if (json.wanted) {
            Map<String, Object> samplers = new LinkedHashMap<>();
            standings.forEach(standing -> samplers.put(standing.entrant().name(), json(standing, variables)));
            standings.stream()
                    .filter(standing -> standing.entrant().chosen())
                    .forEach(standing -> samplers.put("tuned", json(standing, variables)));
            Verdict verdict = Verdict.of(standings);
            warn(race.remarks());
            Json.print(
                    out(),
                    Json.object(
                            "samplers",
                            samplers,
                            "winner",
                            verdict.winner(),
                            "verdict",
                            verdict.text(),
                            "tuning_evaluations",
                            race.tuningCost(),
                            "learning_evaluations",
                            race.learningCost()));
        } else {
            out().println(Verdict.of(standings).headline());
            out().println();
            standings.forEach(standing -> out().println(standing.entrant().name() + ": "
                    + standing.entrant().title() + "; " + standing.entrant().description()));
            out().println();
            print(RaceTable.of(
                    race,
                    standings,
                    IntStream.range(0, variables.size()).boxed().toList()));
        }
    }

    private static Map<String, Object> json(Standing standing, List<Variable> variables) {
        Map<String, Object> perStep = new LinkedHashMap<>();
        Map<String, Object> perEvaluation = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            perStep.put(variables.get(i).name(), standing.tauSteps(i));
            perEvaluation.put(variables.get(i).name(), standing.tauEvaluations(i));
        }
        Map<String, Object> medians = new LinkedHashMap<>();
        for (Cost cost : Cost.judging(List.of(standing)))
            medians.put(
                    SettingsReader.wordFor(cost),
                    Json.object(
                            "median",
                            cost.median(standing),
                            "low",
                            cost.interval(standing).min(),
                            "high",
                            cost.interval(standing).max()));
        return Json.object(
                "title",
                standing.entrant().title(),
                "costs",
                medians,
                "description",
                standing.entrant().description(),
                "likelihood_evaluations",
                standing.evaluations().value(),
                "steps",
                standing.steps().value(),
                "replicates",
                standing.replicates(),
                "never_reached_main_mode",
                standing.never(),
                "too_short_for_tau",
                standing.tooShort(),
                "steps_to_main_mode",
                standing.stepsToMain(),
                "evaluations_to_main_mode",
                standing.evaluationsToMain(),
                "tau_int_steps",
                perStep,
                "tau_int_evaluations",
                perEvaluation,
                "ess_per_step",
                standing.essPerStep(),
                "ess_per_evaluation",
                standing.essPerEvaluation(),
                "mode_weight_errors",
                standing.weightErrors());
    }
}
