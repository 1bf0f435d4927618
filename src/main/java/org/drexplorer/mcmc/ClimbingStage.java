package org.drexplorer.mcmc;

import org.jspecify.annotations.Nullable;

/**
 * The record of the second stage of a {@link ClimbingJump}.
 *
 * @param climb from the rejected landing y₁, with the density g that y₂ was drawn from
 * @param ghost y*, where the reversed move would have landed; null if y₂ was refused before that was needed
 * @param ghostClimb null if the reversed move could not have come to its second stage
 * @param forward the terms of α₂'s denominator, and {@code reverse} those of its numerator
 */
public record ClimbingStage(
        Summit climb, @Nullable State ghost, @Nullable Summit ghostClimb, Terms forward, Terms reverse) {
    /**
     * The logarithms of three factors; NaN for one that an earlier zero made needless.
     *
     * @param density π at the start of the move, relative to the origin's
     * @param rejection 1 − α₁ of its jump
     * @param proposal g at the end of the move
     */
    public record Terms(double density, double rejection, double proposal) {
        double sum() {
            return density + rejection + proposal;
        }
    }

    public double alpha() {
        return ghostClimb == null ? 0 : Math.min(1, Math.exp(reverse.sum() - forward.sum()));
    }
}
