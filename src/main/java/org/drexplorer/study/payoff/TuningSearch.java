package org.drexplorer.study.payoff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/**
 * Searches for the tuning with the best payoff, within a budget of likelihood evaluations. The same scenario and seed give
 * the same result on any number of cores.
 */
public final class TuningSearch {
    public static final long USUAL_EVALUATIONS = 3_000_000;
    public static final long FEWEST_EVALUATIONS = 10_000;
    public static final long MOST_EVALUATIONS = 10_000_000_000L;

    /** The map has 90 nodes, and each needs a few whole excursions. */
    private static final long EXCURSIONS_FOR_WEIGHTS = 500;

    private static final Set<Tuning.Method> SEARCHED = Set.of(Tuning.Method.PAPER, Tuning.Method.CLIMBING);

    private final Tuning given;
    private final SearchBudget searchBudget;
    private final KnownModes modes;
    private final UniformRandomProvider fresh;

    private TuningSearch(Scenario scenario, Tuning given, long budget, Consumer<SearchProgress> watcher) {
        this.given = given;
        searchBudget = new SearchBudget(budget, watcher);
        searchBudget.begin("Finding the modes");
        modes = KnownModes.forSearch(scenario, budget);
        searchBudget.pay(modes.evaluations());
        fresh = SeedUse.VERDICT.random(scenario);
    }

    /** The keys of a tuning that a search may change, and so that can be locked. */
    public static List<String> keys(Tuning tuning) {
        return Stream.concat(
                        tuning.settings().keys().stream().filter(key -> key.startsWith("parameter.")),
                        Stream.of(Tuning.METHOD, Tuning.STAGES, Tuning.PROBABILITY))
                .toList();
    }

    /**
     * Searches the jumps, the number of stages and the climbing stage, and sets p so that excursions take half of the evaluations.
     *
     * @throws BadInput if a locked key is not one of {@link #keys}
     */
    public static Tuned everything(
            Scenario scenario, Tuning given, Set<String> locked, long budget, Consumer<SearchProgress> watcher) {
        for (String key : locked) {
            if (!keys(given).contains(key))
                throw new BadInput(
                        "'" + key + "' is not a setting that can be locked" + Spelling.suggest(key, keys(given)));
        }
        if (locked.contains(Tuning.METHOD) && !SEARCHED.contains(given.method()))
            throw new BadInput(
                    "the search tunes the paper's method and the climbing stage, so the method cannot be locked at "
                            + SettingsReader.wordFor(given.method()));
        TuningSearch search = new TuningSearch(scenario, given, budget, watcher);
        return search.modes.hasChoice() ? search.searchAll(locked) : search.nothingToGain(Counted.ALL);
    }

    /**
     * Searches Na and Nb of the first 3-Gaussian alone, for the payoff of the stages after the first.
     *
     * @throws BadInput if Na and Nb do not both act in this tuning, or if the budget is too small for its stages
     */
    public static Tuned weights(Scenario scenario, Tuning given, long budget, Consumer<SearchProgress> watcher) {
        if (given.tripleIndex().isEmpty() || !given.rule().uses("nb"))
            throw new BadInput(
                    "Na and Nb belong to a 3-Gaussian jump, and the scenario uses none; a search of all the settings makes one");
        if (given.stages() == 1)
            throw new BadInput(
                    "Na and Nb are searched for the stages after the first, and the scenario has only one stage");
        if (budget < EXCURSIONS_FOR_WEIGHTS * given.stages())
            throw new BadInput("a search of Na and Nb at " + Numbers.count(given.stages(), "stage") + " needs at least "
                    + Numbers.count(EXCURSIONS_FOR_WEIGHTS * given.stages(), "evaluation"));
        TuningSearch search = new TuningSearch(scenario, given, budget, watcher);
        return search.modes.hasChoice() ? search.searchWeights() : search.nothingToGain(Counted.LATER);
    }

    private Tuned nothingToGain(Counted counted) {
        Payoff none = new Payoff(given, Rate.UNKNOWN, Rate.UNKNOWN, Double.NaN);
        return new Tuned(none, none, counted, searchBudget.used(), SearchVerdict.oneMode(searchBudget.used()));
    }

    private Tuned searchAll(Set<String> locked) {
        JumpSearch search = new JumpSearch(modes, given, locked, CostMeasure.EVALUATIONS, searchBudget);
        JumpSearch.Result finalists = search.find(searchBudget.shareOfRest(modes.escapes() ? 0.6 : 0.75));
        searchBudget.begin("Choosing the best");
        Tuning blind = with(given, Tuning.Method.PAPER.setting());
        Optional<Tuning> own =
                Optional.of(SEARCHED.contains(given.method()) ? given : blind).filter(unused -> !modes.escapes());
        Tuning best = search.optimiser()
                .firstUnlessBeaten(
                        Stream.of(finalists.plain(), finalists.staged(), finalists.climbing(), own)
                                .flatMap(Optional::stream)
                                .toList(),
                        searchBudget.shareOfRest(0.3));
        return judged(
                best,
                finalists,
                search.escapes().filter(unused -> best.rule().hasTable()).map(times -> times.jumpsToMain(best)),
                locked.contains(Tuning.PROBABILITY));
    }

    /** Measures the winner on fresh numbers, since those that chose it flatter it. */
    private Tuned judged(
            Tuning best, JumpSearch.Result finalists, Optional<double[]> jumpsToMain, boolean keepProbability) {
        searchBudget.begin("Measuring it afresh");
        Payoff before = measure(given, 0.25);
        Trials trials =
                searchBudget.measure(modes, best, CostMeasure.EVALUATIONS, searchBudget.shareOfRest(0.4), fresh);
        Payoff found = Payoff.of(best, trials);
        Optional<Tuning> climber = finalists.climbing().filter(other -> !other.equals(best));
        // In many dimensions a blind jump can be chosen for want of any events, where a climb still has some.
        if (!found.all().isKnown() && climber.isPresent())
            return judged(climber.get(), finalists, Optional.empty(), keepProbability);
        if (!found.all().isKnown())
            return new Tuned(
                    before, before, Counted.ALL, searchBudget.used(), SearchVerdict.tooFew(modes, searchBudget.used()));
        UnaryOperator<Payoff> ready = payoff -> keepProbability ? payoff : halving(payoff);
        BiFunction<Optional<Tuning>, Double, Optional<Payoff>> measured = (finalist, share) ->
                finalist.map(tuning -> ready.apply(tuning.equals(best) ? found : measure(tuning, share)));
        Optional<Payoff> staged = measured.apply(finalists.staged(), 0.3);
        Optional<Payoff> climbing = measured.apply(finalists.climbing(), 0.6);
        Optional<Payoff> plain = measured.apply(finalists.plain(), 1.0);
        Payoff after = ready.apply(found);
        String reach = modes.escapes()
                ? jumpsToMain
                        .map(jumps -> SearchVerdict.hardestEscape(modes, jumps))
                        .orElse("")
                : SearchVerdict.cutOff(modes, new ModeLinks(modes, trials).cutOff());
        return new Tuned(
                before,
                after,
                Counted.ALL,
                searchBudget.used(),
                SearchVerdict.of(modes, before, after, plain, staged, climbing) + reach,
                plain,
                climbing);
    }

    private Payoff halving(Payoff payoff) {
        return new Payoff(
                JumpSearch.halving(payoff.tuning(), payoff.cost(), modes.model()),
                payoff.all(),
                payoff.later(),
                payoff.cost());
    }

    private Tuned searchWeights() {
        int parameter = given.tripleIndex().orElseThrow();
        searchBudget.begin("Mapping Na and Nb");
        long earlier = searchBudget.used();
        // The map's last round can overrun by an excursion and a quarter at each node.
        PayoffSurface surface = PayoffMap.measure(
                        modes,
                        given,
                        parameter,
                        searchBudget.shareOfRest(0.75) - 115L * given.stages(),
                        map -> searchBudget.pay(earlier + map.evaluations() - searchBudget.used()))
                .later();
        searchBudget.begin("Measuring it afresh");
        Payoff before = measure(given, 0.5);
        if (!surface.isKnown())
            return new Tuned(
                    before,
                    before,
                    Counted.LATER,
                    searchBudget.used(),
                    SearchVerdict.tooFew(modes, searchBudget.used()));
        Payoff after = measure(
                with(
                        given,
                        JumpKeys.weights(
                                modes.model().variables().get(parameter).name(), surface.bestNa(), surface.bestNb())),
                1);
        return new Tuned(
                before, after, Counted.LATER, searchBudget.used(), SearchVerdict.ofWeights(modes, before, after));
    }

    private Payoff measure(Tuning tuning, double shareOfRest) {
        return Payoff.of(
                tuning,
                searchBudget.measure(
                        modes, tuning, CostMeasure.EVALUATIONS, searchBudget.shareOfRest(shareOfRest), fresh));
    }

    private Tuning with(Tuning tuning, Settings changes) {
        return tuning.with(changes, modes.model());
    }
}
