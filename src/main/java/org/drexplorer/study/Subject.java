package org.drexplorer.study;

import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffMeasurements;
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

    private final Scenario scenario;
    private final Progress progress;
    private @Nullable Snapshot run;
    private @Nullable Posterior posterior;
    private int posteriorAskedFrom;
    private @Nullable Race race;
    private @Nullable KnownModes modes;
    private final PayoffMeasurements payoff = new PayoffMeasurements(this);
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

    /** The model, for a figure that needs the same parameters at every step. */
    public Model fixedModel() {
        if (model().population().isPresent()) throw new Unsuitable(Model.needsFixedParameters("this figure"));
        return model();
    }

    /** The posterior, for a figure of the count of binaries. */
    public Posterior counted(int burnIn) {
        if (model().population().isEmpty())
            throw new Unsuitable("this figure needs an unknown number of binaries, as in the preset binaries");
        return posterior(burnIn);
    }

    /** The target that an excursion of chain 1 moved in: the model, or one of its binaries with the others fixed. */
    public Model modelOf(RecordedExcursion recorded) {
        return model().population()
                .map(population -> population.seenFrom(
                        chainAfter(recorded.step() - 1).state().point(),
                        recorded.excursion().origin().point()))
                .orElse(model());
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
        if (posterior == null || posteriorAskedFrom != from)
            posterior = Posterior.of(run(), from, 1_000_000, new Modes(model()), progress);
        posteriorAskedFrom = from;
        return posterior;
    }

    /** The target's modes, for a figure of the payoff. */
    public KnownModes modes() {
        fixedModel();
        if (modes == null) modes = KnownModes.of(scenario);
        if (!modes.hasChoice()) throw new Unsuitable("this figure needs several modes, and the search found only one");
        return modes;
    }

    /** The {@link #tuned} parameter, for a figure that varies its Na and Nb. */
    public int weighted() {
        fixedModel();
        if (!tuning().uses("na"))
            throw new Unsuitable("this figure needs Na and Nb, which the scenario's method does not use");
        return tuned();
    }

    /** The measurements of the payoff, each made when it is first asked for. */
    public PayoffMeasurements payoff() {
        fixedModel();
        return payoff;
    }

    /** The payoff per evaluation, over the weights of the {@link #tuned} parameter. */
    public PayoffMap payoffMap() {
        return payoff.mapPerEvaluation();
    }

    public StageCurve stageCurve() {
        return payoff.stageCurvePerEvaluation();
    }

    /** The race with the tuned samplers too, and as many replicates as it takes. */
    public Race decidingRace() {
        fixedModel();
        return Race.runUntilDecided(scenario.tunedTo(tuning()), progress);
    }

    public Race race() {
        fixedModel();
        if (race == null) race = Race.runBriefly(scenario.tunedTo(tuning()), progress);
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
        if (!excursion().tuning().hasTable())
            throw new Unsuitable("this figure needs an alpha table, and the scenario's method has none");
        return excursion();
    }

    /** The excursion that chain 1 made at a step, counted from 1. */
    public RecordedExcursion excursionAt(long step) {
        Chain chain = chainAfter(step - 1);
        Excursion excursion = chain.step().excursion();
        if (excursion == null) throw new Unsuitable("step " + Numbers.count(step) + " is not an excursion");
        return new RecordedExcursion(step, excursion, chain.tuning());
    }

    private Chain chainAfter(long steps) {
        Chain chain = new Chain(scenario, 0);
        for (long number = 1; number <= steps; number++) {
            chain.step();
            if (number % 1024 == 0) progress.reach((double) number / steps);
        }
        return chain;
    }

    private RecordedExcursion replay() {
        Chain chain = new Chain(scenario, 0);
        RecordedExcursion longest = null;
        for (long number = 1;
                number <= MOST_EVALUATIONS_SEARCHED && chain.counts().evaluations() < MOST_EVALUATIONS_SEARCHED;
                number++) {
            Progress.checkCancelled();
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
                    && (far || chain.tuning().learns())
                    && excursion.stages() >= Math.min(5, chain.tuning().mostStages())) return recorded;
            if (longest == null || excursion.stages() > longest.excursion().stages()) longest = recorded;
        }
        if (longest == null) throw new Unsuitable("this figure needs an excursion, and the scenario makes none");
        return longest;
    }
}
