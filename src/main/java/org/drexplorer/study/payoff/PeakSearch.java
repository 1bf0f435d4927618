package org.drexplorer.study.payoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Climb;
import org.drexplorer.targets.Model;

/**
 * Looks for a target's modes: from its own guesses if it has any, and otherwise from random points and along each axis
 * through the peaks found so far. It stops when its evaluations are used up, and can miss a mode with a small basin.
 */
final class PeakSearch {
    private static final int MOST_PEAKS = 64;
    private static final int LINE_POINTS = 1000;
    private static final int PEAKS_WITH_LINES = 4;
    private static final int RANDOM_CLIMBS = 120;
    private static final int BENDS = 5;

    private final Model model;
    private final Target landscape;
    private final List<Peak> peaks = new ArrayList<>();
    private final Basins basins;

    private PeakSearch(Model model, LimitedModel limited) {
        this.model = model;
        landscape = limited.landscape();
        basins = new Basins(peaks, landscape);
    }

    /** The heaviest peaks, in falling order of their mass. Those that were learned come first, as this search would miss a narrow one. */
    static List<Peak> of(
            Scenario scenario, Optional<LearnedModes> learned, LimitedModel limited, UniformRandomProvider random) {
        PeakSearch search = new PeakSearch(scenario.model(), limited);
        try {
            learned.stream()
                    .flatMap(found -> found.modes().stream())
                    .limit(MOST_PEAKS)
                    .forEachOrdered(mode ->
                            search.take(mode.peak(), learned.orElseThrow().mixture()));
            search.climbFrom(scenario.start());
            scenario.model().peakGuesses().forEach(search::climbFrom);
            if (scenario.model().peakGuesses().isEmpty()) search.blindly(random);
        } catch (LimitedModel.Spent e) {
            return search.heaviest(MOST_PEAKS);
        }
        return search.heaviest(MOST_PEAKS);
    }

    private List<Peak> heaviest(int most) {
        return peaks.stream()
                .sorted(Comparator.comparingDouble(peak -> -peak.logMass()))
                .limit(most)
                .toList();
    }

    private void blindly(UniformRandomProvider random) {
        Set<Peak> crossed = new HashSet<>();
        for (int round = 0; round < PEAKS_WITH_LINES; round++) {
            heaviest(PEAKS_WITH_LINES).stream().filter(crossed::add).findFirst().ifPresent(peak -> {
                for (int variable : peak.free()) alongAxis(peak, variable);
            });
            int climbs = 0;
            for (int tries = 0; tries < 5000 && climbs < RANDOM_CLIMBS / PEAKS_WITH_LINES; tries++) {
                double[] point = model.variables().stream()
                        .mapToDouble(variable -> variable.bounds().at(random.nextDouble()))
                        .toArray();
                if (climbFrom(point)) climbs++;
            }
        }
    }

    private void alongAxis(Peak through, int variable) {
        int points = model.isSlow() ? LINE_POINTS / 10 : LINE_POINTS;
        List<State> line = Arrays.stream(
                        model.variables().get(variable).bounds().grid(points))
                .mapToObj(x -> {
                    double[] point = through.point().clone();
                    point[variable] = x;
                    return new State(point, landscape.logDensity(point));
                })
                .toList();
        IntStream.range(0, points)
                .filter(k -> (k == 0
                                || line.get(k).logDensity() > line.get(k - 1).logDensity())
                        && (k == points - 1
                                || line.get(k).logDensity() >= line.get(k + 1).logDensity()))
                .mapToObj(line::get)
                .sorted(Comparator.comparingDouble(top -> -top.logDensity()))
                .limit(MOST_PEAKS)
                .forEachOrdered(top -> climbFrom(top.point()));
    }

    /** Its first steps are those of its own component, since the model's would leave a narrow peak. */
    private void take(State peak, Mixture mixture) {
        Mixture.Component shape = mixture.components().get(mixture.likeliest(peak.point()));
        climbFrom(
                peak.point(),
                IntStream.range(0, peak.point().length)
                        .mapToDouble(i -> shape.factor()[i][i] / 2)
                        .toArray());
    }

    private boolean climbFrom(double[] point) {
        return climbFrom(
                point,
                peaks.isEmpty()
                        ? Arrays.stream(model.climbingSteps())
                                .map(step -> step / 4)
                                .toArray()
                        : peaks.get(0).climbingSteps());
    }

    /** Returns false, without climbing, where the density is zero. */
    private boolean climbFrom(double[] point, double[] steps) {
        State top = new State(point, landscape.logDensity(point));
        if (!Double.isFinite(top.logDensity())) return false;
        // Nelder–Mead's simplex can collapse short of the top, so it starts afresh until that gains nothing.
        for (int restarts = 0; restarts < 20; restarts++) {
            double before = top.logDensity();
            top = Climb.from(top.point(), steps, landscape::logDensity, 1e-4);
            if (top.logDensity() - before < 1e-3) break;
            if (basins.matching(top, 0) >= 0
                    && top.logDensity() < peaks.get(basins.matching(top, 0)).height() + 1e-3) return true;
        }
        top = new State(landscape.wrap(top.point()), top.logDensity());
        int known = basins.matching(top, BENDS);
        if (known < 0) peaks.add(Peak.at(top, landscape, steps));
        else if (top.logDensity() > peaks.get(known).height() + 0.05) peaks.set(known, Peak.at(top, landscape, steps));
        return true;
    }
}
