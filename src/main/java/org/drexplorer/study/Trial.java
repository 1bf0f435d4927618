package org.drexplorer.study;

import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;

/**
 * Measures how often one tuning's excursions leave the scenario's first mode. Each sets out from that mode, with some
 * small steps between them, and its result is counted and discarded: a chain that reached the main mode would stay.
 */
public final class Trial {
    private static final int FEWEST_STEPS_BETWEEN = 3;

    /** Long excursions are few, and with few steps between them they would all set out from one corner of the mode. */
    private static final int EVALUATIONS_PER_STEP_BETWEEN = 10;

    private final Scenario scenario;
    private final Move excursion;
    private final Target target;
    private final Modes modes;
    private final UniformRandomProvider random;
    private final int stepsBetween;
    private State state;
    private long evaluations;
    private long changes;
    private long laterChanges;

    public Trial(Scenario scenario, Tuning tuning, int stream) {
        this.scenario = scenario;
        excursion = tuning.excursion();
        stepsBetween = Math.max(FEWEST_STEPS_BETWEEN, tuning.cost() / EVALUATIONS_PER_STEP_BETWEEN);
        target = scenario.model().newTarget().watchedBy(Progress::checkCancelled);
        modes = new Modes(scenario.model());
        random = Streams.of(scenario.seed(), stream);
        state = target.start(scenario.start());
    }

    /** Goes on until its excursions have used at least this many likelihood evaluations, or that many were tried. */
    public void extendTo(long budget) {
        for (long tried = 0; evaluations < budget && tried < budget; tried++) {
            for (int k = 0; k < stepsBetween; k++)
                state = scenario.problem()
                        .smallStep()
                        .step(state, target, random)
                        .state();
            long before = target.evaluations();
            Step step = excursion.step(state, target, random);
            evaluations += target.evaluations() - before;
            if (step.accepted() && modes.of(step.state().point()) != modes.of(state.point())) {
                changes++;
                if (step.stage() > 1) laterChanges++;
            }
        }
    }

    /** Changes of mode per 1000 evaluations of the excursions. */
    public Estimate rate() {
        return perThousand(changes);
    }

    /** The same, counting only stages after the first. */
    public Estimate laterRate() {
        return perThousand(laterChanges);
    }

    private Estimate perThousand(long count) {
        return new Estimate((double) count, Math.sqrt((double) Math.max(1, count)))
                .times(1000.0 / Math.max(1, evaluations));
    }
}
