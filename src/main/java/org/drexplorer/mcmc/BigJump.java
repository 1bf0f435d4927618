package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;

/** A plain Metropolis–Hastings jump from the first-stage proposal, with no second chance. */
public record BigJump(Proposal proposal) implements Move {
    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        Step step = new DelayedRejection(proposal, 1).step(from, target, random);
        return new Step(step.state(), Step.Kind.BIG_JUMP, step.stage(), null);
    }
}
