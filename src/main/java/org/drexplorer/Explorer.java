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
import org.drexplorer.study.learn.Learning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.study.tune.Tuner;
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
                    "the window's libraries are missing: remove the exclusions from the dependency on dr-explorer", e);
        }
        if (result == Launcher.Result.NO_DISPLAY)
            throw new IllegalStateException(
                    "the explorer needs a display, and none was found; under Wayland it needs XWayland");
        if (result == Launcher.Result.NO_GTK)
            throw new IllegalStateException("the explorer needs GTK 3 (libgtk-3-0 on Debian and Ubuntu)");
    }

    /**
     * Finds the modes, and the method, small step and start with the best least ESS for each evaluation, as the {@code tune}
     * command does. It needs no display.
     *
     * @throws org.drexplorer.mcmc.DensityException if the density is NaN at a point that is tried
     */
    public static TunedSampler tune(Sampler sampler) {
        Scenario scenario = ProgramScenario.of(sampler);
        return tune(sampler, scenario, Tuner.usualBudget(scenario.model()), CostMeasure.EVALUATIONS);
    }

    /**
     * The same with at most so many evaluations of the density.
     *
     * @throws IllegalArgumentException if they are fewer than 10,000
     */
    public static TunedSampler tune(Sampler sampler, long evaluations) {
        return tune(sampler, evaluations, CostMeasure.EVALUATIONS.word());
    }

    /**
     * The same for another cost.
     *
     * @param cost "evaluations", "steps" or "workers=N", as for {@code tune --cost}
     * @throws org.drexplorer.common.BadInput for any other cost
     */
    public static TunedSampler tune(Sampler sampler, long evaluations, String cost) {
        if (evaluations < TuningSearch.FEWEST_EVALUATIONS)
            throw new IllegalArgumentException(
                    "evaluations must be at least " + TuningSearch.FEWEST_EVALUATIONS + ", not " + evaluations);
        return tune(sampler, ProgramScenario.of(sampler), evaluations, CostMeasure.parse(cost));
    }

    private static TunedSampler tune(Sampler sampler, Scenario scenario, long evaluations, CostMeasure cost) {
        return TunedSampler.of(
                sampler, Tuner.tune(scenario, scenario.tuning(), Set.of(), cost, evaluations, progress -> {}));
    }

    /** Finds the modes and fits a mixture to them, and returns the same sampler with the {@link Sampler#learned learned stage}. */
    public static Sampler learn(Sampler sampler) {
        Scenario scenario = ProgramScenario.of(sampler);
        return sampler.learned(Learning.of(
                        scenario.model(),
                        scenario.start(),
                        scenario.seed(),
                        Learning.usualBudget(scenario.model()),
                        Progress.NONE)
                .modes());
    }
}
