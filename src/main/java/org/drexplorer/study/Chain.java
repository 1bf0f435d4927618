package org.drexplorer.study;

import java.util.concurrent.CancellationException;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.core.RandomProviderDefaultState;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.learn.ImportanceSums;
import org.jspecify.annotations.Nullable;

/** One chain of a scenario. The window and the command line both step this class, so their chains are the same. */
public final class Chain {
    private final Target target;
    private final RestorableUniformRandomProvider random;
    private Scenario scenario;
    private Tuning tuning;
    private Move move;
    private long nextRetune;
    private State state;
    private long steps;
    private long earlierEvaluations;
    private long excursions;
    private long excursionsAccepted;

    /** The sums as they stood when {@code tally} began, which exists only while the method is the learned one. */
    private ImportanceSums importance = ImportanceSums.NONE;

    private ImportanceSums.@Nullable Tally tally;

    /** Chain {@code index}, from 0. A step ends with a {@link CancellationException} if its thread is interrupted. */
    public Chain(Scenario scenario, int index) {
        this(scenario, index, Progress::checkCancelled);
    }

    /** A chain that calls {@code watcher} before each evaluation of the density. */
    Chain(Scenario scenario, int index, Runnable watcher) {
        this(scenario, index, watcher, null);
    }

    /** A chain that goes on from a checkpoint. Making it evaluates nothing. */
    public static Chain from(Scenario scenario, Checkpoint checkpoint) {
        return new Chain(scenario, 0, Progress::checkCancelled, checkpoint);
    }

    Chain(Scenario scenario, int index, Runnable watcher, @Nullable Checkpoint saved) {
        target = scenario.model().newTarget().watchedBy(watcher);
        random = Streams.of(scenario.seed(), index);
        this.scenario = scenario.prepared(Progress.NONE);
        tuning = this.scenario.tuning();
        move = tuning.move(scenario.problem());
        state = saved != null
                ? saved.state()
                : index > 0 && scenario.scattered()
                        ? ScatteredStart.draw(scenario, target, random)
                        : target.start(scenario.start());
        if (saved != null) restore(saved);
    }

    /** A density that calls {@code watcher} before each evaluation. */
    public static LogDensity watched(LogDensity density, Runnable watcher) {
        return point -> {
            watcher.run();
            return density.at(point);
        };
    }

    public Step step() {
        if (steps >= nextRetune) {
            tuning = scenario.inForceAt(steps).tuning();
            move = tuning.move(scenario.problem());
            importance = importance();
            tally = tuning.learned()
                    .filter(unused -> tuning.mixture().isPresent())
                    .map(learned -> new ImportanceSums.Tally(learned, importance))
                    .orElse(null);
            nextRetune = scenario.retunes().stream()
                    .mapToLong(Retune::step)
                    .filter(step -> step > steps)
                    .findFirst()
                    .orElse(Long.MAX_VALUE);
        }
        Step step = move.step(state, target, random);
        state = step.state();
        steps++;
        Excursion excursion = step.excursion();
        if (tally != null && excursion != null) tally.add(excursion.path().get(1));
        if (step.kind() == Step.Kind.EXCURSION) {
            excursions++;
            if (step.accepted()) excursionsAccepted++;
        }
        return step;
    }

    /** Whether the next step is the first of a retune. */
    boolean retunesNow() {
        return steps >= nextRetune && scenario.inForceAt(steps).step() == steps;
    }

    /** Takes on the retunes of a later version of its scenario. */
    void follow(Scenario retuned) {
        scenario = retuned;
        nextRetune = 0;
    }

    /** The tuning of the last step. */
    public Tuning tuning() {
        return tuning;
    }

    public State state() {
        return state;
    }

    public Counts counts() {
        return new Counts(steps, earlierEvaluations + target.evaluations(), excursions, excursionsAccepted);
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(
                counts(), state, ((RandomProviderDefaultState) random.saveState()).getState(), importance());
    }

    ImportanceSums importance() {
        return tally == null ? importance : tally.sums();
    }

    public void restore(Checkpoint checkpoint) {
        random.restoreState(new RandomProviderDefaultState(checkpoint.random()));
        state = checkpoint.state();
        importance = checkpoint.importance();
        tally = null;
        steps = checkpoint.counts().steps();
        earlierEvaluations = checkpoint.counts().evaluations() - target.evaluations();
        excursions = checkpoint.counts().excursions();
        excursionsAccepted = checkpoint.counts().excursionsAccepted();
        nextRetune = 0;
    }
}
