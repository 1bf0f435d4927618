package org.drexplorer.study.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.distribution.TDistribution;
import org.drexplorer.common.Estimate;

/**
 * Who won at equal cost. The winner must be clearly ahead of every other entrant on one measure, and clearly behind none
 * on any. "Clearly" is a one-sided Welch test at 1%.
 */
public record Verdict(Optional<String> winner, String text) {
    private static final double LEVEL = 0.01;

    /** A cost: smaller is better. */
    private record Measure(String name, Function<Standing, Estimate> cost) {}

    public static Verdict of(List<Standing> standings) {
        int replicates = standings.stream().mapToInt(Standing::replicates).min().orElse(0);
        if (replicates < 3)
            return new Verdict(Optional.empty(), "No clear winner: a verdict needs at least 3 replicates.");
        // Where the modes' weights are known they are the measure, since a chain that stays in one mode has a fine ESS.
        List<Measure> measures = List.of(
                new Measure("evaluations to the main mode", Standing::evaluationsToMain),
                standings.get(0).weightErrors().isEmpty()
                        ? new Measure(
                                "ESS for each evaluation",
                                standing -> standing.essPerEvaluation().times(-1))
                        : new Measure("the weights of the modes", Standing::misplacedWeight));
        List<String> findings = new ArrayList<>();
        Optional<String> winner = Optional.empty();
        for (Measure measure : measures) {
            Standing best = Collections.min(
                    standings,
                    Comparator.comparingDouble(
                            standing -> measure.cost().apply(standing).value()));
            List<String> level = standings.stream()
                    .filter(other -> !ahead(measure, best, other, replicates))
                    .map(other -> other.entrant().name())
                    .toList();
            findings.add("On " + measure.name() + ", "
                    + (level.size() == 1
                            ? level.get(0) + " is clearly best."
                            : best.entrant().name() + " leads, but is not clearly ahead of "
                                    + anyOf(level.stream()
                                            .filter(name ->
                                                    !name.equals(best.entrant().name()))
                                            .toList())
                                    + "."));
            if (level.size() == 1
                    && measures.stream()
                            .noneMatch(
                                    any -> standings.stream().anyMatch(other -> ahead(any, other, best, replicates))))
                winner = Optional.of(level.get(0));
        }
        return new Verdict(
                winner,
                winner.map(name -> name + " wins at equal cost. ").orElse("No clear winner at equal cost. ")
                        + String.join(" ", findings));
    }

    private static String anyOf(List<String> names) {
        int last = names.size() - 1;
        return (last > 0 ? String.join(", ", names.subList(0, last)) + " or " : "") + names.get(last);
    }

    private static boolean ahead(Measure measure, Standing one, Standing other, int replicates) {
        return clearlyLess(measure.cost().apply(one), measure.cost().apply(other), replicates);
    }

    static boolean clearlyLess(Estimate a, Estimate b, int replicates) {
        double variance = a.error() * a.error() + b.error() * b.error();
        if (!(variance > 0)) return a.value() < b.value();
        double freedom = (replicates - 1)
                / (Math.pow(a.error() * a.error() / variance, 2) + Math.pow(b.error() * b.error() / variance, 2));
        return new TDistribution(null, freedom).cumulativeProbability((a.value() - b.value()) / Math.sqrt(variance))
                < LEVEL;
    }
}
