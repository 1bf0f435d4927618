package org.drexplorer.cli;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.drexplorer.io.FolderRun;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "resume", description = "Continue a run folder from its last checkpoint.")
final class ResumeCommand extends SamplingCommand {
    @Parameters(paramLabel = "DIR", description = "The run folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "More steps for each chain (default: as many as finish the run).")
    private @Nullable String steps;

    @Override
    boolean awaitsServer() {
        return true;
    }

    @Override
    public void run() {
        OptionalLong more = steps == null
                ? OptionalLong.empty()
                : OptionalLong.of(options("--steps", steps).integer("--steps", 0, Scenario.MAX_STEPS));
        Counts counts = withProgress(
                "sampling",
                progress -> FolderRun.resume(
                        folder, more, saved -> announcing(saved).tried(), this::warn, progress));
        report(counts, 0, folder);
    }
}
