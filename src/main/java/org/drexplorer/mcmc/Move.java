package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;

/** A Markov transition that leaves its target invariant. */
@FunctionalInterface
public interface Move {
    Step step(State from, Target target, UniformRandomProvider random);

    /** Makes {@code rare} with the given probability, and this move otherwise. */
    default Move mixedWith(Move rare, double probability) {
        Checks.probability("probability", probability);
        if (probability == 0) return this;
        return (from, target, random) -> (random.nextDouble() < probability ? rare : this).step(from, target, random);
    }
}
