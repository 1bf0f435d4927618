package org.drexplorer.io.chains.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.drexplorer.common.Range;
import org.drexplorer.diagnostics.Autocorrelation;

/** What the order of a file's rows shows of the sampler that wrote them. docs/chains.md gives the false alarms. */
final class RowOrder {
    private static final int FEWEST_ROWS = 40;
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_COLUMNS = 8;

    /** A sign counts if it is this many standard errors from chance. */
    private static final double SURE = 5;

    /** Fewer walkers cannot be told from the swing of a Hamiltonian sampler, except by their repeated rows. */
    private static final int FEWEST_ALIKE = 4;

    private static final int FAR = 6;

    private final Map<String, double[]> columns;
    /** The last rows of some parameters that are finite and continuous, and do not merely rise or fall. */
    private final List<double[]> free;

    private final int rows;

    private RowOrder(Map<String, double[]> columns, List<double[]> free) {
        this.columns = columns;
        this.free = free;
        rows = free.isEmpty() ? 0 : free.get(0).length;
    }

    static RowOrder of(Map<String, double[]> columns) {
        return new RowOrder(
                columns,
                columns.entrySet().stream()
                        .filter(column -> !ColumnNames.isBookkeeping(column.getKey()))
                        .map(Map.Entry::getValue)
                        .filter(values -> values.length >= FEWEST_ROWS
                                && Arrays.stream(values).allMatch(Double::isFinite)
                                && !Weights.areWhole(values)
                                && Math.abs(risingShare(values) - 0.5) < 0.4)
                        .limit(MOST_COLUMNS)
                        .map(values ->
                                Arrays.copyOfRange(values, Math.max(0, values.length - MOST_ROWS), values.length))
                        .toList());
    }

    /**
     * The share of the changes that go up, in the half of the rows where that is further from even; NaN if there are few. MultiNest ends
     * with its live points, unsorted, and PolyChord fills gaps among its first rows with later ones.
     */
    static double risingShare(double[] values) {
        double first = risingShare(values, 1, values.length / 2 + 1);
        double second = risingShare(values, values.length / 2 + 1, values.length);
        return Math.abs(second - 0.5) > Math.abs(first - 0.5) ? second : first;
    }

    private static double risingShare(double[] values, int from, int to) {
        int up = 0;
        int down = 0;
        for (int row = from; row < Math.min(to, values.length); row++) {
            if (values[row] > values[row - 1]) up++;
            else if (values[row] < values[row - 1]) down++;
        }
        return up + down < 10 ? Double.NaN : (double) up / (up + down);
    }

    /** Whether the likelihood only rises while the parameters jump about, as in nested sampling. A chain that climbs walks there. */
    boolean isNested() {
        return likelihoodOnlyRises() && !free.isEmpty() && !walks();
    }

    boolean likelihoodOnlyRises() {
        return likelihood().isPresent();
    }

    /** The column of a likelihood that only rises. Without names it is one that settles ever more slowly, unlike a clock. */
    private Optional<double[]> likelihood() {
        boolean unnamed = ColumnNames.areMissing(columns.keySet());
        return columns.entrySet().stream()
                .filter(column -> Math.abs(risingShare(column.getValue()) - 0.5) >= 0.45
                        && (unnamed ? settles(column.getValue()) : ColumnNames.isLikelihood(column.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static boolean settles(double[] values) {
        int tenth = values.length / 10;
        return !Weights.areWhole(values)
                && Math.abs(values[tenth] - values[0]) > 2 * Math.abs(values[5 * tenth] - values[4 * tenth]);
    }

    /** The span of the central 90% of a likelihood that only rises, or else 0. */
    double likelihoodSpan() {
        return likelihood()
                .map(values -> StatUtils.percentile(values, 95) - StatUtils.percentile(values, 5))
                .orElse(0.0);
    }

    /** Whether a row is more like the next than like one a little further on, as in a Markov chain. A slow drift does not count. */
    boolean walks() {
        int[] moves = IntStream.range(0, rows)
                .filter(row -> row == 0 || !same(row, row - 1))
                .toArray();
        if (moves.length < 3 * FAR) return !free.isEmpty();
        double[] leads = free.stream()
                .mapToDouble(values -> {
                    double[] ranks = new NaturalRanking().rank(WeightedRows.at(values, moves));
                    double near = 0;
                    double far = 0;
                    for (int k = FAR; k < ranks.length; k++) {
                        near += Math.abs(ranks[k] - ranks[k - 1]);
                        far += Math.abs(ranks[k] - ranks[k - FAR]);
                    }
                    return (far - near) / (far + near);
                })
                .toArray();
        // A random walk leads by 0.4, and independent rows by 0 ± 0.5 / √n.
        return StatUtils.percentile(leads, 50) > new Range(0.02, 0.25).clamp(0.5 * SURE / Math.sqrt(moves.length));
    }

    private boolean same(int row, int other) {
        return free.stream().allMatch(values -> values[row] == values[other]);
    }

    /** For each row, how far back the same values last stood, or 0. */
    private int[] repeats() {
        Map<Long, Integer> last = new HashMap<>();
        int[] distances = new int[rows];
        for (int row = 0; row < rows; row++) {
            Integer before = last.put(fingerprint(free, row), row);
            if (before != null && same(row, before)) distances[row] = row - before;
        }
        return distances;
    }

    /** A hash of a row, long enough for two rows of one file not to share it by chance. */
    static long fingerprint(List<double[]> columns, int row) {
        long hash = 0;
        for (double[] values : columns) {
            hash = (hash ^ Double.doubleToLongBits(values[row])) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    /** The number of walkers that take turns, or 1. */
    int walkers() {
        if (free.isEmpty()) return 1;
        int byRepeats = walkersByRepeats();
        return byRepeats > 1 ? byRepeats : walkersByLikeness();
    }

    /** A walker that rejects a move repeats its row a whole turn later. */
    private int walkersByRepeats() {
        int[] counts = new int[rows + 1];
        for (int distance : repeats()) counts[distance]++;
        int best = IntStream.range(1, rows)
                .boxed()
                .max(Comparator.comparingInt(distance -> counts[distance]))
                .orElseThrow();
        int others = Math.max(counts[1], Math.max(best > 2 ? counts[best - 1] : 0, counts[best + 1]));
        return counts[best] >= Math.max(10, 0.05 * rows) && counts[best] > 10 * others ? best : 1;
    }

    /** In a thinned ensemble no row may repeat, but each is still most like the one a turn before. */
    private int walkersByLikeness() {
        double[] rho = Autocorrelation.of(free.stream()
                        .map(values -> new NaturalRanking().rank(values))
                        .toArray(double[][]::new))
                .rho();
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (int lag = 1; lag < Math.min(rho.length - 1, rows / 4); lag++) {
            double margin = (1 - highest) * Math.max(0.02, SURE / Math.sqrt(rows));
            // An autocorrelation that swings falls at least as far below zero as it later rises above.
            if (lag >= FEWEST_ALIKE
                    && rho[lag] > highest + margin
                    && rho[lag] > rho[lag + 1] + margin
                    && lowest > -0.7 * rho[lag]) return lag;
            highest = Math.max(highest, rho[lag]);
            lowest = Math.min(lowest, rho[lag]);
        }
        return 1;
    }

    /** The share of the rows that repeat one far above them, as draws with replacement do; 0 if rounding could explain it. */
    double resampledShare() {
        if (free.stream().noneMatch(RowOrder::isFinelyWritten)) return 0;
        return (double) Arrays.stream(repeats())
                        .filter(distance -> distance > Math.max(50, rows / 20))
                        .count()
                / rows;
    }

    /** Whether its values are mostly far apart, for the digits that they are written with. */
    private static boolean isFinelyWritten(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(k -> (sorted[k] - sorted[k - 1]) / Math.max(Math.abs(sorted[k]), Math.abs(sorted[k - 1])))
                .toArray();
        return gaps.length >= FEWEST_ROWS && StatUtils.percentile(gaps, 25) > 100 * StatUtils.min(gaps);
    }
}
