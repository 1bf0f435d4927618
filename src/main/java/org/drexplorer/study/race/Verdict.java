package org.drexplorer.study.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Who won at equal cost. The winner must be clearly ahead of every other entrant on one {@link Cost}, and clearly behind none
 * on any.
 *
 * @param winner its {@link Entrant#name}
 * @param headline the result in one short sentence
 */
public record Verdict(Optional<String> winner, String text, String headline) {
    /** With fewer, no order of the replicates is rare enough. */
    private static final int FEWEST_REPLICATES = 5;

    public Verdict(Optional<String> winner, String text) {
        this(winner, text, text);
    }

    public static Verdict of(List<Standing> standings) {
        if (standings.stream().anyMatch(standing -> standing.replicates() < FEWEST_REPLICATES))
            return new Verdict(
                    Optional.empty(),
                    "No clear winner: a verdict needs at least " + FEWEST_REPLICATES + " replicates.");
        List<Cost> costs = Cost.judging(standings);
        List<String> findings = new ArrayList<>();
        List<String> clear = new ArrayList<>();
        Optional<Standing> winner = Optional.empty();
        for (Cost cost : costs) {
            List<Standing> leaders = cost.leaders(standings);
            Standing best = leaders.get(0);
            findings.add((Double.isInfinite(cost.median(best))
                            ? "No sampler ran long enough to measure " + cost.title()
                            : cost.praise() + ": " + title(best)
                                    + (leaders.size() == 1
                                            ? ", clearly"
                                            : ", but not clearly ahead of "
                                                    + anyOf(leaders.subList(1, leaders.size()))))
                    + ".");
            if (leaders.size() > 1) continue;
            clear.add(cost.praise() + ": " + title(best) + ".");
            if (costs.stream().noneMatch(any -> standings.stream().anyMatch(other -> any.clearlyAhead(other, best))))
                winner = Optional.of(best);
        }
        String result = winner.map(best -> "The winner at equal cost: " + title(best) + ".")
                .orElse("No clear winner at equal cost.");
        return new Verdict(
                winner.map(best -> best.entrant().name()),
                result + " " + String.join(" ", findings),
                winner.isPresent() || clear.isEmpty() ? result : "No clear winner. " + String.join(" ", clear));
    }

    /** The entrants that more replicates could still tell apart; none once the race is decided. */
    static List<Entrant> contenders(List<Standing> standings) {
        if (of(standings).winner.isPresent()) return List.of();
        return Cost.judging(standings).stream()
                .map(cost -> cost.leaders(standings))
                .filter(leaders -> leaders.size() > 1)
                .flatMap(List::stream)
                .map(Standing::entrant)
                .distinct()
                .toList();
    }

    private static String title(Standing standing) {
        return standing.entrant().title();
    }

    private static String anyOf(List<Standing> standings) {
        List<String> names = standings.stream().map(Verdict::title).toList();
        int last = names.size() - 1;
        return (last > 0 ? String.join(", ", names.subList(0, last)) + " or " : "") + names.get(last);
    }
}
