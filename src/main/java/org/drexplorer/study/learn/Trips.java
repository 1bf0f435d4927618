package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/**
 * The search of a rugged target. A trip climbs from a random point, scans each rugged axis, climbs from the scan's summits, and
 * moves on to the highest. Trips are independent, so a mode that only one has met speaks of others that none has (Good, Biometrika
 * 40, 1953).
 */
final class Trips {
    private static final int FEWEST = 20;
    private static final double POINTS_PER_WIGGLE = 3;
    private static final int FEWEST_POINTS = 200;
    private static final int FEWEST_SUMMITS = 4;
    private static final int MOST_SUMMITS = 10;

    /** A summit this close to a scan's best, in logarithms, may turn out the heavier. */
    private static final double CLOSE = 1.5;

    private static final double GAIN = 0.5;

    /** A twin of a mode that was met so often, as when two planets swap places, is missed once in 64 searches at most. */
    private static final int MEETINGS_WITH_HEAVIEST = 7;

    private static final int MEETINGS_WITH_HEAVY = 3;
    private static final double HEAVY = 0.05;

    /** The most weight in modes that were met once. */
    private static final double MET_ONCE = 0.1;

    private final UnitCube cube;
    private final Peaks peaks;
    private final RuggedAxes axes;
    private final RandomStarts starts;
    private final UniformRandomProvider random;
    private final int mostPoints;
    private final long thorough;

    /** The peaks that each trip has met. */
    private final List<List<Peaks.Peak>> trips = new ArrayList<>();

    Trips(UnitCube cube, Peaks peaks, RuggedAxes axes, RandomStarts starts, UniformRandomProvider random) {
        this.cube = cube;
        this.peaks = peaks;
        this.axes = axes;
        this.starts = starts;
        this.random = random;
        mostPoints = (int) Math.max(FEWEST_POINTS, Math.min(1_000_000, cube.left() / 32));
        thorough = cube.used() + cube.left() / 4;
    }

    /** Returns false if the evaluations ran out while there were signs of more modes. */
    boolean run() {
        try {
            while (!isComplete() || cube.used() < thorough) starts.next().ifPresent(this::travel);
            return true;
        } catch (UnitCube.Spent e) {
            return isComplete();
        }
    }

    private void travel(State start) {
        List<Peaks.Peak> met = new ArrayList<>();
        trips.add(met);
        Peaks.Peak here = peaks.climbFrom(start.point());
        met.add(here);
        // A second period is smooth for as long as its amplitude is zero.
        if (Integer.bitCount(trips.size()) == 1) axes.probe(here.point(), random);
        List<Ruler> waiting = new ArrayList<>(axes.rulers());
        while (!waiting.isEmpty()) {
            Ruler ruler = waiting.remove(random.nextInt(waiting.size()));
            double before = here.height();
            for (State summit : summits(ruler, here.point())) {
                Peaks.Peak peak = peaks.climbFrom(summit.point());
                met.add(peak);
                if (peak.height() > here.height()) here = peak;
            }
            if (here.height() > before + GAIN) {
                waiting = new ArrayList<>(axes.rulers());
                waiting.remove(ruler);
            }
        }
    }

    /** The summits of a scan that promise the most weight: by their heights, and by the widths of the wiggles there. */
    private List<State> summits(Ruler ruler, double[] through) {
        int points = (int) new Range(FEWEST_POINTS, mostPoints).clamp(POINTS_PER_WIGGLE * ruler.wiggles());
        List<State> line = cube.along(ruler.axis(), through, ruler.places(points, random));
        List<Map.Entry<State, Double>> summits = IntStream.range(0, points)
                .filter(k -> starts.isWorthAClimb(line.get(k))
                        && (k == 0 || line.get(k).logDensity() > line.get(k - 1).logDensity())
                        && (k == points - 1
                                || line.get(k).logDensity() >= line.get(k + 1).logDensity()))
                .mapToObj(line::get)
                .map(top -> Map.entry(top, top.logDensity()))
                .sorted(Map.Entry.<State, Double>comparingByValue().reversed())
                .limit(200)
                .toList();
        Stream<State> highest = IntStream.range(0, Math.min(MOST_SUMMITS, summits.size()))
                .filter(k -> k < FEWEST_SUMMITS
                        || summits.get(k).getValue() > summits.get(0).getValue() - CLOSE)
                .mapToObj(k -> summits.get(k).getKey());
        Stream<State> heaviest = summits.stream()
                .map(Map.Entry::getKey)
                .map(top -> Map.entry(top, -top.logDensity() - Math.log(ruler.wiggleAt(top.point()[ruler.axis()]))))
                .sorted(Map.Entry.comparingByValue())
                .limit(FEWEST_SUMMITS / 2)
                .map(Map.Entry::getKey);
        return Stream.concat(highest, heaviest).distinct().toList();
    }

    private boolean isComplete() {
        if (trips.size() < FEWEST) return false;
        Map<Integer, Long> meetings = trips.stream()
                .flatMap(met ->
                        met.stream().map(peak -> peaks.modeOf(peak.shape())).distinct())
                .collect(Collectors.groupingBy(mode -> mode, Collectors.counting()));
        Map<Integer, Double> shares = peaks.shares();
        double heaviest = Collections.max(shares.values());
        double metOnce = 0;
        for (var mode : shares.entrySet()) {
            long count = meetings.getOrDefault(mode.getKey(), 0L);
            if (count < 2) metOnce += mode.getValue();
            if (mode.getValue() >= HEAVY && count < MEETINGS_WITH_HEAVY) return false;
            if (mode.getValue() == heaviest && heaviest > 0.25 && count < MEETINGS_WITH_HEAVIEST) return false;
        }
        return metOnce <= MET_ONCE;
    }
}
