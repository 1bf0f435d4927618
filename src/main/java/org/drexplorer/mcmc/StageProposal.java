package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;

/** The proposal for the next stage of one path. Drawing and density live in one object, so that they cannot differ. */
public interface StageProposal {
    /** A new array, drawn with no other randomness than {@code random}. Drawing must not change this object. */
    double[] draw(UniformRandomProvider random);

    /** The log of the normalised density with which {@link #draw} gives a point now, for any point. It must not change this object. */
    double logDensity(double[] point);

    /** The point around which this stage proposes, for display; empty if there is no such point. */
    default double[] centre() {
        return new double[0];
    }

    /** Moves on to the next stage, after {@code rejected} was turned down. */
    void advance(State rejected);
}
