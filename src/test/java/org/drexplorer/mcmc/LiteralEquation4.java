package org.drexplorer.mcmc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Eq. 4 exactly as printed, by recursion, with no table and no logarithms. */
public final class LiteralEquation4 {
    private LiteralEquation4() {}

    /** NaN where the denominator is zero. */
    public static double alpha(Proposal proposal, List<State> path) {
        List<State> reversed = new ArrayList<>(path);
        Collections.reverse(reversed);
        double denominator = weight(proposal, path);
        return denominator == 0 ? Double.NaN : Math.min(1, weight(proposal, reversed) / denominator);
    }

    /** π(first) q₁ … qₙ (1 − α₁) … (1 − αₙ₋₁). */
    public static double weight(Proposal proposal, List<State> path) {
        double product = Math.exp(path.get(0).logDensity());
        StageProposal stage = proposal.startAt(path.get(0));
        for (int j = 1; j < path.size() && product > 0; j++) {
            product *= Math.exp(stage.logDensity(path.get(j).point()));
            stage.advance(path.get(j));
            if (j < path.size() - 1 && product > 0) product *= 1 - alpha(proposal, path.subList(0, j + 1));
        }
        return product;
    }
}
