package org.drexplorer.study.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drexplorer.common.Activity;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Spelling;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.JumpSearch;
import org.drexplorer.study.payoff.ModeLabels;
import org.drexplorer.study.payoff.SearchProgress;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/**
 * Tunes a sampler from a density and its bounds. It learns the modes, fits the small step and the start, searches the jumps,
 * and lets real chains decide between the methods: first by whether they visit every mode, and then by their least ESS for the
 * cost. The same scenario, seed and budget give the same result on any machine.
 */
public final class Tuner {
    /** Besides the keys of a tuning, these can be locked. */
    public static final String SMALL_STEP = "small_step";

    public static final String START = "start";

    static final double DOMINANT = 0.98;

    /** Under the other costs excursions are long, and need five times as many. */
    private static final long MIXTURE_EVALUATIONS = 200_000;

    /** A mixture that took more evaluations than this is too unlike its target to choose jumps on, unless it is this efficient. */
    private static final long HARD_TO_FIT = 120_000;

    private static final double CLOSE_FIT = 0.2;

    private static final Set<Tuning.Method> TUNED =
            Set.of(Tuning.Method.PAPER, Tuning.Method.CLIMBING, Tuning.Method.LEARNED);

    private final Model model;
    private final Set<String> locked;
    private final CostMeasure cost;
    private final long budget;
    private final Consumer<SearchProgress> watcher;
    private long used;

    private Tuner(Model model, Set<String> locked, CostMeasure cost, long budget, Consumer<SearchProgress> watcher) {
        this.model = model;
        this.locked = locked;
        this.cost = cost;
        this.budget = budget;
        this.watcher = watcher;
    }

    /** The most evaluations, where the user has set none. The tuner stops as soon as the result is clear. */
    public static long usualBudget(Model model) {
        return model.isSlow() ? 30_000 : 800_000;
    }

    /** What can be locked. */
    public static List<String> keys(Tuning tuning) {
        return Stream.concat(TuningSearch.keys(tuning).stream(), Stream.of(SMALL_STEP, START))
                .toList();
    }

    /**
     * Tunes within a budget of evaluations.
     *
     * @throws BadInput if a locked key is not one of {@link #keys}
     */
    public static TunerResult tune(
            Scenario scenario,
            Tuning given,
            Set<String> locked,
            CostMeasure cost,
            long budget,
            Consumer<SearchProgress> watcher) {
        for (String key : locked) {
            if (!keys(given).contains(key))
                throw new BadInput(
                        "'" + key + "' is not a setting that can be locked" + Spelling.suggest(key, keys(given)));
        }
        if (locked.contains(Tuning.METHOD) && !TUNED.contains(given.method()))
            throw new BadInput(
                    "the tuner compares the methods paper, climbing and learned, so the method cannot be locked at "
                            + SettingsReader.wordFor(given.method()));
        return Activity.TUNING.during(
                () -> new Tuner(scenario.model(), locked, cost, budget, watcher).run(scenario.tunedTo(given)));
    }

    private TunerResult run(Scenario given) {
        Learning learning = Learning.of(
                model, given.start(), given.seed(), budget / 2, share -> report("Learning the modes", 0.5 * share));
        used += learning.evaluations();
        LearnedModes modes = learning.modes();
        LearnedLabels labels = new LearnedLabels(modes);

        report("Fitting the small step", 0.5);
        Scenario fitted = withFittedStep(given, labels);
        boolean onMixture = labels.weight(0) <= DOMINANT
                && modes.fits()
                && (learning.evaluations() < HARD_TO_FIT || modes.efficiency() >= CLOSE_FIT);
        List<FinalComparison.Candidate> candidates = new ArrayList<>();
        jumps(
                        fitted,
                        onMixture || labels.weight(0) > DOMINANT ? labels : walked(fitted, labels),
                        onMixture ? Optional.of(modes.mixture()) : Optional.empty())
                .forEach((name, settings) -> candidates.add(candidate(name, fitted, settings, modes)));
        if (mayLearn(given.tuning())) {
            // It has no use for jumps, but keeps the best ones, so that a change of method finds them there.
            Settings jumps = candidates.stream()
                    .findFirst()
                    .map(first -> first.scenario().tuning().settings())
                    .orElse(Settings.EMPTY);
            candidates.add(candidate("learned", fitted, jumps.with(Tuning.Method.LEARNED.setting()), modes));
        }
        // A given mixture is the user's own setting, but another method must be judged by the modes that are known now.
        Tuning own = given.tuning().mixture().isPresent()
                ? given.tuning()
                : given.tuning().with(modes, model);
        candidates.add(new FinalComparison.Candidate("given", "the given setting", given.tunedTo(own)));

        report("Measuring the finalists", 0.8);
        long before = used;
        List<Finalist> measured = FinalComparison.measure(candidates, model, labels, cost, budget - used, spent -> {
            used += spent;
            report("Measuring the finalists", 1 - 0.2 * 30_000 / (30_000 + used - before));
        });
        return judged(measured, modes, onMixture);
    }

    private TunerResult judged(List<Finalist> measured, LearnedModes modes, boolean onMixture) {
        Finalist given = measured.get(measured.size() - 1);
        List<Finalist> finalists = measured.subList(0, measured.size() - 1);
        Finalist leader = Collections.max(
                finalists,
                Comparator.<Finalist>comparingInt(finalist -> -finalist.score().missed())
                        .thenComparingDouble(finalist -> FinalComparison.assured(finalist.score())));
        // In a tie the learned stage wins, since it also gives the evidence.
        Finalist best = finalists.stream()
                .filter(finalist -> finalist.tuning().rule().learns()
                        && finalist.score().ess() >= Finalist.TRUSTED_ESS
                        && !TunerResult.differ(finalist, leader))
                .findFirst()
                .orElse(leader);
        boolean stays = given.tuning().rule().isExact()
                && given.score().leastEss().value() > best.score().leastEss().value()
                && TunerResult.differ(given, best);
        return new TunerResult(
                List.copyOf(stays ? measured : finalists), stays ? given : best, given, modes, cost, onMixture, used);
    }

    private boolean mayLearn(Tuning given) {
        return given.rule().learns()
                || Collections.disjoint(locked, List.of(Tuning.METHOD, Tuning.STAGES, Tuning.PROBABILITY));
    }

    private Scenario withFittedStep(Scenario given, LearnedLabels labels) {
        if (locked.containsAll(List.of(SMALL_STEP, START))) return given;
        Target target = model.newTarget().watchedBy(Progress::checkCancelled);
        StepFit fit = StepFit.of(
                model,
                target,
                labels,
                labels.learned().mixture(),
                Math.min(budget / 30, 600 + 60L * given.start().length),
                Streams.of(given.seed() ^ 0x53544550L, 0));
        // A scenario of a built-in target checks its start when it is made.
        used += target.evaluations() + (model.outside().isEmpty() ? 1 : 0);
        return given.with((locked.contains(SMALL_STEP) ? Settings.EMPTY : fit.step())
                .with(locked.contains(START) ? Settings.EMPTY : fit.start()));
    }

    private ModeLabels walked(Scenario fitted, ModeLabels labels) {
        report("Measuring the modes", 0.5);
        Target target = model.newTarget().watchedBy(Progress::checkCancelled);
        ModeLabels walked = WalkedLabels.of(
                labels,
                fitted.problem().smallStep(),
                target,
                (budget - used) / 4,
                Streams.of(fitted.seed() ^ 0x53544550L, 1));
        used += target.evaluations();
        return walked;
    }

    /** The settings of the best jumps of each kind that the locks allow, by the finalist's name. */
    private Map<String, Settings> jumps(Scenario fitted, ModeLabels labels, Optional<Mixture> standIn) {
        Tuning given = fitted.tuning();
        if (given.rule().learns() && locked.contains(Tuning.METHOD)) return Map.of();
        boolean several = labels.weight(0) <= DOMINANT;
        // With one mode that matters, jumps can still serve to escape from the others, where those are known or the
        // start is held.
        if (several || !model.peakGuesses().isEmpty() || locked.contains(START)) {
            Scenario searched = standIn.map(mixture -> MixtureModel.inPlaceOf(fitted, mixture))
                    .orElse(fitted);
            JumpSearch.Result found = JumpSearch.of(
                    searched,
                    given.withoutLearned(searched.model()),
                    Optional.of(labels).filter(unused -> several),
                    locked,
                    cost,
                    standIn.isPresent()
                            ? (cost.equals(CostMeasure.EVALUATIONS) ? 1 : 5) * MIXTURE_EVALUATIONS
                            : (budget - used) / 2,
                    now -> report(now.phase(), 0.5 + 0.3 * now.fraction()));
            if (standIn.isEmpty()) used += found.evaluations();
            Map<String, Settings> jumps = new LinkedHashMap<>();
            found.plain().ifPresent(tuning -> jumps.put("plain", tuning.settings()));
            found.staged().ifPresent(tuning -> jumps.put("paper", tuning.settings()));
            found.climbing().ifPresent(tuning -> jumps.put("climbing", tuning.settings()));
            if (!jumps.isEmpty()) return jumps;
        }
        return rareJumps(given, labels);
    }

    /** Where there is no other mode to aim at, the given jumps stay, or else the first parameter gets one of a few widths. */
    private Map<String, Settings> rareJumps(Tuning given, ModeLabels labels) {
        String first = model.variables().get(0).name();
        double width = Numbers.round(Math.sqrt(labels.covariance(0)[0][0]), 2);
        boolean free = given.tripleIndex().isEmpty()
                && locked.stream().noneMatch(key -> key.startsWith(ParameterKeys.key(first, "jump")));
        Settings rare = (free ? JumpKeys.of(first, new Jump.Triple(width, width, 4 * width, 0.5, 0.5)) : Settings.EMPTY)
                .with(Tuning.PROBABILITY, 0.001);
        Map<String, Settings> jumps = new LinkedHashMap<>();
        jumps.put("plain", rare.with(Tuning.Method.PAPER.setting()).with(Tuning.STAGES, 1L));
        jumps.put(
                "paper",
                rare.with(Tuning.Method.PAPER.setting())
                        .with(Tuning.STAGES, locked.contains(Tuning.STAGES) ? Math.max(2L, given.stages()) : 2L));
        jumps.put("climbing", rare.with(Tuning.Method.CLIMBING.setting()));
        jumps.replaceAll(
                (name, settings) -> settings.without(key -> key.equals(Tuning.PROBABILITY) && locked.contains(key)));
        jumps.values()
                .removeIf(settings -> settings.only(locked::contains).keys().stream()
                        .anyMatch(key ->
                                !settings.value(key).equals(given.settings().value(key))));
        return jumps;
    }

    private static FinalComparison.Candidate candidate(
            String name, Scenario fitted, Settings settings, LearnedModes modes) {
        String title = switch (name) {
            case "plain" -> "plain jumps";
            case "paper" -> "the paper's excursions";
            default -> "the " + name + " stage";
        };
        return new FinalComparison.Candidate(
                name,
                title,
                fitted.tunedTo(fitted.tuning().with(settings.with(LearnedKeys.of(modes)), fitted.model())));
    }

    /** How much of its budget the tuner will need is not known, so the progress is that of its phases. */
    private void report(String phase, double fraction) {
        Progress.checkCancelled();
        watcher.accept(new SearchProgress(phase, (long) (fraction * budget), budget, List.of()));
    }
}
