package org.drexplorer.study.payoff.internal;

import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Target;

/** Evaluates the target and tells modes apart, for one thread. */
final class Probe {
    private final Origin origin;
    private final Target target;
    private final Target landscape;

    Probe(Origin origin) {
        this.origin = origin;
        target = origin.model().newTarget().watchedBy(Progress::checkCancelled);
        landscape = origin.model().newLandscape(true);
    }

    Target target() {
        return target;
    }

    /** Whether a point lies in any mode but the origin's. */
    boolean isElsewhere(double[] point) {
        return origin.modes().modeOf(point, landscape) != origin.mode();
    }

    long evaluations() {
        return target.evaluations() + landscape.evaluations();
    }
}
