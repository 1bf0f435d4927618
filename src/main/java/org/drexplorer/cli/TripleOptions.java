package org.drexplorer.cli;

import org.drexplorer.mcmc.Jump;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A whole 3-Gaussian proposal. */
final class TripleOptions {
    @Mixin
    private ShapeOptions shape;

    @Option(names = "--na", required = true, description = "Weight of the central Gaussian in the first stage.")
    private String na = "";

    @Option(names = "--nb", required = true, description = "Weight of the central Gaussian in the later stages.")
    private String nb = "";

    Jump.Triple jump() {
        return shape.with(na, nb);
    }
}
