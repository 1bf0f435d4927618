package org.drexplorer.mcmc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The record of one excursion.
 *
 * @param path the origin, then the point of each stage, with periodic coordinates unwrapped
 * @param alpha the acceptance probability of each stage, stage 1 first
 * @param accepted whether the last stage was accepted
 * @param climbing the second stage, if that was a climbing one; {@code proposal} then describes only the first
 */
public record Excursion(
        Proposal proposal,
        List<State> path,
        double[] alpha,
        boolean accepted,
        @Nullable ClimbingStage climbing) {
    public Excursion(Proposal proposal, List<State> path, double[] alpha, boolean accepted) {
        this(proposal, path, alpha, accepted, null);
    }

    public int stages() {
        return alpha.length;
    }

    public State origin() {
        return path.get(0);
    }

    public State last() {
        return path.get(stages());
    }
}
