package org.drexplorer.study.learn;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/**
 * How fast a density wiggles along one axis of the unit cube. A wiggle is one rise and one fall. They can crowd at one end, as a
 * period's do, so a scan spaces its points by this ruler and not evenly.
 */
final class Ruler {
    private static final int PROBE_POINTS = 64;
    private static final int PROBE_POINTS_AT_AN_END = 24;
    private static final int PROBE_TURNS = 11;

    /** A rise or a fall of less than this does not count: in a probe, and in the ruler's own measurements. */
    private static final double PROBE_DEPTH = 0.5;

    private static final double DEPTH = 0.1;

    /** Climbs from scattered starts find so few peaks without a scan. */
    private static final double FEWEST_WIGGLES = 15;

    private static final int WINDOW_POINTS = 20;
    private static final double NARROWEST_WINDOW = 1e-8;
    private static final double WIDEST_WINDOW = 0.25;
    private static final int MOST_MARKS = 48;

    /** Wiggles for the whole length of the axis, where none are seen. */
    private static final double SLOWEST = 2;

    private final int axis;
    private final PolynomialSplineFunction count;
    private final PolynomialSplineFunction place;
    private final Range counts;

    private Ruler(int axis, NavigableMap<Double, Double> rates) {
        this.axis = axis;
        double[] places = rates.keySet().stream().mapToDouble(at -> at).toArray();
        double[] rate = rates.values().stream().mapToDouble(at -> at).toArray();
        double[] sums = new double[places.length];
        for (int k = 1; k < sums.length; k++)
            sums[k] = Math.nextUp(sums[k - 1] + (places[k] - places[k - 1]) * Math.sqrt(rate[k] * rate[k - 1]));
        count = new LinearInterpolator().interpolate(places, sums);
        place = new LinearInterpolator().interpolate(sums, places);
        counts = new Range(0, sums[sums.length - 1]);
    }

    /** The evaluations that it takes to tell a smooth axis. */
    static int probeCost() {
        return PROBE_POINTS + 2 * PROBE_POINTS_AT_AN_END;
    }

    /** Measures an axis through a point. Empty if it is smooth. */
    static Optional<Ruler> of(UnitCube cube, int axis, double[] through, UniformRandomProvider random) {
        DoubleStream ends = IntStream.range(0, PROBE_POINTS_AT_AN_END)
                .mapToDouble(k -> Math.pow(10, -1.5 - (k + random.nextDouble()) / 6))
                .flatMap(near -> DoubleStream.of(near, 1 - near));
        DoubleStream probes = DoubleStream.concat(spread(new Range(0, 1), PROBE_POINTS, random), ends)
                .sorted();
        if (turns(cube.along(axis, through, probes), PROBE_DEPTH) < PROBE_TURNS) return Optional.empty();
        Function<Range, Integer> turnsIn =
                window -> turns(cube.along(axis, through, spread(window, WINDOW_POINTS, random)), DEPTH);
        return Optional.of(new Ruler(axis, rates(turnsIn))).filter(ruler -> ruler.wiggles() >= FEWEST_WIGGLES);
    }

    /** One at random in each part, since evenly spaced points can make a fast wiggle look slow. */
    private static DoubleStream spread(Range range, int points, UniformRandomProvider random) {
        return IntStream.range(0, points).mapToDouble(k -> range.at((k + random.nextDouble()) / points));
    }

    /** Wiggles for a unit of length, at marks that lie closer where that rate changes fast. */
    private static NavigableMap<Double, Double> rates(Function<Range, Integer> turnsIn) {
        NavigableMap<Double, Double> rates = new TreeMap<>();
        for (double mark : new Range(0, 1).grid(9)) rates.put(mark, rate(mark, NARROWEST_WINDOW, turnsIn));
        Deque<Range> gaps = new ArrayDeque<>();
        for (int k = 0; k < 8; k++) gaps.add(new Range(k / 8.0, (k + 1) / 8.0));
        while (!gaps.isEmpty() && rates.size() < MOST_MARKS) {
            Range gap = gaps.remove();
            Range found = Range.of(rates.subMap(gap.min(), true, gap.max(), true).values().stream()
                    .mapToDouble(rate -> rate)
                    .toArray());
            if (found.max() < 4 * found.min() || found.max() * gap.width() < 8) continue;
            rates.put(gap.at(0.5), rate(gap.at(0.5), 1 / found.max(), turnsIn));
            gaps.addAll(List.of(new Range(gap.min(), gap.at(0.5)), new Range(gap.at(0.5), gap.max())));
        }
        return rates;
    }

    /** Widens a window until it holds a few turns. From the wide side, wiggles that crowd at its edge would be missed. */
    private static double rate(double mark, double narrowest, Function<Range, Integer> turnsIn) {
        for (double width = narrowest; ; ) {
            int turns = turnsIn.apply(Range.around(new Range(width / 2, 1 - width / 2).clamp(mark), width / 2));
            if (turns >= 4 || width >= WIDEST_WINDOW) return Math.max(SLOWEST, turns / 2.0 / width);
            width = Math.min(WIDEST_WINDOW, width * (turns == 0 ? 6 : 2));
        }
    }

    /** How often the log density turns back by more than {@code depth}. */
    private static int turns(List<State> line, double depth) {
        int turns = -1;
        double way = 0;
        double extreme = line.get(0).logDensity();
        for (State state : line) {
            double change = state.logDensity() - extreme;
            boolean turned = Math.abs(change) > depth && Math.signum(change) != way;
            if (turned) {
                turns++;
                way = Math.signum(change);
            }
            if (change * way > 0) extreme = state.logDensity();
        }
        return Math.max(0, turns);
    }

    int axis() {
        return axis;
    }

    double wiggles() {
        return counts.max();
    }

    /** The wiggles between two places. */
    double between(double from, double to) {
        return Math.abs(countTo(to) - countTo(from));
    }

    private double countTo(double at) {
        return count.value(new Range(0, 1).clamp(at));
    }

    /** The length of one wiggle. */
    double wiggleAt(double at) {
        return 1 / count.polynomialSplineDerivative().value(new Range(0, 1).clamp(at));
    }

    /** Places in rising order, with the same number in each wiggle. */
    DoubleStream places(int points, UniformRandomProvider random) {
        double offset = random.nextDouble();
        return IntStream.range(0, points).mapToDouble(k -> place.value(counts.clamp(counts.at((k + offset) / points))));
    }
}
