package org.drexplorer.study.method;

import java.util.Set;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Move;
import org.drexplorer.study.Tuning;

/** The paper's jumps, decided by Eq. 4. */
public final class PaperRule implements ExcursionRule {
    @Override
    public String label() {
        return "the paper's";
    }

    @Override
    public Set<String> unusedKeys() {
        return Set.of("shrink");
    }

    @Override
    public Move move(Tuning tuning) {
        return new DelayedRejection(tuning.proposal(), tuning.stages());
    }
}
