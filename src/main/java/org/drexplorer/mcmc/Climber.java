package org.drexplorer.mcmc;

/**
 * Climbs from a point to a peak, for a {@link ClimbingJump}. A poor climb costs acceptance and never exactness, but it must
 * be a function of its starting point alone: no random numbers, and no memory of earlier climbs.
 */
@FunctionalInterface
public interface Climber {
    /** The start lies within the bounds. All work must go through the target, or be counted on it. */
    Summit climb(double[] start, Target target);
}
