package org.drexplorer.study.payoff;

import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;

/** A model's densities for one thread, with every evaluation counted against a limit. */
final class LimitedModel {
    /** Thrown in place of the evaluation that would pass the limit. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    private final long limit;
    private final Target target;
    private final Target landscape;
    private long used;

    LimitedModel(Model model, long limit) {
        this.limit = limit;
        target = model.newTarget().watchedBy(this::spend);
        landscape = model.newLandscape(true).watchedBy(this::spend);
    }

    private void spend() {
        Progress.checkCancelled();
        if (used >= limit) throw new Spent();
        used++;
    }

    /** What the chain samples. */
    Target target() {
        return target;
    }

    /** What climbs are made on: see {@link Model#newLandscape}. */
    Target landscape() {
        return landscape;
    }

    long used() {
        return used;
    }

    long left() {
        return limit - used;
    }
}
