package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;

/** A Markov transition that leaves its target invariant. */
@FunctionalInterface
public interface Move {
    /**
     * Takes one step. The same arguments and random state give the same step, and {@code from} is never changed.
     *
     * @param from a state whose log density is finite, and is that of {@code target}
     * @throws DensityException if the density is NaN or +∞ at a point that is tried
     */
    Step step(State from, Target target, UniformRandomProvider random);

    /**
     * Makes {@code rare} with the given probability, and this move otherwise.
     *
     * @throws IllegalArgumentException if the probability is not from 0 to 1
     */
    default Move mixedWith(Move rare, double probability) {
        Checks.probability("probability", probability);
        if (probability == 0) return this;
        return (from, target, random) -> (random.nextDouble() < probability ? rare : this).step(from, target, random);
    }
}
