package org.drexplorer.mcmc;

import java.util.List;

/**
 * The record of one excursion.
 *
 * @param path the origin, then the point of each stage, with periodic coordinates unwrapped
 * @param alpha the acceptance probability of each stage, stage 1 first
 * @param accepted whether the last stage was accepted
 */
public record Excursion(Proposal proposal, List<State> path, double[] alpha, boolean accepted) {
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
