package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.common.LoggedWarnings;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.io.run.FolderSampler;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Scenario;

/** Samples straight into a run folder, in constant memory. A run that is killed loses about a second of work. */
public final class FolderRun {
    private FolderRun() {}

    /** Runs a scenario from its start, and returns the counts summed over its chains. */
    public static Counts start(Scenario scenario, Path folder, boolean force, Progress progress) {
        return start(scenario, folder, force, LoggedWarnings::log, progress);
    }

    /** The same, with warnings of the file system and of a higher peak that no chain reached. */
    public static Counts start(
            Scenario scenario, Path folder, boolean force, Consumer<List<String>> warnings, Progress progress) {
        return start(scenario, folder, force, warnings, progress, Disk.SYSTEM);
    }

    /** The same, counting the evaluations that are not the chains' own. */
    public static Counts start(
            Scenario scenario,
            Path folder,
            boolean force,
            Consumer<List<String>> warnings,
            EvaluationCount others,
            Progress progress) {
        return start(scenario, folder, force, warnings, others, progress, Disk.SYSTEM);
    }

    static Counts start(
            Scenario scenario,
            Path folder,
            boolean force,
            Consumer<List<String>> warnings,
            Progress progress,
            Disk disk) {
        return start(scenario, folder, force, warnings, new EvaluationCount(), progress, disk);
    }

    private static Counts start(
            Scenario given,
            Path folder,
            boolean force,
            Consumer<List<String>> warnings,
            EvaluationCount others,
            Progress progress,
            Disk disk) {
        return FileTrouble.reporting(() -> FolderSampler.start(given, folder, force, warnings, others, progress, disk));
    }

    /** Takes more steps from the last checkpoint: so many, or else those that the scenario still lacks. */
    public static Counts resume(Path folder, OptionalLong more, Consumer<List<String>> warnings, Progress progress) {
        return resume(folder, more, warnings, progress, Disk.SYSTEM);
    }

    /** The same, after {@code prepare} has made the saved scenario ready, as by giving a Java target its density. */
    public static Counts resume(
            Path folder,
            OptionalLong more,
            UnaryOperator<Scenario> prepare,
            Consumer<List<String>> warnings,
            Progress progress) {
        return resume(folder, more, prepare, warnings, progress, Disk.SYSTEM);
    }

    static Counts resume(
            Path folder, OptionalLong more, Consumer<List<String>> warnings, Progress progress, Disk disk) {
        return resume(folder, more, Scenario::tried, warnings, progress, disk);
    }

    private static Counts resume(
            Path folder,
            OptionalLong more,
            UnaryOperator<Scenario> prepare,
            Consumer<List<String>> warnings,
            Progress progress,
            Disk disk) {
        return FileTrouble.reporting(() -> FolderSampler.resume(folder, more, prepare, warnings, progress, disk));
    }
}
