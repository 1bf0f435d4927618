package org.drexplorer.cli;

import org.drexplorer.mcmc.Jump;
import org.drexplorer.targets.SettingsReader;
import picocli.CommandLine.Option;

/** The widths and separation of a 3-Gaussian. */
final class ShapeOptions {
    @Option(names = "--sigma1", required = true, description = "Width of the central Gaussian.")
    private String sigma1 = "";

    @Option(names = "--sigma2", required = true, description = "Width of the side Gaussians.")
    private String sigma2 = "";

    @Option(names = "--mu", required = true, description = "Distance of the side Gaussians from the centre.")
    private String mu = "";

    Jump.Triple with(String na, String nb) {
        SettingsReader options =
                Subcommand.options("--sigma1", sigma1, "--sigma2", sigma2, "--mu", mu, "--na", na, "--nb", nb);
        return new Jump.Triple(
                options.number("--sigma1", SettingsReader.POSITIVE),
                options.number("--sigma2", SettingsReader.POSITIVE),
                options.number("--mu", SettingsReader.POSITIVE),
                options.number("--na", SettingsReader.PROBABILITY),
                options.number("--nb", SettingsReader.PROBABILITY));
    }
}
