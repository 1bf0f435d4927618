package org.drexplorer.cli;

import picocli.CommandLine.Option;

/** {@code --json}. */
final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean wanted;
}
