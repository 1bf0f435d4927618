package org.drexplorer;

import java.util.Set;
import org.drexplorer.io.Opening;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.ui.Launcher;

/** Opens the window from a program, or tunes its sampler. */
public final class Explorer {
    private Explorer() {}

    /**
     * Shows a sampler at work, and returns when the window is closed. It can be called once in a process.
     *
     * @throws IllegalStateException if there is no display, or GTK is missing
     */
    public static void open(Sampler sampler) {
        if (System.getProperty("java.awt.headless") == null) System.setProperty("java.awt.headless", "true");
        Launcher.Result result = new Launcher().show(ProgramScenario.of(sampler), null, Opening.PLAIN);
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
