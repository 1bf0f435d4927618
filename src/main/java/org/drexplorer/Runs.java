package org.drexplorer;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drexplorer.common.LoggedWarnings;
import org.drexplorer.common.Progress;
import org.drexplorer.io.FolderRun;
import org.drexplorer.io.RunFolder;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Finding;

/**
 * Run folders of a Java program's own sampler. They hold the chain and the settings, so {@code summary}, {@code figure} and
 * the window open them without the program; only the program can continue them. This needs no display.
 */
public final class Runs {
    private Runs() {}

    /**
     * Takes so many steps into a folder, with a checkpoint about every second. The chain is that of {@link Sampler#steps}.
     * Warnings go to the {@link System.Logger} named {@code org.drexplorer}.
     *
     * @throws org.drexplorer.common.BadInput if the folder already holds a run, or the density is zero at the start or NaN anywhere
     * @throws IllegalArgumentException if the steps are negative
     */
    public static void start(Sampler sampler, long steps, Path folder) {
        start(sampler, steps, folder, warning -> LoggedWarnings.log(List.of(warning)));
    }

    /** The same, with each warning that the {@code run} command would print given to {@code warnings}, and not logged. */
    public static void start(Sampler sampler, long steps, Path folder, Consumer<String> warnings) {
        Scenario scenario = ProgramScenario.of(sampler).withSteps(checked(steps));
        scenario.warnings().forEach(warnings);
        FolderRun.start(scenario, folder, false, some -> some.forEach(warnings), Progress.NONE);
    }

    /**
     * Takes so many more steps from a folder's last checkpoint, with the settings that it holds.
     *
     * @return the steps that each chain now has
     * @throws org.drexplorer.common.BadInput if the folder is damaged or not of a Java target, or the density gives another value at the saved point
     * @throws IllegalArgumentException if the steps are negative
     */
    public static long resume(LogDensity density, long steps, Path folder) {
        return resume(density, steps, folder, warning -> LoggedWarnings.log(List.of(warning)));
    }

    /** The same, with each warning that the {@code resume} command would print given to {@code warnings}, and not logged. */
    public static long resume(LogDensity density, long steps, Path folder, Consumer<String> warnings) {
        int[] chains = {1};
        Counts counts = FolderRun.resume(
                folder,
                OptionalLong.of(checked(steps)),
                saved -> {
                    chains[0] = saved.chains();
                    return ProgramScenario.holding(saved, density);
                },
                some -> some.forEach(warnings),
                Progress.NONE);
        return counts.steps() / chains[0];
    }

    /**
     * The reasons not to trust a run that {@code summary} gives, and the remarks on each parameter's convergence.
     *
     * @throws org.drexplorer.common.BadInput if the folder is damaged
     */
    public static List<String> warnings(Path folder) {
        return warnings(RunFolder.open(folder, Progress.NONE));
    }

    /** The same for a run of a Java target, whose density is also searched for modes that the chain has missed. */
    public static List<String> warnings(LogDensity density, Path folder) {
        return warnings(RunFolder.open(folder, Progress.NONE).holding(density));
    }

    private static List<String> warnings(SavedRun saved) {
        Snapshot run = saved.snapshot();
        Posterior posterior = Posterior.of(run, 0, Posterior.MOST_DRAWS, new Modes(run.model()), Progress.NONE);
        return Stream.of(
                        run.scenario().problem().warnings(),
                        run.model().finding().map(Finding::cautions).orElse(List.of()),
                        posterior.warnings(),
                        posterior.diagnosis().remarks())
                .flatMap(List::stream)
                .toList();
    }

    private static long checked(long steps) {
        if (steps < 0 || steps > Scenario.MAX_STEPS)
            throw new IllegalArgumentException("steps must be from 0 to " + Scenario.MAX_STEPS + ", not " + steps);
        return steps;
    }
}
