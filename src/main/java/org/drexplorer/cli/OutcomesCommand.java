package org.drexplorer.cli;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.internal.Origin;
import org.drexplorer.study.payoff.internal.Outcome;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.payoff.internal.Pool;
import org.drexplorer.study.payoff.internal.Pools;
import org.drexplorer.study.payoff.internal.Shares;
import org.drexplorer.targets.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "outcomes", description = "Print what becomes of the excursions from one mode.")
final class OutcomesCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A preset or a scenario file.")
    private String source = "";

    @Option(
            names = "--from",
            paramLabel = "MODE",
            description = "The letter of the mode to set out from. Default: the mode in which the scenario starts.")
    private @Nullable String from;

    @Mixin
    private ScenarioOptions options;

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        EvaluationCount count = new EvaluationCount();
        Pool pool = count.during(() -> {
            Scenario scenario = options.open(source, this);
            return withProgress("measuring", progress -> measure(scenario, progress));
        });
        Tuning tuning = pool.plan().tuning();
        if (!tuning.rule().isExact()) warn(List.of(Shares.NOT_NAIVE));
        if (json.wanted) printJson(pool, count.total());
        else printText(pool, count.total());
    }

    private Pool measure(Scenario scenario, Progress progress) {
        Model model = scenario.model().fixedFor("Counting outcomes");
        KnownModes modes = KnownModes.of(scenario);
        if (modes.count() < 2)
            throw new BadInput(source, "has only one mode that the search could find, so no excursion can change mode");
        int mode =
                from == null ? Origin.startingMode(modes, scenario.start()) : Origin.modeNamed(modes, "--from", from);
        Tuning tuning = scenario.prepared(scenario.inForceAt(scenario.steps()).tuning(), progress);
        model.expect("Counting outcomes", (double) Pools.budget(model));
        return Pools.fill(
                Pools.empty(Origin.of(modes, mode), Plan.only(tuning, OptionalInt.empty())),
                true,
                pool -> progress.reach((double) pool.work() / Pools.budget(model)));
    }

    private void printJson(Pool pool, long evaluations) {
        Shares shares = pool.shares();
        Map<String, Object> object = Json.object("from", pool.origin().letter());
        Outcome.ALL.forEach(outcome -> object.put(outcome.key(), Json.valueAndError(shares.of(outcome))));
        object.put("changed_mode", Json.valueAndError(shares.changed()));
        object.put("evaluations_per_change", shares.price().flatMap(Json::valueAndError));
        object.put("excursions", shares.excursions());
        object.put("likelihood_evaluations", evaluations);
        Json.print(out(), object);
    }

    private void printText(Pool pool, long evaluations) {
        Shares shares = pool.shares();
        Origin origin = pool.origin();
        out().println("Of 100 excursions from mode " + origin.letter() + " ("
                + origin.modes().place(origin.mode()) + "):");
        printTable(Outcome.ALL.stream()
                .map(outcome -> List.of("  " + outcome.label(), Shares.inHundred(shares.of(outcome))))
                .toList());
        out().println(Shares.inHundred(shares.changed()) + " change mode: " + shares.priceText() + ".");
        out().println("Measured on " + Numbers.count(shares.excursions(), "excursion") + ", with "
                + Numbers.count(evaluations, "evaluation") + " in all.");
    }
}
