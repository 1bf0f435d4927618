package org.drexplorer.study.learn;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Activity;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Model;

/**
 * Finds a target's modes and fits a mixture to them, within a budget. The same seed gives the same result on any machine.
 *
 * @param evaluations all the calls of the density that it made
 */
public record Learning(LearnedModes modes, long evaluations) {
    public static final long FEWEST_EVALUATIONS = 2000;

    /** A lighter mode keeps its components, but is not listed. */
    private static final double LISTED = 1e-3;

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
            // How long it takes is not known beforehand, so the bar slows as it goes.
            UnitCube cube = new UnitCube(model, used -> progress.reach(used / (used + Math.min(25_000, 0.2 * budget))));
            UniformRandomProvider random = Streams.of(seed ^ 0x4c4541524eL, 0);
            Peaks peaks = new Peaks(cube);
            ModeSearch search = new ModeSearch(cube, peaks, random);
            cube.limitTo(budget * 3 / 5);
            boolean complete = search.run(start, model.peakGuesses());
            if (peaks.all().isEmpty())
                throw new BadInput("the search for modes found no peak within "
                        + Numbers.count(cube.used(), "evaluation") + "; allow more evaluations, or narrow the bounds");
            cube.limitTo(budget);
            MixtureFit fit = new MixtureFit(cube, peaks, random);
            fit.run();
            Map<Integer, Double> weights = weights(fit, peaks);
            List<Integer> listed = weights.keySet().stream()
                    .sorted(Comparator.comparingDouble(mode -> -weights.getOrDefault(mode, 0.0)))
                    .filter(mode -> weights.getOrDefault(mode, 0.0) >= LISTED)
                    .toList();
            return new Learning(
                    new LearnedModes(
                            new Mixture(
                                    model.newTarget(point -> 0),
                                    fit.mixture().components().stream()
                                            .map(component ->
                                                    cube.toModel(component, listed.indexOf(peaks.modeOf(component))))
                                            .toList()),
                            listed.stream()
                                    .map(mode -> new LearnedModes.Mode(
                                            top(mode, peaks, cube), Numbers.round(weights.getOrDefault(mode, 0.0), 4)))
                                    .toList(),
                            complete,
                            peaks.climbs(),
                            search.smallestBasin(),
                            Numbers.round(Math.min(1, fit.efficiency()), 2)),
                    cube.used());
        });
    }

    /** By the draws' weights. Where those are few, the mixture's own count for more, so that no mode is dropped by chance. */
    private static Map<Integer, Double> weights(MixtureFit fit, Peaks peaks) {
        List<Mixture.Component> components = fit.mixture().components();
        double total =
                components.stream().mapToDouble(Mixture.Component::weight).sum();
        WeightedDraws draws = fit.draws();
        double trust = draws.effectiveSize() / (draws.effectiveSize() + 10);
        Map<Integer, Double> weights = new TreeMap<>();
        components.forEach(component ->
                weights.merge(peaks.modeOf(component), (1 - trust) * component.weight() / total, Double::sum));
        for (int n = 0; n < draws.size(); n++)
            weights.merge(
                    peaks.modeOf(components.get(
                            fit.mixture().likeliest(draws.state(n).point()))),
                    trust * draws.weight(n),
                    Double::sum);
        return weights;
    }

    private static State top(int mode, Peaks peaks, UnitCube cube) {
        Peaks.Peak highest = peaks.all().stream()
                .filter(peak -> peaks.modeOf(peak.shape()) == mode)
                .max(Comparator.comparingDouble(Peaks.Peak::height))
                .orElseThrow();
        return new State(cube.toModel(highest.point()), highest.height());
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
                + ". It could have missed a mode whose basin (the region from which a climb reaches it) is under "
                + Numbers.pretty(100 * learned.smallestBasin(), 2)
                + "% of the volume within the bounds, and no diagnostic would show that.";
    }
}
