package org.drexplorer.study.learn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.State;

/** Climbs from four kinds of start in turn, until many climbs in a row have found no new mode. */
final class ModeSearch {
    private static final int QUIET_CLIMBS = 60;
    private static final int QUIET_CLIMBS_PER_MODE = 4;
    private static final int MOST_SCATTERED = 5000;
    private static final int FAR_CANDIDATES = 300;
    private static final int MOST_GUESSES = 24;

    /** Where climbs are cheap, the search goes on until it has used this many, for the sake of small basins. */
    private static final long THOROUGH = 18_000;

    /** A mode this much lighter than the heaviest, in logarithms, is no reason to search on. */
    private static final double UNINTERESTING = 9;

    private final UnitCube cube;
    private final Peaks peaks;
    private final UniformRandomProvider random;

    /** Random points of some density, and those of them that no peak explains so far, highest first. */
    private final Deque<State> scattered = new ArrayDeque<>();

    private final List<State> unexplained = new ArrayList<>();
    private int peaksChecked;
    private int randomClimbs;

    ModeSearch(UnitCube cube, Peaks peaks, UniformRandomProvider random) {
        this.cube = cube;
        this.peaks = peaks;
        this.random = random;
    }

    /** Climbs from a target's own guesses, or searches blindly if it has none. Returns false if it ran out of evaluations. */
    boolean run(double[] start, List<double[]> guesses) {
        long thorough = Math.min(THOROUGH, cube.left() / 4);
        int quiet = 0;
        try {
            Stream.concat(guesses.stream().limit(MOST_GUESSES), Stream.of(start))
                    .forEachOrdered(point -> climbFrom(cube.at(cube.fromModel(point))));
            if (!guesses.isEmpty()) return true;
            scatter((int) Math.min(MOST_SCATTERED, cube.left() / 8));
            for (int turn = 0; quiet < patience() || cube.used() < thorough; turn++) {
                Set<Integer> before = interesting();
                State from = switch (peaks.all().isEmpty() ? 0 : turn % 4) {
                    case 0 -> randomStart();
                    case 1 -> highestUnexplained().orElseGet(this::nearStart);
                    case 2 -> farStart();
                    default -> nearStart();
                };
                if (!climbFrom(from)) continue;
                if (turn % 4 == 0) randomClimbs++;
                quiet = before.containsAll(interesting()) ? quiet + 1 : 0;
            }
            return true;
        } catch (UnitCube.Spent e) {
            return quiet >= patience();
        }
    }

    /** Of n random starts, 19 times in 20 one falls in a basin that holds 3/n of the volume. */
    double smallestBasin() {
        return randomClimbs == 0 ? Double.NaN : Math.min(1, Numbers.round(3.0 / randomClimbs, 2));
    }

    private int patience() {
        return QUIET_CLIMBS + QUIET_CLIMBS_PER_MODE * interesting().size();
    }

    private Set<Integer> interesting() {
        return peaks.within(UNINTERESTING).stream()
                .map(peak -> peaks.modeOf(peak.shape()))
                .collect(Collectors.toSet());
    }

    private boolean climbFrom(State start) {
        if (Double.isFinite(start.logDensity())) peaks.climbFrom(start.point());
        return Double.isFinite(start.logDensity());
    }

    private void scatter(int count) {
        cube.at(Stream.generate(() -> cube.random(random)).limit(count).toList()).stream()
                .filter(state -> Double.isFinite(state.logDensity()))
                .forEachOrdered(scattered::add);
        unexplained.addAll(scattered);
        unexplained.sort(Comparator.comparingDouble(state -> -state.logDensity()));
    }

    private State randomStart() {
        State start = scattered.poll();
        while (start == null || !Double.isFinite(start.logDensity())) start = cube.at(cube.random(random));
        return start;
    }

    /** A peak explains a point that is not much higher than its Gaussian is there. */
    private Optional<State> highestUnexplained() {
        for (Peaks.Peak peak : peaks.all().subList(peaksChecked, peaks.all().size()))
            unexplained.removeIf(state ->
                    state.logDensity() < peak.height() + 1 - 0.48 * peaks.distanceSquared(peak, state.point()));
        peaksChecked = peaks.all().size();
        return unexplained.isEmpty() ? Optional.empty() : Optional.of(unexplained.remove(0));
    }

    private State farStart() {
        List<Peaks.Peak> known = peaks.within(Peaks.NEGLIGIBLE);
        return cube.at(Stream.generate(() -> cube.random(random))
                .limit(1 + random.nextInt(FAR_CANDIDATES))
                .map(point -> Map.entry(
                        point,
                        known.stream()
                                .mapToDouble(peak -> MathArrays.distance(
                                        peak.point(), cube.target().nearest(point, peak.point())))
                                .min()
                                .orElseThrow()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey());
    }

    /** Either some widths from a peak, or anywhere along one axis through it, since modes often differ in one parameter. */
    private State nearStart() {
        List<Peaks.Peak> known = peaks.within(UNINTERESTING);
        Peaks.Peak peak = known.get(random.nextInt(known.size()));
        if (random.nextBoolean())
            return cube.at(cube.mirrored(
                    peak.shape().scattered(peak.point(), 2 * Math.pow(15, random.nextDouble()), random)));
        double[] point = peak.point().clone();
        point[random.nextInt(point.length)] = random.nextDouble();
        return cube.at(point);
    }
}
