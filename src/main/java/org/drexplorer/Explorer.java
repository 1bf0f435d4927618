package org.drexplorer;

import java.nio.file.Path;
import java.util.Set;
import org.drexplorer.common.Progress;
import org.drexplorer.io.Opening;
import org.drexplorer.io.RunFolder;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.ui.Launcher;
import org.jspecify.annotations.Nullable;

/** Opens the window from a program, or tunes its sampler. */
public final class Explorer {
    private Explorer() {}

    /**
     * Shows a sampler at work, and returns when the window is closed. It can be called once in a process.
     *
     * @throws IllegalStateException if there is no display, or GTK is missing
     */
    public static void open(Sampler sampler) {
        show(ProgramScenario.of(sampler), null);
    }

    /**
     * Shows a saved run of a Java target, paused and ready to go on. Otherwise as {@link #open(Sampler)}.
     *
     * @throws org.drexplorer.common.BadInput if the folder is damaged or not of a Java target, or the density gives another value at the saved point
     */
    public static void open(LogDensity density, Path folder) {
        SavedRun saved = RunFolder.open(folder, Progress.NONE).holding(density);
        saved.checkpoints().forEach(chain -> chain.verify(saved.scenario().model()));
        show(saved.scenario(), saved);
    }

    private static void show(Scenario scenario, @Nullable SavedRun saved) {
        if (System.getProperty("java.awt.headless") == null) System.setProperty("java.awt.headless", "true");
        Launcher.Result result;
        try {
            result = new Launcher().show(scenario, saved, Opening.PLAIN);
        } catch (NoClassDefFoundError e) {
            throw new IllegalStateException(
                    "the window's libraries are missing: depend on dr-explorer with the classifier 'all'", e);
        }
        if (result == Launcher.Result.NO_DISPLAY)
            throw new IllegalStateException(
                    "the explorer needs a display, and none was found; under Wayland it needs XWayland");
        if (result == Launcher.Result.NO_GTK)
            throw new IllegalStateException("the explorer needs GTK 3 (libgtk-3-0 on Debian and Ubuntu)");
    }

    /**
     * Searches for the jumps, stages and p with the best payoff, as the {@code tune} command does. It needs no display.
     *
     * @throws org.drexplorer.mcmc.DensityException if the density is NaN at a point that is tried
     */
    public static TunedSampler tune(Sampler sampler) {
        return tune(sampler, TuningSearch.USUAL_EVALUATIONS);
    }

    /**
     * The same with at most so many evaluations of the density.
     *
     * @throws IllegalArgumentException if they are fewer than 10,000
     */
    public static TunedSampler tune(Sampler sampler, long evaluations) {
        if (evaluations < TuningSearch.FEWEST_EVALUATIONS)
            throw new IllegalArgumentException(
                    "evaluations must be at least " + TuningSearch.FEWEST_EVALUATIONS + ", not " + evaluations);
        Scenario scenario = ProgramScenario.of(sampler);
        return TunedSampler.of(
                sampler, TuningSearch.everything(scenario, scenario.tuning(), Set.of(), evaluations, progress -> {}));
    }
}
