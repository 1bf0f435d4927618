package org.drexplorer.mcmc;

/** The logarithm of an unnormalised density. */
@FunctionalInterface
public interface LogDensity {
    /** Returns a finite number, or −∞ where the density is zero. Must not change or keep {@code point}. */
    double at(double[] point);
}
