package org.drexplorer.study.diagnosis;

import java.util.List;
import java.util.Optional;
import org.drexplorer.study.BurnInCheck;
import org.drexplorer.study.Samples;

/**
 * A suggested burn-in, as {@link BurnInCheck} finds it.
 *
 * @param depth how far the early steps lie below the later ones, in log density
 * @param share the part of the rows in use that it would leave out
 */
public record BurnIn(int steps, double depth, double share) {
    /** For chains of which the rows before {@code from} are left out already. */
    public static Optional<BurnIn> of(List<Samples> chains, int from) {
        return BurnInCheck.of(chains, from).map(found -> new BurnIn(found.steps(), found.depth(), found.share()));
    }

    public String remark() {
        return new BurnInCheck(steps, depth, share).remark();
    }
}
