package org.drexplorer.cli;

import java.util.Map;
import java.util.Optional;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.payoff.AdvisedPayoff;
import org.drexplorer.tuning.Advice;
import org.drexplorer.tuning.Losses;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "advise", description = "Recommend Na and Nb, by the recipe of section 3.3.")
final class AdviseCommand extends Subcommand {
    @Mixin
    private ShapeOptions shape;

    @Option(names = "--stages", required = true, paramLabel = "N", description = "The most stages of an excursion.")
    private String stages = "";

    @Option(
            names = "--tolerance",
            paramLabel = "LOSS",
            description = "The worst log loss of each kind to accept (default: -3.5).")
    private @Nullable String tolerance;

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        Jump.Triple jump = shape.with("0", "1");
        int count = LossesCommand.stageCount(stages);
        double tolerated =
                options("--tolerance", tolerance).number("--tolerance", Losses.DEFAULT_TOLERANCE, Losses.TOLERANCES);
        Advice advice = withProgress("searching", progress -> Advice.of(jump, count, tolerated, progress));
        Optional<AdvisedPayoff> payoff = advice.setting().map(setting -> AdvisedPayoff.onComb(setting.jump(), count));
        if (json.wanted) {
            Map<String, Object> object = Json.object(
                    "na",
                    advice.setting().map(setting -> setting.jump().na()).orElse(Double.NaN),
                    "nb",
                    advice.setting().map(setting -> setting.jump().nb()).orElse(Double.NaN));
            object.putAll(LossesCommand.json(advice.setting()
                    .map(Advice.Setting::losses)
                    .orElse(new Losses(
                            Double.NaN, Double.NaN, Estimate.UNDEFINED, Estimate.UNDEFINED, Estimate.UNDEFINED))));
            object.put("explanation", advice.steps());
            object.put(
                    "payoff_on_comb",
                    payoff.map(found -> Json.object(
                            "all",
                            found.payoff().all().ifKnown(),
                            "later",
                            found.payoff().later().ifKnown())));
            Json.print(out(), object);
        } else {
            advice.steps().forEach(out()::println);
            advice.setting().ifPresent(setting -> printTable(LossesCommand.rows(setting.losses())));
            payoff.ifPresent(found -> out().println(found.text("On an assumed comb of modes μ apart and σ₁/2 wide")
                    + " The recipe does not seek the best payoff; the tune command does."));
        }
    }
}
