package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;

/** A symmetric distribution of one coordinate's distance from a centre. */
public interface Offset {
    double draw(UniformRandomProvider random);

    double logDensity(double offset);
}
