package org.drexplorer;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.drexplorer.common.Progress;
import org.drexplorer.io.FolderRun;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.Counts;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;

/**
 * Run folders of a Java program's own sampler. They hold the chain and the settings, so {@code summary}, {@code figure} and
 * the window open them without the program; only the program can continue them. This needs no display.
 */
public final class Runs {
    private Runs() {}

    /**
     * Takes so many steps into a folder, with a checkpoint about every second. The chain is that of {@link Sampler#steps}.
     *
     * @throws org.drexplorer.common.BadInput if the folder already holds a run, or the density is zero at the start or NaN anywhere
     * @throws IllegalArgumentException if the steps are negative
     */
    public static void start(Sampler sampler, long steps, Path folder) {
        FolderRun.start(ProgramScenario.of(sampler).withSteps(checked(steps)), folder, false, Progress.NONE);
    }

    /**
     * Takes so many more steps from a folder's last checkpoint, with the settings that it holds.
     *
     * @return the steps that each chain now has
     * @throws org.drexplorer.common.BadInput if the folder is damaged or not of a Java target, or the density gives another value at the saved point
     * @throws IllegalArgumentException if the steps are negative
     */
    public static long resume(LogDensity density, long steps, Path folder) {
        int[] chains = {1};
        Counts counts = FolderRun.resume(
                folder,
                OptionalLong.of(checked(steps)),
                saved -> {
                    chains[0] = saved.chains();
                    return ProgramScenario.holding(saved, density);
                },
                warnings -> {},
                Progress.NONE);
        return counts.steps() / chains[0];
    }

    private static long checked(long steps) {
        if (steps < 0 || steps > Scenario.MAX_STEPS)
            throw new IllegalArgumentException("steps must be from 0 to " + Scenario.MAX_STEPS + ", not " + steps);
        return steps;
    }
}
