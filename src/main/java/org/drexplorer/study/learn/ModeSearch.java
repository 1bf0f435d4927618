package org.drexplorer.study.learn;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.State;
import org.jspecify.annotations.Nullable;

/** Finds a target's peaks: from its own guesses if it has any, by {@link Trips} if it is rugged, and otherwise by {@link Climbs}. */
final class ModeSearch {
    private static final int MOST_GUESSES = 24;
    private static final int FIRST_PROBES = 3;

    /** Where climbs are cheap, they go on for the sake of small basins, until they have used this many, or this share of the budget. */
    private static final long THOROUGH = 18_000;

    private static final double THOROUGH_SHARE = 0.045;

    private final UnitCube cube;
    private final Peaks peaks;
    private final RuggedAxes axes;
    private final UniformRandomProvider random;
    private final long budget;
    private @Nullable RandomStarts starts;
    private @Nullable Climbs climbs;

    /** It leaves the fit a part of the budget. */
    ModeSearch(UnitCube cube, Peaks peaks, RuggedAxes axes, UniformRandomProvider random, long budget) {
        this.cube = cube;
        this.peaks = peaks;
        this.axes = axes;
        this.random = random;
        this.budget = budget;
    }

    /** Returns false if the evaluations ran out while there were signs of more modes. */
    boolean run(double[] start, List<double[]> guesses) {
        cube.limitTo(budget * 3 / 5);
        try {
            for (double[] guess : guesses.subList(0, Math.min(MOST_GUESSES, guesses.size())))
                climbFrom(cube.at(cube.fromModel(guess)));
            State given = cube.at(cube.fromModel(start));
            if (guesses.isEmpty()) return blindly(given);
            climbFrom(given);
            return true;
        } catch (UnitCube.Spent e) {
            return climbs != null && climbs.isComplete();
        }
    }

    private void climbFrom(State start) {
        if (Double.isFinite(start.logDensity())) peaks.climbFrom(start.point());
    }

    private boolean blindly(State given) {
        climbFrom(given);
        RandomStarts scattered = new RandomStarts(cube, random);
        starts = scattered;
        scattered.backgrounds().forEach(this::climbFrom);
        // While all that has been seen is flat, the target may be a floor with its peak yet to be hit.
        for (int probes = 0; probes < FIRST_PROBES; ) {
            Optional<State> from = scattered.next();
            from.ifPresent(start -> axes.probe(peaks.climbFrom(start.point()).point(), random));
            if (from.isPresent() || probes > 0 || scattered.isWorthAClimb(given)) probes++;
        }
        Climbs smooth = new Climbs(cube, peaks, scattered, random);
        climbs = smooth;
        double thorough = Math.min(0.15 * (double) budget, Math.max(THOROUGH, THOROUGH_SHARE * (double) budget));
        for (int nextProbe = 16; axes.rulers().isEmpty(); ) {
            if (smooth.isComplete() && cube.used() >= thorough) return true;
            smooth.climb();
            if (peaks.modeCount() >= nextProbe) {
                axes.probe(peaks.all().get(peaks.all().size() - 1).point(), random);
                nextProbe *= 2;
            }
        }
        cube.limitTo(budget * 3 / 4);
        return new Trips(cube, peaks, axes, scattered, random).run();
    }

    /** NaN if no climb began at random. */
    double smallestBasin() {
        return starts == null ? Double.NaN : starts.smallestBasin();
    }
}
