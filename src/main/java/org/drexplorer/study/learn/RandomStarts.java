package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.State;

/**
 * Random points from which to climb. A climb learns nothing where the density is zero, or on a flat background such as a floor of
 * −10¹⁰, so those points are passed over. For one thread.
 */
final class RandomStarts {
    private static final int MOST_SCATTERED = 5000;
    private static final int MOST_TRIES = 2000;

    /** Log densities that differ by less than this are on one level. */
    private static final double LEVEL = 1e-9;

    private final UnitCube cube;
    private final UniformRandomProvider random;
    private final List<State> scattered;
    private final List<State> backgrounds = new ArrayList<>();
    private int tried;

    /** Evaluates the first few thousand, which show the background. */
    RandomStarts(UnitCube cube, UniformRandomProvider random) {
        this.cube = cube;
        this.random = random;
        scattered = cube.at(Stream.generate(() -> cube.random(random))
                .limit(Math.min(MOST_SCATTERED, cube.left() / 8))
                .toList());
        List<State> rising = scattered.stream()
                .filter(state -> Double.isFinite(state.logDensity()))
                .sorted(Comparator.comparingDouble(State::logDensity))
                .toList();
        // A background is a level that fills half the volume, or the lowest of several. A lone one may be islands in a
        // sea of zero.
        for (int from = 0, to = 0; from < rising.size(); from = to) {
            while (to < rising.size() && isLevel(rising.get(from), rising.get(to))) to++;
            if (to - from > Math.max(2, scattered.size() / 2) || (from == 0 && to > 2 && to < rising.size()))
                backgrounds.add(rising.get(from));
        }
    }

    private static boolean isLevel(State a, State b) {
        return Math.abs(a.logDensity() - b.logDensity()) <= LEVEL;
    }

    /** A point of each flat background. It may hold weight, so it needs a component like any peak. */
    List<State> backgrounds() {
        return List.copyOf(backgrounds);
    }

    boolean isWorthAClimb(State start) {
        return Double.isFinite(start.logDensity()) && backgrounds.stream().noneMatch(flat -> isLevel(flat, start));
    }

    /** Those of the first few thousand that are worth a climb. */
    Stream<State> scattered() {
        return scattered.stream().filter(this::isWorthAClimb);
    }

    /** Empty if none of many points is worth a climb. */
    Optional<State> next() {
        for (int left = MOST_TRIES; left > 0; left--) {
            State start = tried < scattered.size() ? scattered.get(tried) : cube.at(cube.random(random));
            tried++;
            if (isWorthAClimb(start)) return Optional.of(start);
        }
        return Optional.empty();
    }

    /** Of n random starts, 19 times in 20 one falls in a basin that holds 3/n of the volume. */
    double smallestBasin() {
        return Math.min(1, Numbers.round(3.0 / Math.max(1, tried), 2));
    }
}
