package org.drexplorer.figure.race;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.TextTable;
import org.drexplorer.study.race.Entrant;
import org.drexplorer.study.race.Race;
import org.drexplorer.study.race.Standing;
import org.drexplorer.study.race.Verdict;

/** The race's measures, per step and per likelihood evaluation, with its verdict. */
public final class RaceTable {
    private RaceTable() {}

    /** A key such as C_phase is for programs. */
    private static String heading(Entrant entrant) {
        return entrant.name().replace("_", " + ");
    }

    /** Gives τ_int for the listed variables. */
    public static TextTable of(Race race, List<Standing> standings, List<Integer> variables) {
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Function<Standing, String>> row = (title, cell) -> rows.add(
                Stream.concat(Stream.of(title), standings.stream().map(cell)).toList());
        row.accept(Numbers.count(race.evaluations(), "evaluation") + " each", standing -> heading(standing.entrant()));
        if (standings.get(0).isTimed()) {
            row.accept("never reached the main mode", standing -> standing.never() + " of " + standing.replicates());
            row.accept(
                    "to the main mode: steps",
                    standing -> (standing.never() > 0 ? "≥ " : "")
                            + standing.stepsToMain().text());
            row.accept(
                    "to the main mode: evaluations",
                    standing -> (standing.never() > 0 ? "≥ " : "")
                            + standing.evaluationsToMain().text());
        } else {
            row.accept("replicates", standing -> Integer.toString(standing.replicates()));
        }
        for (int i : variables) {
            String symbol =
                    race.scenario().model().variables().get(i).quantity().symbol();
            row.accept(
                    "τ_int of " + symbol + ": steps",
                    standing -> standing.tauSteps(i).text());
            row.accept(
                    "τ_int of " + symbol + ": evaluations",
                    standing -> standing.tauEvaluations(i).text());
        }
        row.accept(
                "ESS per 1,000 steps",
                standing -> standing.essPerStep().times(1000).text());
        row.accept(
                "ESS per 1,000 evaluations",
                standing -> standing.essPerEvaluation().times(1000).text());
        int modes = standings.stream()
                .mapToInt(standing -> standing.weightErrors().size())
                .min()
                .orElse(0);
        if (modes > 0)
            row.accept(
                    "weight in the wrong mode (%)",
                    standing -> standing.misplacedWeight().times(100).text());
        for (int mode = 0; mode < modes && modes <= 7; mode++) {
            int m = mode;
            row.accept(
                    "… error in mode " + (mode + 1) + " (%)",
                    standing -> standing.weightErrors().get(m).times(100).text());
        }
        String tooShort = standings.stream()
                .filter(standing -> standing.tooShort() > 0)
                .map(standing -> heading(standing.entrant()) + " (" + standing.tooShort() + ")")
                .collect(Collectors.joining(", "));
        List<String> notes = new ArrayList<>(race.remarks());
        if (!tooShort.isEmpty())
            notes.add("Some replicates are shorter than 50 τ, so their τ_int is too low and their ESS too high: "
                    + tooShort + ".");
        boolean finished = race.isFinished();
        return new TextTable(
                (finished ? "" : "So far: ") + Verdict.of(standings).text(), rows, notes);
    }
}
