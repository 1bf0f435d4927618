package org.drexplorer.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.study.race.Race;
import org.drexplorer.targets.Model;
import org.jspecify.annotations.Nullable;

/** What a command draws figures of: a scenario, and its run, which is sampled only if a figure needs it. For one thread. */
public final class Subject {
    /** The scenario lacks what a figure shows. */
    public static final class Unsuitable extends BadInput {
        private static final long serialVersionUID = 1;

        Unsuitable(String reason) {
            super(reason);
        }
    }

    private static final long MOST_EVALUATIONS_SEARCHED = 1_000_000;

    private static final long MAP_EVALUATIONS = 5_000_000;

    private final Scenario scenario;
    private final Progress progress;
    private @Nullable Snapshot run;
    private @Nullable Posterior posterior;
    private @Nullable Race race;
    private @Nullable KnownModes modes;
    private final Map<CostMeasure, PayoffMap> payoffMaps = new HashMap<>();
    private final Map<CostMeasure, StageCurve> stageCurves = new HashMap<>();
    private @Nullable RecordedExcursion example;

    public Subject(Scenario scenario, @Nullable SavedRun saved, Progress progress) {
        this.scenario = scenario;
        this.progress = progress;
        run = saved == null ? null : saved.snapshot();
    }

    /** A run that is in memory, as far as it has come. */
    public static Subject of(Snapshot run, Progress progress) {
        Subject subject = new Subject(run.scenario().withSteps(run.steps()), null, progress);
        subject.run = run;
        return subject;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Its scenario, ending where a saved run was stopped. */
    public Scenario asFarAsRun() {
        return run == null || run.steps() == 0 ? scenario : scenario.withSteps(run.steps());
    }

    public Model model() {
        return scenario.model();
    }

    public Progress progress() {
        return progress;
    }

    /** The tuning in force at the end. */
    public Tuning tuning() {
        return scenario.inForceAt(scenario.steps()).tuning();
    }

    /** The first parameter that has a 3-Gaussian jump. */
    public int tuned() {
        return tuning().tripleIndex()
                .orElseThrow(() -> new Unsuitable(
                        "this figure needs a parameter with a 3-Gaussian jump, and the scenario has none"));
    }

    public Jump.Triple triple() {
        return (Jump.Triple) tuning().jumps().get(tuned());
    }

    public Snapshot run() {
        if (run == null) run = Run.of(scenario, progress).snapshot();
        return run;
    }

    public Posterior posterior(int burnIn) {
        int from = (int) Math.min(run().steps(), Math.max(burnIn, run().retune().step()));
        if (posterior == null || posterior.from() != from)
            posterior = Posterior.of(run(), from, 1_000_000, new Modes(model()), progress);
        return posterior;
    }

    /** The target's modes, for a figure of the payoff. */
    public KnownModes modes() {
        if (modes == null) modes = KnownModes.of(scenario);
        if (!modes.hasChoice()) throw new Unsuitable("this figure needs several modes, and the search found only one");
        return modes;
    }

    /** The {@link #tuned} parameter, for a figure that varies its Na and Nb. */
    public int weighted() {
        if (!tuning().rule().uses("na"))
            throw new Unsuitable("this figure needs Na and Nb, which the scenario's method does not use");
        return tuned();
    }

    /** The payoff per evaluation, over the weights of the {@link #tuned} parameter. */
    public PayoffMap payoffMap() {
        return payoffMap(CostMeasure.EVALUATIONS);
    }

    public PayoffMap payoffMap(CostMeasure cost) {
        int parameter = weighted();
        long budget = Payoff.affordable(model(), MAP_EVALUATIONS);
        return payoffMaps.computeIfAbsent(
                cost,
                unused -> PayoffMap.measure(
                        modes(),
                        tuning(),
                        parameter,
                        cost,
                        budget,
                        map -> progress.reach((double) map.evaluations() / budget)));
    }

    public StageCurve stageCurve() {
        return stageCurve(CostMeasure.EVALUATIONS);
    }

    public StageCurve stageCurve(CostMeasure cost) {
        return stageCurves.computeIfAbsent(
                cost,
                unused -> StageCurve.measure(
                        modes(), tuning(), cost, Payoff.affordable(model(), MAP_EVALUATIONS / 4), curve -> {}));
    }

    /** Real chains at the payoff map's best, if it has one. */
    public Optional<ChainCheck> chainCheck(CostMeasure cost, Counted counted) {
        return Optional.of(payoffMap(cost).of(counted))
                .filter(PayoffSurface::isKnown)
                .map(surface -> ChainCheck.of(
                        modes(),
                        tuning(),
                        tuned(),
                        surface,
                        cost,
                        Payoff.affordable(model(), ChainCheck.USUAL_EVALUATIONS)));
    }

    /** The race with the tuned samplers too, and as many replicates as it takes. */
    public Race decidingRace() {
        model().expect("The race", Race.cost(200_000, 6));
        return Race.withTuned(scenario.tunedTo(tuning()), 200_000, 6, 24, progress)
                .run(progress);
    }

    public Race race() {
        if (race == null) {
            model().expect("The race", 4 * 3 * 200_000.0);
            race = new Race(scenario.tunedTo(tuning()), 200_000, 3).run(progress);
        }
        return race;
    }

    /**
     * The first excursion of chain 1 that was accepted after several stages; failing that, the longest. Run folders keep
     * no excursions, so the chain is replayed.
     */
    public RecordedExcursion excursion() {
        if (example == null) example = replay();
        return example;
    }

    /** The same, for a figure of its alpha table. */
    public RecordedExcursion tabled() {
        if (!excursion().tuning().rule().hasTable())
            throw new Unsuitable("this figure needs an alpha table, and the scenario's method has none");
        return excursion();
    }

    /** The excursion that chain 1 made at a step, counted from 1. */
    public RecordedExcursion excursionAt(long step) {
        Chain chain = new Chain(scenario, 0);
        for (long number = 1; number < step; number++) {
            chain.step();
            if (number % 1024 == 0) progress.reach((double) number / step);
        }
        Excursion excursion = chain.step().excursion();
        if (excursion == null) throw new Unsuitable("step " + Numbers.count(step) + " is not an excursion");
        return new RecordedExcursion(step, excursion, chain.tuning());
    }

    private RecordedExcursion replay() {
        Chain chain = new Chain(scenario, 0);
        RecordedExcursion longest = null;
        for (long number = 1;
                number <= MOST_EVALUATIONS_SEARCHED && chain.counts().evaluations() < MOST_EVALUATIONS_SEARCHED;
                number++) {
            Excursion excursion = chain.step().excursion();
            if (excursion == null) continue;
            RecordedExcursion recorded = new RecordedExcursion(number, excursion, chain.tuning());
            double[] from = excursion.origin().point();
            boolean far = model().exact()
                    .map(exact -> exact.watersheds().length == 0
                            || exact.modeOf(from)
                                    != exact.modeOf(excursion.last().point()))
                    .orElse(true);
            if (excursion.accepted()
                    && (far || chain.tuning().rule().learns())
                    && excursion.stages() >= Math.min(5, chain.tuning().mostStages())) return recorded;
            if (longest == null || excursion.stages() > longest.excursion().stages()) longest = recorded;
        }
        if (longest == null) throw new Unsuitable("this figure needs an excursion, and the scenario makes none");
        return longest;
    }
}
