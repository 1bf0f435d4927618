package org.drexplorer.cli;

import org.drexplorer.io.chains.internal.ReadAs;
import picocli.CommandLine.Option;

/** The options that say how chain files are read. */
final class ReadingOptions {
    @Option(names = "--keep-warmup", description = "Keep the warm-up that a CmdStan file holds.")
    private boolean keepWarmUp;

    @Option(
            names = "--rows",
            paramLabel = "KIND",
            description =
                    "What the rows of a chain file are: chain, walkers=N (in turn), or samples (of nested or importance sampling).")
    private String rows = "";

    @Option(
            names = "--weight-column",
            paramLabel = "COLUMN",
            description =
                    "The column that holds the weights: a name or a number from 1, log:COLUMN for their logarithms, or none.")
    private String weights = "";

    @Option(
            names = "--angles",
            paramLabel = "LIST",
            description = "The columns that wrap around, such as phase=0:2pi,ra=0:360, or none.")
    private String angles = "";

    ReadAs reading() {
        return new ReadAs(keepWarmUp, rows, weights, angles);
    }
}
