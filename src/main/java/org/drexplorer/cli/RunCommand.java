package org.drexplorer.cli;

import java.nio.file.Path;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.io.FolderRun;
import org.drexplorer.io.RunFolder;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.learn.Learning;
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
        EvaluationCount others = new EvaluationCount();
        Scenario given = others.during(() -> options.open(source, this));
        if (!force) RunFolder.checkIsFree(folder);
        Scenario scenario =
                withProgress("learning the modes", progress -> others.during(() -> given.prepared(progress)));
        if (!given.tuning().isReady())
            scenario.tuning().learned().map(Learning::coverage).ifPresent(err()::println);
        Counts counts = withProgress(
                "sampling", progress -> FolderRun.start(scenario, folder, force, this::warn, others, progress));
        report(counts, others.total(), folder);
        if (scenario.model().population().isPresent())
            err().println("For the count of binaries and their catalogue, run: summary " + folder);
        withProgress("weighing the peaks", progress -> scenario.model().finding())
                .ifPresent(found -> found.lines().forEach(wantsJson() ? err()::println : out()::println));
    }
}
