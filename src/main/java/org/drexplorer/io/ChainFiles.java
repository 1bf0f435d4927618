package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import org.drexplorer.io.chains.PooledChains;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Tuning;

/**
 * Chains that other programs wrote, or ours one by one. docs/chains.md lists the layouts.
 *
 * @param firstColumnUndecided whether the first column could be a weight, and was taken as a parameter for want of any sign
 */
public record ChainFiles(Draws draws, List<String> warnings, boolean firstColumnUndecided) {
    /** As the weight's column: every column is a parameter, whatever the layout. */
    public static final String NO_WEIGHTS = PooledChains.NO_WEIGHTS;

    public ChainFiles(Draws draws, List<String> warnings) {
        this(draws, warnings, false);
    }

    /** Reads the chains of each file, and leaves out the first {@code burnIn} rows of each, or its warm-up if that is longer. */
    public static ChainFiles read(List<Path> files, int burnIn) {
        return read(files, burnIn, false);
    }

    /** The same, with a saved warm-up kept if that is wanted. */
    public static ChainFiles read(List<Path> files, int burnIn, boolean keepWarmUp) {
        return read(files, burnIn, keepWarmUp, "");
    }

    /** The same, with the weights in a column of this name or number, or {@link #NO_WEIGHTS}. Empty lets the layout decide. */
    public static ChainFiles read(List<Path> files, int burnIn, boolean keepWarmUp, String weightColumn) {
        PooledChains chains = PooledChains.read(files, burnIn, keepWarmUp, weightColumn);
        return new ChainFiles(chains.draws(), chains.warnings(), chains.undecided());
    }

    /** Whether a chain is ours and was made by the naive retry. */
    public boolean wrong() {
        return warnings.stream().anyMatch(warning -> warning.endsWith(Tuning.WRONG));
    }
}
