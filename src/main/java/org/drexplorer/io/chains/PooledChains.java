package org.drexplorer.io.chains;

import java.nio.file.Path;
import java.util.List;
import org.drexplorer.io.chains.internal.ReadAs;
import org.drexplorer.io.chains.internal.ReadChains;
import org.drexplorer.study.Draws;

/**
 * The chains of several files, as one set of draws.
 *
 * @param undecided whether the first column could be a weight, and was taken as a parameter for want of any sign
 */
public record PooledChains(Draws draws, List<String> warnings, boolean undecided) {
    /** As the weight's column: every column is a parameter, whatever the layout. */
    public static final String NO_WEIGHTS = "none";

    public static PooledChains read(List<Path> files, int burnIn, boolean keepWarmUp, String weightColumn) {
        ReadChains read = ReadChains.of(files, burnIn, new ReadAs(keepWarmUp, "", weightColumn, ""));
        return new PooledChains(read.draws(), read.warnings(), read.undecided());
    }
}
