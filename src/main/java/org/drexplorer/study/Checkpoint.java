package org.drexplorer.study;

import org.drexplorer.common.Activity;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.learn.ImportanceSums;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** All that a chain needs to go on exactly as if it had never stopped. */
public record Checkpoint(Counts counts, State state, byte[] random, ImportanceSums importance) {
    /** Of a chain that has not used the learned stage. */
    public Checkpoint(Counts counts, State state, byte[] random) {
        this(counts, state, random, ImportanceSums.NONE);
    }

    /** Whether a log density is the saved one, but for rounding. */
    public static boolean agrees(State saved, double now) {
        return Math.abs(now - saved.logDensity()) <= 1e-9 * (1 + Math.abs(saved.logDensity()));
    }

    /**
     * Asks an outside model at the saved point.
     *
     * @throws BadInput if it now gives another value
     */
    public void verify(Model model) {
        if (model.outside().isEmpty()) return;
        double now = Activity.OTHER.during(() -> model.newDensity().at(state.point()));
        if (!agrees(state, now))
            throw new BadInput("the model is not the one that this run sampled: at the saved point, "
                    + Numbers.point(
                            model.variables().stream().map(Variable::name).toList(), state.point())
                    + ", its log density was " + Numbers.exact(state.logDensity()) + " and is now "
                    + Numbers.exact(now));
    }
}
