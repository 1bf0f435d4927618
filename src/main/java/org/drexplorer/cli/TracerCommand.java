package org.drexplorer.cli;

import java.nio.file.Path;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.TracerLog;
import org.drexplorer.io.scenario.OutsideFiles;
import org.drexplorer.study.SavedRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tracer", description = "Export a run folder's chains as logs for Tracer.")
final class TracerCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The run folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The log. With several chains, -1, -2 and so on are added to its name.")
    private Path file = Path.of("");

    @Override
    public void run() {
        SavedRun run = withProgress("reading", progress -> RunFolder.open(folder, progress));
        warn(OutsideFiles.warnings(run.scenario()));
        withProgress("writing", progress -> TracerLog.write(run.scenario(), run.chains(), file, progress))
                .forEach(out()::println);
    }
}
