package org.drexplorer.study.payoff;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/**
 * Searches for the best jumps of each kind, within a budget of likelihood evaluations. The same scenario and seed give the
 * same result on any number of cores.
 */
public final class JumpSearch {
    private static final int GUESSES_REFINED = 4;

    /** Longer excursions are too few, for a budget, to compare many settings by. */
    private static final int MOST_STAGES_COMPARED = 16;

    /**
     * The best of each kind. One is missing if the locks forbid it, and all are if there is only one mode.
     *
     * @param plain jumps of one stage
     * @param staged the paper's excursions, of two stages or more
     * @param evaluations all that the search used
     */
    public record Result(
            Optional<Tuning> plain, Optional<Tuning> staged, Optional<Tuning> climbing, long evaluations) {}

    private final KnownModes modes;
    private final Tuning given;
    private final Set<String> locked;
    private final CostMeasure cost;
    private final SearchBudget searchBudget;
    private final UniformRandomProvider seeds;
    private final Optimiser optimiser;
    private Optional<EscapeTimes> escapes = Optional.empty();

    /** There must be modes to change between. */
    JumpSearch(KnownModes modes, Tuning given, Set<String> locked, CostMeasure cost, SearchBudget searchBudget) {
        this.modes = modes;
        this.given = given;
        this.locked = locked;
        this.cost = cost;
        this.searchBudget = searchBudget;
        seeds = SeedUse.SEARCH.random(modes.scenario());
        optimiser = new Optimiser(modes, cost, searchBudget, seeds);
    }

    /**
     * Searches, and sets each p that is not locked so that excursions take half of the cost.
     *
     * @param labels the modes, if they are known; otherwise they are searched for, within the budget
     * @param locked the keys of {@code given} that must stay
     */
    public static Result of(
            Scenario scenario,
            Tuning given,
            Optional<ModeLabels> labels,
            Set<String> locked,
            CostMeasure cost,
            long budget,
            Consumer<SearchProgress> watcher) {
        SearchBudget searchBudget = new SearchBudget(budget, watcher);
        searchBudget.begin(labels.isPresent() ? "Drawing from the modes" : "Finding the modes");
        KnownModes modes = labels.map(known -> KnownModes.of(scenario, known, budget / 8))
                .orElseGet(() -> KnownModes.forSearch(scenario, budget));
        searchBudget.pay(modes.evaluations());
        if (!modes.hasChoice())
            return new Result(Optional.empty(), Optional.empty(), Optional.empty(), searchBudget.used());
        JumpSearch search = new JumpSearch(modes, given, locked, cost, searchBudget);
        Result found = search.find(searchBudget.shareOfRest(0.94));
        long each = Math.min(searchBudget.left() / 3, budget / 50);
        Optional<Tuning> plain = found.plain.map(tuning -> search.withProbability(tuning, each));
        Optional<Tuning> staged = found.staged.map(tuning -> search.withProbability(tuning, each));
        Optional<Tuning> climbing = found.climbing.map(tuning -> search.withProbability(tuning, each));
        return new Result(plain, staged, climbing, searchBudget.used());
    }

    /** The best of each kind, with the given p. */
    Result find(long budget) {
        boolean anyMethod = !locked.contains(Tuning.METHOD);
        boolean anyStages = !locked.contains(Tuning.STAGES);
        boolean mayBeBlind = anyMethod || given.method() == Tuning.Method.PAPER;
        boolean mayBePlain = mayBeBlind && (anyStages || given.stages() == 1);
        boolean mayBeStaged = mayBeBlind && (anyStages || given.stages() > 1);
        boolean mayClimb = given.method() == Tuning.Method.CLIMBING || (anyMethod && anyStages);
        if (!mayBeBlind && !mayClimb)
            return new Result(Optional.empty(), Optional.empty(), Optional.empty(), searchBudget.used());
        double stagedShare = !mayBeStaged ? 0 : !mayBePlain || cost.stagesAtOnce() > 1 ? 0.5 : 0.18;
        double climbingShare = mayClimb && !modes.escapes() ? 0.14 : 0;

        searchBudget.begin("Trying jumps between the modes");
        List<Tuning> guesses = Guesses.of(modes, with(given, Tuning.Method.PAPER.setting()), locked);
        Tuning plain = bestPlain(guesses, part(budget, 1 - stagedShare - climbingShare));
        Optional<Tuning> staged =
                mayBeStaged ? Optional.of(bestStaged(plain, part(budget, stagedShare))) : Optional.empty();
        Optional<Tuning> climbing =
                mayClimb ? Optional.of(bestClimbing(plain, guesses, part(budget, climbingShare))) : Optional.empty();
        return new Result(Optional.of(plain).filter(unused -> mayBePlain), staged, climbing, searchBudget.used());
    }

    Optimiser optimiser() {
        return optimiser;
    }

    /** What {@link #find} learnt of the ways to the main mode, where one mode holds nearly all the weight. */
    Optional<EscapeTimes> escapes() {
        return escapes;
    }

    private Tuning bestPlain(List<Tuning> guesses, long budget) {
        if (modes.escapes()) {
            EscapeTimes times = new EscapeTimes(modes, guesses.get(0), searchBudget, budget, seeds);
            escapes = Optional.of(times);
            return fastestEscape(times, guesses);
        }
        Tuning guess = optimiser.bestOf(guesses, part(budget, 0.35));
        searchBudget.begin("Refining the plain jump");
        Tuning refined = optimiser.refined(new SearchSpace(modes, guess, locked), part(budget, 0.55));
        // On noisy measurements, refining can lose a guess that was already good.
        return optimiser.bestOf(List.of(refined, guess), part(budget, 0.1));
    }

    /** The surface has several hills, so the best few guesses are each refined. */
    private Tuning fastestEscape(EscapeTimes times, List<Tuning> guesses) {
        searchBudget.begin("Shortening the way to the main mode");
        Set<String> held = union(locked, times.unexamined().stream());
        Comparator<Tuning> bestFirst = Comparator.comparingDouble(tuning -> -times.merit(tuning));
        return guesses.stream()
                .filter(times::covers)
                .sorted(bestFirst)
                .limit(GUESSES_REFINED)
                .map(guess -> optimiser.refined(new SearchSpace(modes, guess, held), times::merit))
                .min(bestFirst)
                .orElseThrow();
    }

    private Tuning bestStaged(Tuning plain, long budget) {
        searchBudget.begin("Trying later stages");
        // Trials do not see the hardest escape, so the widths that were found for it stay.
        Set<String> held = union(
                locked,
                plain.settings().keys().stream()
                        .filter(key -> modes.escapes() && key.startsWith("parameter.") && !key.endsWith(".nb")));
        if (locked.contains(Tuning.STAGES))
            return optimiser.refined(new SearchSpace(modes, withStages(plain, given.stages()), held), budget);
        if (cost.stagesAtOnce() == 1)
            return optimiser.refined(new SearchSpace(modes, withStages(plain, 2), held), budget);

        Tuning start = withStages(plain, Math.min(MOST_STAGES_COMPARED, cost.stagesAtOnce()));
        Tuning guess = optimiser.bestOf(Guesses.staged(modes, start, held), part(budget, 0.25));
        Tuning refined = optimiser.refined(
                new SearchSpace(modes, guess, union(held, Stream.of(Tuning.STAGES))), part(budget, 0.4));
        Tuning best = optimiser.bestOf(List.of(refined, guess), part(budget, 0.1));
        searchBudget.begin("Choosing the number of stages");
        return withStages(best, optimiser.bestLength(best, part(budget, 0.25)));
    }

    /** Each excursion is dear, so a few guesses are compared and none is refined. */
    private Tuning bestClimbing(Tuning plain, List<Tuning> guesses, long budget) {
        searchBudget.begin("Trying the climbing stage");
        Tuning best = modes.escapes()
                ? with(plain, Tuning.Method.CLIMBING.setting())
                : optimiser.bestOf(
                        Guesses.climbing(
                                modes,
                                Stream.concat(guesses.stream().limit(GUESSES_REFINED), Stream.of(plain))
                                        .toList(),
                                locked),
                        budget);
        return withStages(best, given.stages());
    }

    private Tuning withProbability(Tuning tuning, long budget) {
        if (locked.contains(Tuning.PROBABILITY)) return tuning;
        double each = cost.equals(CostMeasure.STEPS)
                ? 1
                : Payoff.of(tuning, searchBudget.measure(modes, tuning, cost, budget, seeds))
                        .cost();
        return halving(tuning, each, modes.model());
    }

    /** A small step costs 1, so excursions take half of the cost when p × cost = 1 − p. */
    static Tuning halving(Tuning tuning, double excursionCost, Model model) {
        double each = Double.isFinite(excursionCost) ? excursionCost : tuning.cost();
        // Excursions that are nearly all free must still leave room for small steps.
        return tuning.with(Settings.of(Tuning.PROBABILITY, Math.min(0.9, Numbers.round(1 / (1 + each), 2))), model);
    }

    private static long part(long budget, double share) {
        return (long) (share * (double) budget);
    }

    private static Set<String> union(Set<String> keys, Stream<String> more) {
        return Stream.concat(keys.stream(), more).collect(Collectors.toSet());
    }

    private Tuning withStages(Tuning tuning, long stages) {
        return with(tuning, Settings.of(Tuning.STAGES, stages));
    }

    private Tuning with(Tuning tuning, Settings changes) {
        return tuning.with(changes, modes.model());
    }
}
