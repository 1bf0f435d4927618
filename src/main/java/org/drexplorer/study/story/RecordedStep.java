package org.drexplorer.study.story;

import org.drexplorer.mcmc.State;

/** A small Metropolis step of the first chain, with its number (from 1). */
public record RecordedStep(long step, State from, State proposed, boolean accepted) {
    /** The log of the ratio of the two densities. */
    public double gain() {
        return proposed.logDensity() - from.logDensity();
    }
}
