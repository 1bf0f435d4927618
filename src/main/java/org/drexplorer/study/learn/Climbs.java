package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.State;

/** The search of a smooth target. It climbs from four kinds of start in turn, until many climbs in a row have found nothing new. */
final class Climbs {
    private static final int QUIET_CLIMBS = 60;
    private static final int QUIET_CLIMBS_PER_MODE = 4;
    private static final int FAR_CANDIDATES = 300;

    /** New peaks, however low, are a sign of more. Of the last {@link #QUIET_CLIMBS} climbs, so many may have met one. */
    private static final int MOST_SURPRISES = 6;

    /** A mode this much lighter than the heaviest, in logarithms, is no reason by itself to search on. */
    private static final double UNINTERESTING = 9;

    private final UnitCube cube;
    private final Peaks peaks;
    private final RandomStarts starts;
    private final UniformRandomProvider random;

    /** Random points that no peak explains so far, highest first. */
    private final List<State> unexplained;

    /** The climbs that met a new mode. */
    private final BitSet surprises = new BitSet();

    private int peaksChecked;
    private int turn;
    private int counted;
    private int quiet;

    Climbs(UnitCube cube, Peaks peaks, RandomStarts starts, UniformRandomProvider random) {
        this.cube = cube;
        this.peaks = peaks;
        this.starts = starts;
        this.random = random;
        unexplained = new ArrayList<>(starts.scattered()
                .sorted(Comparator.comparingDouble(state -> -state.logDensity()))
                .toList());
    }

    /** Takes one turn. There must be a peak already. */
    void climb() {
        Set<Integer> before = interesting();
        int modes = peaks.modeCount();
        boolean atRandom = turn % 4 == 0;
        Optional<State> from = (switch (turn++ % 4) {
                    case 0 -> starts.next();
                    case 1 -> highestUnexplained().or(() -> Optional.of(nearStart()));
                    case 2 -> Optional.of(farStart());
                    default -> Optional.of(nearStart());
                })
                .filter(starts::isWorthAClimb);
        if (from.isEmpty() && !atRandom) return;
        from.ifPresent(start -> peaks.climbFrom(start.point()));
        quiet = before.containsAll(interesting()) ? quiet + 1 : 0;
        surprises.set(counted++, peaks.modeCount() > modes);
    }

    boolean isComplete() {
        return quiet >= QUIET_CLIMBS + QUIET_CLIMBS_PER_MODE * interesting().size()
                && surprises.get(counted - QUIET_CLIMBS, counted).cardinality() <= MOST_SURPRISES;
    }

    private Set<Integer> interesting() {
        return peaks.within(UNINTERESTING).stream()
                .map(peak -> peaks.modeOf(peak.shape()))
                .collect(Collectors.toSet());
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
