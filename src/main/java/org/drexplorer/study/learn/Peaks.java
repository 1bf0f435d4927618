package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.QuasiNewton;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;

/**
 * The ends of the climbs so far, in the unit cube. Peaks that a path joins without a dip are one mode, as on a ring or a
 * ridge. For one thread.
 */
final class Peaks {
    /** A peak whose mass is this far below the heaviest's, in logarithms, gets no component. */
    static final double NEGLIGIBLE = 14;

    /** Two peaks are one mode unless the log density dips by more than this between them. */
    private static final double DIP = 0.3;

    /** A peak that is this far below two modes, in log density, does not join them. */
    private static final double SADDLE = 1;

    /** Peaks with so many wiggles between them are not tried for a path. */
    private static final double APART = 2;

    private static final int PROBES = 6;
    private static final int BENDS = 5;
    private static final int MODES_TRIED = 3;
    private static final int MOST_RESTARTS = 12;
    private static final double FIRST_STEP = 0.01;

    /** A peak with its curvature. The shape's {@code mode} is the peak's own index. */
    record Peak(double height, Mixture.Component shape) {
        double[] point() {
            return shape.centre();
        }

        /** By Laplace's approximation, up to a constant. */
        double logMass() {
            return height + shape.logVolume();
        }
    }

    private final UnitCube cube;
    private final RuggedAxes axes;
    private final List<Peak> peaks = new ArrayList<>();
    /** For each peak, the index of the first peak of its mode. */
    private final List<Integer> modes = new ArrayList<>();

    private double heaviest = Double.NEGATIVE_INFINITY;
    private int climbs;

    Peaks(UnitCube cube, RuggedAxes axes) {
        this.cube = cube;
        this.axes = axes;
    }

    List<Peak> all() {
        return Collections.unmodifiableList(peaks);
    }

    /** Those whose mass is less than {@code depth} below the heaviest's. */
    List<Peak> within(double depth) {
        return peaks.stream().filter(peak -> peak.logMass() >= heaviest - depth).toList();
    }

    /** A number that all the components of one mode share. */
    int modeOf(Mixture.Component component) {
        return modes.get(component.mode());
    }

    /** Each mode's share of the weight, by Laplace's approximation at its heaviest peak. */
    Map<Integer, Double> shares() {
        Map<Integer, Double> shares = new TreeMap<>();
        peaks.forEach(peak -> shares.merge(modeOf(peak.shape()), Math.exp(peak.logMass() - heaviest), Math::max));
        double total = shares.values().stream().mapToDouble(share -> share).sum();
        shares.replaceAll((mode, share) -> share / total);
        return shares;
    }

    int modeCount() {
        return new HashSet<>(modes).size();
    }

    int climbs() {
        return climbs;
    }

    double distanceSquared(Peak peak, double[] point) {
        return peak.shape().distanceSquared(peak.point(), cube.target().nearest(point, peak.point()));
    }

    /** Climbs from a point of some density, to a known peak or a new one. */
    Peak climbFrom(double[] start) {
        double[][] frame = MatrixUtils.createRealDiagonalMatrix(axes.steps(start, FIRST_STEP))
                .getData();
        State top = ascend(start, frame, cube.target());
        for (int restart = 0; ; restart++) {
            Optional<Peak> nearest = byDistance(peaks, top.point()).findFirst();
            if (nearest.isPresent()
                    && distanceSquared(nearest.get(), top.point()) < 1
                    && top.logDensity() < nearest.get().height() + 0.5) {
                climbs++;
                return nearest.get();
            }
            // A known peak's shape is free, and usually finishes the climb.
            boolean borrowed = restart == 0 && nearest.isPresent();
            frame = borrowed ? nearest.get().shape().factor() : Curvature.at(top, frame, cube);
            double before = top.logDensity();
            top = ascend(top.point(), frame, cube.target());
            if (!borrowed && (top.logDensity() - before < 0.2 || restart == MOST_RESTARTS)) return add(top, frame);
        }
    }

    private Stream<Peak> byDistance(List<Peak> among, double[] point) {
        return among.stream()
                .map(peak -> Map.entry(peak, distanceSquared(peak, point)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private State ascend(double[] start, double[][] frame, Target on) {
        List<State> path = new QuasiNewton(SmallStep.withFactor(frame)).ascend(start, on);
        State top = path.get(path.size() - 1);
        return new State(on.wrap(top.point()), top.logDensity());
    }

    private Peak add(State top, double[][] frame) {
        Peak peak = new Peak(top.logDensity(), new Mixture.Component(1, top.point(), frame, peaks.size()));
        Set<Integer> joined = modesJoinedBy(peak);
        int mode = joined.stream().min(Integer::compare).orElse(peaks.size());
        modes.replaceAll(old -> joined.contains(old) ? mode : old);
        modes.add(mode);
        peaks.add(peak);
        heaviest = Math.max(heaviest, peak.logMass());
        climbs++;
        return peak;
    }

    /** A low peak on the way between two high ones belongs to the nearer, and does not make them one. */
    private Set<Integer> modesJoinedBy(Peak peak) {
        boolean matters = peak.logMass() >= heaviest - NEGLIGIBLE;
        Set<Integer> seen = new HashSet<>();
        List<Integer> reached = byDistance(matters ? within(NEGLIGIBLE) : peaks, peak.point())
                .filter(other -> axes.between(other.point(), peak.point()) < APART
                        && other.height()
                                >= Math.min(
                                                peak.height(),
                                                top(modeOf(other.shape())).height())
                                        - SADDLE
                        && seen.add(modeOf(other.shape())))
                .limit(matters ? MODES_TRIED : 1)
                .filter(other -> joined(
                        peak.point(),
                        cube.target().nearest(other.point(), peak.point()),
                        Math.min(peak.height(), other.height()) - DIP,
                        peak.shape(),
                        peak.point().length == 1 || !matters ? 0 : BENDS))
                .map(other -> modeOf(other.shape()))
                .toList();
        Set<Integer> joined = new HashSet<>();
        reached.stream()
                .filter(mode -> top(mode).height() > peak.height() + SADDLE)
                .findFirst()
                .ifPresent(joined::add);
        reached.stream()
                .filter(mode -> top(mode).height() <= peak.height() + SADDLE)
                .forEach(joined::add);
        return joined;
    }

    /** The highest peak of a mode. */
    Peak top(int mode) {
        return peaks.stream()
                .filter(peak -> modeOf(peak.shape()) == mode)
                .max(Comparator.comparingDouble(Peak::height))
                .orElseThrow();
    }

    /** Where the straight way dips, it is bent through the highest point halfway, and each half is tried. */
    private boolean joined(double[] from, double[] to, double floor, Mixture.Component shape, int bends) {
        RealVector start = new ArrayRealVector(from);
        RealVector way = new ArrayRealVector(to).subtract(start);
        // Probes at multiples of the golden ratio cannot all land on the teeth of a comb.
        if (IntStream.rangeClosed(1, PROBES)
                .allMatch(k -> cube.target()
                                .logDensity(start.combine(1, k * 0.6180339887 % 1, way)
                                        .toArray())
                        >= floor)) return true;
        if (bends == 0) return false;
        RealVector middle = start.combine(1, 0.5, way);
        RealVector normal = way.ebeDivide(new ArrayRealVector(IntStream.range(0, from.length)
                .mapToDouble(i -> shape.covariance(i, i))
                .toArray()));
        UnaryOperator<double[]> halfway = point -> {
            RealVector at = new ArrayRealVector(cube.target().nearest(point, middle.toArray()));
            return cube.target()
                    .clamp(at.combine(1, -at.subtract(middle).dotProduct(normal) / way.dotProduct(normal), way)
                            .toArray());
        };
        State saddle = ascend(
                middle.toArray(),
                shape.factor(),
                cube.withDensity(point -> cube.target().logDensity(halfway.apply(point))));
        double[] bend = halfway.apply(saddle.point());
        return saddle.logDensity() >= floor
                && joined(from, bend, floor, shape, bends - 1)
                && joined(bend, to, floor, shape, bends - 1);
    }
}
