package org.drexplorer.mcmc;

/** A point with its log density. */
public record State(double[] point, double logDensity) {}
