package org.drexplorer.figure.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.TextTable;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Outcomes;
import org.drexplorer.study.Tuning;
import org.drexplorer.tuning.Losses;

/**
 * The prediction beside what the chain did since its last retune, and beside a pinned setting.
 *
 * @deprecated {@link PinnedFigure} compares settings by their payoff.
 */
@Deprecated
public final class OutcomesTable {
    private OutcomesTable() {}

    public static TextTable of(Outcomes now, Optional<Outcomes> pinned, int parameter, Optional<Losses> losses) {
        List<List<String>> columns = new ArrayList<>();
        columns.add(List.of(
                "",
                "Na, Nb, stages",
                "excursions accepted (%)",
                "… after stage 1 (%)",
                "… of which changed mode (%)",
                "all accepted that changed mode (%)",
                "mean stage accepted, after stage 1",
                "evaluations for a change of mode"));
        losses.ifPresent(expected -> columns.add(
                predicted(now.tuning(), (Jump.Triple) now.tuning().jumps().get(parameter), expected)));
        columns.add(measured("measured", now, parameter));
        pinned.ifPresent(earlier -> columns.add(measured("pinned", earlier, parameter)));
        return new TextTable(
                "",
                IntStream.range(0, columns.get(0).size())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList())
                        .toList(),
                losses.isEmpty()
                        ? List.of()
                        : List.of(
                                "The prediction is only a guide: it assumes that the modes have equal heights, and that every big jump lands on one."));
    }

    private static List<String> predicted(Tuning tuning, Jump.Triple jump, Losses losses) {
        Estimate level = tuning.stages() == 1 ? Estimate.exact(0) : losses.levelAcceptance();
        double evaluations = 1 / tuning.probability() - 1 + tuning.stages();
        return List.of(
                "predicted",
                "",
                "",
                level.times(100).text(),
                Numbers.pretty(100 * (1 - jump.na()), 2),
                "",
                "",
                tuning.stages() == 1 ? "" : Numbers.pretty(evaluations / (level.value() * (1 - jump.na())), 2));
    }

    private static List<String> measured(String title, Outcomes outcomes, int parameter) {
        Tuning tuning = outcomes.tuning();
        String weights = tuning.jumps().get(parameter) instanceof Jump.Triple jump
                ? Numbers.pretty(jump.na(), 6) + ", " + Numbers.pretty(jump.nb(), 6)
                : "–, –";
        return List.of(
                title + " (n = " + Numbers.count(outcomes.excursions()) + ")",
                weights + ", " + tuning.stages(),
                outcomes.accepted().times(100).text(),
                outcomes.acceptedLater().times(100).text(),
                outcomes.changedModeLater().times(100).text(),
                outcomes.changedMode().times(100).text(),
                outcomes.laterStage().text(),
                Double.isInfinite(outcomes.cost().value())
                        ? "none in " + Numbers.count(outcomes.evaluations())
                        : outcomes.cost().text());
    }
}
