package org.drexplorer.study.method;

import java.util.Set;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.NaiveRetry;
import org.drexplorer.study.Tuning;

/** The paper's jumps without the correction. It does not sample the target. */
public final class NaiveRule implements ExcursionRule {
    @Override
    public String label() {
        return "naive retry (wrong)";
    }

    @Override
    public Set<String> unusedKeys() {
        return Set.of("shrink");
    }

    @Override
    public Move move(Tuning tuning) {
        return new NaiveRetry(tuning.proposal(), tuning.stages());
    }

    @Override
    public boolean isExact() {
        return false;
    }
}
