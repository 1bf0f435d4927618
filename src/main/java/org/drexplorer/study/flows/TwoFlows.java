package org.drexplorer.study.flows;

import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.State;

/**
 * The flows x → y₁ → y₂ and y₂ → y₁ → x, which are F and R of the alpha table's cell (0, 2), and what a rule accepts of each.
 *
 * @param naive whether the second try is decided by the Metropolis ratio, and not by Eq. 4
 */
public record TwoFlows(Flow forward, Flow reverse, boolean naive) {
    /** For a proposal whose first stage is symmetric. Any of the points may have zero density. */
    public static TwoFlows of(Proposal proposal, State x, State y1, State y2, boolean naive) {
        return new TwoFlows(Flow.along(proposal, x, y1, y2), Flow.along(proposal, y2, y1, x), naive);
    }

    /** The same flows, seen from y₂. */
    public TwoFlows reversed() {
        return new TwoFlows(reverse, forward, naive);
    }

    /** The log of the probability that the forward path's second try is accepted. */
    public double logChance() {
        return naive ? Flow.logChance(reverse.there(), forward.there()) : Flow.logChance(reverse.log(), forward.log());
    }

    /** The log of the accepted forward flow. */
    public double logAccepted() {
        return forward.log() + logChance();
    }

    /** The log of the accepted forward flow over the accepted reverse one; 0 if both are zero. */
    public double logImbalance() {
        double back = reversed().logAccepted();
        return logAccepted() == back ? 0 : logAccepted() - back;
    }

    /** Whether the accepted flows are equal but for rounding, which grows with their logarithms. */
    public boolean isLevel() {
        double size = Math.abs(Math.max(forward.log(), reverse.log())) + Math.abs(logAccepted());
        return logImbalance() == 0
                || (Double.isFinite(logImbalance()) && Math.abs(logImbalance()) < 1e-6 + 1e-14 * size);
    }
}
