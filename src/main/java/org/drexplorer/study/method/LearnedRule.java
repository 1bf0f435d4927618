package org.drexplorer.study.method;

import java.util.Set;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LearnedJump;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Tuning;

/** Every step tries a draw from the learned mixture, and steps locally if that is rejected. */
public final class LearnedRule implements ExcursionRule {
    @Override
    public String label() {
        return "learned mixture";
    }

    @Override
    public Set<String> unusedKeys() {
        return Set.of(
                "sigma",
                "sigma1",
                "sigma2",
                "mu",
                "na",
                "nb",
                "stages",
                "centre",
                "shrink",
                "probability",
                "carry_phase");
    }

    @Override
    public boolean learns() {
        return true;
    }

    @Override
    public LearnedJump move(Tuning tuning) {
        return new LearnedJump(
                tuning.mixture().orElseThrow(() -> new IllegalStateException("the learned stage has no mixture yet")));
    }

    @Override
    public Proposal proposal(Tuning tuning) {
        return move(tuning).proposal();
    }

    @Override
    public Jump jumpAt(Tuning tuning, int parameter, int stage) {
        return new Jump.None();
    }

    @Override
    public int mostStages(Tuning tuning) {
        return 2;
    }

    @Override
    public double rounds(Tuning tuning, Step step, long evaluations, int workers) {
        return 1.0 / workers + (step.stage() == 1 ? 0 : 1);
    }

    @Override
    public String retries(Tuning tuning) {
        return "close to where the chain is";
    }
}
