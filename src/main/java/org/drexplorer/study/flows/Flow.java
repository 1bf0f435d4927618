package org.drexplorer.study.flows;

import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.StageProposal;
import org.drexplorer.mcmc.State;

/**
 * The rate at which a chain passes through three points in one direction, as the logarithms of its four factors.
 *
 * @param there π of the start
 * @param firstTry q_a of the middle point
 * @param rejected 1 − α₁ of that try
 * @param secondTry q_b of the other end
 */
public record Flow(double there, double firstTry, double rejected, double secondTry) {
    static final double ZERO = Double.NEGATIVE_INFINITY;

    static Flow along(Proposal proposal, State start, State middle, State end) {
        StageProposal stage = proposal.startAt(start);
        double firstTry = stage.logDensity(middle.point());
        stage.advance(middle);
        // The first stage is symmetric, so α₁ is the Metropolis ratio.
        double rejected = Math.log(-Math.expm1(logChance(middle.logDensity(), start.logDensity())));
        return new Flow(start.logDensity(), firstTry, rejected, stage.logDensity(end.point()));
    }

    /** log min(1, above / below), where nothing is accepted into a zero. */
    static double logChance(double above, double below) {
        return above == ZERO ? ZERO : Math.min(0, above - below);
    }

    public double[] factors() {
        return new double[] {there, firstTry, rejected, secondTry};
    }

    /** The log of their product. */
    public double log() {
        return there + firstTry + rejected + secondTry;
    }
}
