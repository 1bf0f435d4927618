package org.drexplorer.study.learn;

import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Activity;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.outside.OutsideDensity;

/**
 * Finds a target's modes and fits a mixture to them, within a budget. The same seed gives the same result on any machine.
 *
 * @param evaluations all the calls of the density that it made
 */
public record Learning(LearnedModes modes, long evaluations) {
    public static final long FEWEST_EVALUATIONS = 2000;

    /** The most evaluations, where the user has set none. Most targets need far fewer. */
    public static long usualBudget(Model model) {
        return model.isSlow() ? 15_000 : 400_000;
    }

    /**
     * Searches from a start and from points of its own, and fits.
     *
     * @throws BadInput if no climb reached a peak within the budget
     */
    public static Learning of(Model model, double[] start, long seed, long budget, Progress progress) {
        model.fixedFor("A search for the modes");
        return Activity.MODES.during(() -> {
            long checks = model.outside().isPresent() ? OutsideDensity.NOISE_CHECKS : 0;
            model.outside().ifPresent(density -> density.noiseAt(start));
            // How long it takes is not known beforehand, so the bar slows as it goes.
            UnitCube cube = new UnitCube(model, used -> progress.reach(used / (used + Math.min(25_000, 0.2 * budget))));
            UniformRandomProvider random = Streams.of(seed ^ 0x4c4541524eL, 0);
            RuggedAxes axes = new RuggedAxes(cube);
            Peaks peaks = new Peaks(cube, axes);
            ModeSearch search = new ModeSearch(cube, peaks, axes, random, budget - checks);
            boolean complete = search.run(start, model.peakGuesses());
            if (peaks.all().isEmpty())
                throw new BadInput(
                        "the search for modes found no peak within " + Numbers.count(cube.used(), "evaluation")
                                + "; give a start at which the density is above zero, narrow the bounds, or allow more evaluations");
            // On a rugged target, the table needs some climbs of its own.
            cube.limitTo(budget - checks - (axes.rulers().isEmpty() ? 0 : budget / 30));
            MixtureFit fit = new MixtureFit(cube, peaks, axes, random);
            fit.run();
            cube.limitTo(budget - checks);
            ModeTable table = new ModeTable(cube, peaks, axes, fit);
            return new Learning(
                    new LearnedModes(
                            new Mixture(model.newTarget(point -> 0), table.components(), model.priors()),
                            table.modes(),
                            complete,
                            peaks.climbs(),
                            search.smallestBasin(),
                            Numbers.round(Math.min(1, fit.efficiency()), 2)),
                    cube.used() + checks);
        });
    }

    /** What the search found and what it could have missed, in one or two sentences. */
    public static String coverage(LearnedModes learned) {
        String found =
                Numbers.count(learned.modes().size(), "mode") + " in " + Numbers.count(learned.climbs(), "climb");
        if (!learned.complete())
            return "The search for modes is incomplete: it ran out of evaluations after finding " + found
                    + ", so there may be more. Tune again with more evaluations, or narrow the bounds.";
        if (Double.isNaN(learned.smallestBasin()))
            return "The search found " + found
                    + ", starting from the peaks of the target's own scan. A mode that this scan does not show would be missed.";
        return "The search found " + found
                + ". It could have missed a mode whose basin (the region from which the search reaches it) is under "
                + Numbers.pretty(100 * learned.smallestBasin(), 2)
                + "% of the volume within the bounds, and no diagnostic would show that.";
    }
}
