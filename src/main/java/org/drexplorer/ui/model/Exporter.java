package org.drexplorer.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.drexplorer.common.Progress;
import org.drexplorer.io.Exports;
import org.drexplorer.ui.view.Shared;

/** Writes anything but a scenario or a run, as a job, and refuses to replace an input file. */
@Shared
public final class Exporter {
    private final CurrentRun currentRun;
    private final InputFiles inputFiles;
    private final Jobs jobs;

    Exporter(CurrentRun currentRun, InputFiles inputFiles, Jobs jobs) {
        this.currentRun = currentRun;
        this.inputFiles = inputFiles;
        this.jobs = jobs;
    }

    /** The work returns the files that it wrote. */
    public void export(Path target, Function<Progress, List<Path>> work) {
        List<Path> inputs = inputFiles.protectedFor(currentRun.scenario().get());
        jobs.writeSeveral(
                target,
                progress -> {
                    if (!Files.isDirectory(target)) Exports.checkTarget(target, inputs);
                    return work.apply(progress);
                },
                () -> {});
    }
}
