package org.drexplorer.cli;

import org.drexplorer.mcmc.Jump;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A whole 3-Gaussian proposal. */
final class TripleOptions {
    @Mixin
    private ShapeOptions shape;

    @Option(names = "--na", required = true, description = "Central weight of the first stage.")
    private String na = "";

    @Option(names = "--nb", required = true, description = "Central weight of the later stages.")
    private String nb = "";

    Jump.Triple jump() {
        return shape.with(na, nb);
    }
}
