package org.drexplorer.cli;

import java.util.List;
import java.util.Map;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Tuning;
import org.drexplorer.tuning.Losses;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "losses", description = "Print the expected losses of a proposal.")
final class LossesCommand extends Subcommand {
    @Mixin
    private TripleOptions proposal;

    @Option(names = "--stages", required = true, paramLabel = "N", description = "The stage whose losses are wanted.")
    private String stages = "";

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        Jump.Triple jump = proposal.jump();
        int count = stageCount(stages);
        Losses losses = withProgress("simulating", progress -> Losses.precise(jump, count, progress));
        if (json.wanted) Json.print(out(), json(losses));
        else printTable(rows(losses));
    }

    static int stageCount(String text) {
        return (int) options("--stages", text).integer("--stages", 1, Tuning.MAX_STAGES);
    }

    /** JSON has no infinity, so an infinite loss is null and is named under "infinite". */
    static Map<String, Object> json(Losses losses) {
        return Json.object(
                "ap_closed_form",
                losses.closedForm(),
                "ap_ideal",
                losses.ideal(),
                "ap_measured",
                losses.measured().value(),
                "ap_measured_se",
                losses.measured().error(),
                "cpe",
                losses.cpe().value(),
                "cpe_se",
                losses.cpe().error(),
                "level_acceptance",
                losses.levelAcceptance().value(),
                "level_acceptance_se",
                losses.levelAcceptance().error(),
                "infinite",
                Double.isInfinite(losses.closedForm()) ? List.of("ap_closed_form") : List.of());
    }

    static List<List<String>> rows(Losses losses) {
        return List.of(
                List.of(
                        "AP loss, Eq. 13",
                        Double.isInfinite(losses.closedForm()) ? "infinite" : Numbers.pretty(losses.closedForm(), 5)),
                List.of("AP loss, ideal", Numbers.pretty(losses.ideal(), 5)),
                List.of("AP loss, measured", losses.measured().text()),
                List.of("CPE loss", losses.cpe().text()),
                List.of("level acceptance", losses.levelAcceptance().text()));
    }
}
