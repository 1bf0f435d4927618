package org.drexplorer.cli;

import java.nio.file.Path;
import org.drexplorer.io.FolderRun;
import org.drexplorer.study.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Sample a scenario, and write a run folder.")
final class RunCommand extends SamplingCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A preset's name or a TOML file.")
    private String source = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The run folder.")
    private Path folder = Path.of("");

    @Option(names = "--force", description = "Replace a run that is already there.")
    private boolean force;

    @Mixin
    private ScenarioOptions options;

    @Override
    public void run() {
        Scenario scenario = options.open(source, this);
        report(
                withProgress("sampling", progress -> FolderRun.start(scenario, folder, force, this::warn, progress)),
                folder);
        withProgress("weighing the peaks", progress -> scenario.model().finding())
                .ifPresent(found -> found.lines().forEach(wantsJson() ? err()::println : out()::println));
    }
}
