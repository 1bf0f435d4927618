package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Climb;

/** Says to which of some peaks a point belongs: the one that a climb from it would settle on. For one thread. */
final class Basins {
    /** Two peaks are one mode unless the log density dips by more than this between them. */
    private static final double DIP = 0.3;

    private static final int LINE_PROBES = 8;

    private final List<Peak> peaks;
    private final Target landscape;
    private final List<Parameter> parameters;

    /** The list may grow meanwhile. */
    Basins(List<Peak> peaks, Target landscape) {
        this.peaks = peaks;
        this.landscape = landscape;
        parameters = landscape.parameters();
    }

    /** The mode that a point lies in, or −1 if it is not in the list, and the height of that mode's peak. */
    record Home(int mode, double height) {}

    /** Tries the cheap tests first: a point in the core of one mode, then a straight way up, and only then a climb. */
    Home of(double[] point) {
        double[] distances = distances(point);
        int[] nearest = nearest(distances, 2);
        int free = peaks.get(0).free().length;
        if (distances[nearest[0]] < free + 4 * Math.sqrt(free) + 2
                && (nearest.length == 1 || distances[nearest[1]] > 2 * distances[nearest[0]] + 9))
            return home(nearest[0]);
        double level = landscape.logDensity(point);
        for (int mode : nearest) {
            if (risesAllTheWay(point, level, peaks.get(mode))) return home(mode);
        }
        State top = Climb.from(point, peaks.get(nearest[0]).climbingSteps(), landscape::logDensity, 1e-2);
        int mode = matching(top, 0);
        return mode < 0 ? new Home(-1, top.logDensity()) : home(mode);
    }

    private Home home(int mode) {
        return new Home(mode, peaks.get(mode).height());
    }

    /**
     * The peak that is one mode with the end of a climb, or −1.
     *
     * @param bends how often the way to the nearest peak may be halved and bent, to follow a curved ridge
     */
    int matching(State top, int bends) {
        int[] nearest = nearest(distances(top.point()), 3);
        for (int mode : nearest) {
            Peak peak = peaks.get(mode);
            if (joined(
                    top.point(),
                    peak.wayFrom(top.point(), parameters),
                    Math.min(top.logDensity(), peak.height()) - DIP,
                    peak.climbingSteps(),
                    mode == nearest[0] && peak.free().length > 1 ? bends : 0)) return mode;
        }
        return -1;
    }

    private double[] distances(double[] point) {
        double[] distances = new double[peaks.size()];
        Arrays.setAll(distances, k -> peaks.get(k).distanceSquared(point, parameters));
        return distances;
    }

    private static int[] nearest(double[] distances, int most) {
        int[] nearest = new int[Math.min(most, distances.length)];
        BitSet taken = new BitSet();
        for (int rank = 0; rank < nearest.length; rank++) {
            nearest[rank] = taken.nextClearBit(0);
            for (int k = nearest[rank]; k < distances.length; k = taken.nextClearBit(k + 1)) {
                if (distances[k] < distances[nearest[rank]]) nearest[rank] = k;
            }
            taken.set(nearest[rank]);
        }
        return nearest;
    }

    private boolean risesAllTheWay(double[] from, double level, Peak peak) {
        double[] way = peak.wayFrom(from, parameters);
        double highest = level;
        for (int k = 1; k < LINE_PROBES; k++) {
            // Squares crowd the probes near the point, where a dip to a neighbouring mode would be.
            double value = landscape.logDensity(along(from, way, Math.pow((double) k / LINE_PROBES, 2)));
            if (value < highest - DIP) return false;
            highest = Math.max(highest, value);
        }
        return peak.height() >= highest - DIP;
    }

    private boolean joined(double[] from, double[] way, double floor, double[] steps, int bends) {
        // Probes at multiples of the golden ratio cannot all land on the teeth of a comb.
        if (IntStream.rangeClosed(1, LINE_PROBES)
                .allMatch(k -> landscape.logDensity(along(from, way, k * 0.6180339887 % 1)) >= floor)) return true;
        if (bends == 0) return false;
        double[] middle = along(from, way, 0.5);
        UnaryOperator<double[]> ontoBisector =
                point -> along(point, way, -product(along(point, middle, -1), way, steps) / product(way, way, steps));
        State saddle = Climb.from(middle, steps, point -> landscape.logDensity(ontoBisector.apply(point)), 1e-2);
        double[] bend = ontoBisector.apply(saddle.point());
        return saddle.logDensity() >= floor
                && joined(from, along(bend, from, -1), floor, steps, bends - 1)
                && joined(bend, along(along(from, way, 1), bend, -1), floor, steps, bends - 1);
    }

    private static double product(double[] a, double[] b, double[] units) {
        return IntStream.range(0, a.length)
                .filter(i -> units[i] > 0)
                .mapToDouble(i -> a[i] * b[i] / (units[i] * units[i]))
                .sum();
    }

    private static double[] along(double[] from, double[] way, double share) {
        double[] point = new double[from.length];
        Arrays.setAll(point, i -> from[i] + share * way[i]);
        return point;
    }
}
