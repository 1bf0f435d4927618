package org.drexplorer.study.method;

import java.util.Set;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.ShrinkingProposal;
import org.drexplorer.study.Tuning;

/** Gaussians around the origin that shrink at each stage, decided by Eq. 4. */
public final class ShrinkingRule implements ExcursionRule {
    @Override
    public String label() {
        return "shrinking Gaussian";
    }

    @Override
    public Set<String> unusedKeys() {
        return Set.of("sigma1", "sigma2", "na", "nb", "centre");
    }

    @Override
    public Move move(Tuning tuning) {
        return new DelayedRejection(tuning.proposal(), tuning.stages());
    }

    @Override
    public Proposal proposal(Tuning tuning) {
        return new ShrinkingProposal(tuning.jumps(), tuning.shrink());
    }

    @Override
    public Jump jumpAt(Tuning tuning, int parameter, int stage) {
        Jump jump = tuning.jumps().get(parameter);
        return jump instanceof Jump.Moving moving
                ? new Jump.Single(moving.reach() * ShrinkingProposal.scale(tuning.shrink(), stage))
                : jump;
    }

    @Override
    public String retries(Tuning tuning) {
        return "around the origin, ever closer";
    }
}
