package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;

/**
 * Box least squares (Kovács, Zucker and Mazeh, A&amp;A 391, 369): the period at which a brief step away from a constant level
 * fits best. It uses the rows that were left out as outliers too, since deep dips are among them.
 */
final class BoxSearch {
    /** Distances are cut off at so many standard deviations, so that one wild row cannot make a box. */
    private static final double CUT = 4;

    private static final int BINS = 100;
    private static final int[] WIDTHS = {1, 2, 3, 5, 8};
    private static final int FINE = 4;
    private static final double HIGHEST_FREQUENCY = 4;
    private static final int MOST_CELLS = 5000;
    private static final int FEWEST_EVENTS = 3;
    private static final double CHANCE = 1e-3;
    /** The additions spent on a series that is lopsided or has a peak, and on any other. */
    private static final double THOROUGH = 4e8;

    private static final double BRIEF = 2e7;

    /**
     * Dips that recur.
     *
     * @param change of the value within one, with its sign
     * @param events how many were observed
     */
    record Dips(double period, double duration, double change, int events) {}

    /** {@code start} and {@code width} are in cycles, and {@code gain} is the fall in the sum of squares. */
    private record Box(double frequency, double start, double width, double gain) {
        double turns(double time) {
            return time * frequency - start;
        }

        boolean holds(double time) {
            return turns(time) - Math.floor(turns(time)) < width;
        }
    }

    private final Series series;
    private final double[] values;
    /** Each row's distance from the level, with a mean of 0, and positive on the side of the longer tail. */
    private final double[] distances;

    private final double skewness;
    private final double[] cellTimes;
    private final double[] cellSums;
    private final int[] cellRows;

    BoxSearch(Series series, double[] errors) {
        this(series, series.residuals(), errors);
    }

    private BoxSearch(Series series, double[] values, double[] errors) {
        this.values = values;
        this.series = series;
        int size = series.size();
        double[] z = new double[size];
        Arrays.setAll(z, n -> values[n] / errors[n]);
        double median = StatUtils.percentile(z, 50);
        double spread = Math.sqrt(StatUtils.percentile(
                        Arrays.stream(z).map(x -> (x - median) * (x - median)).toArray(), 50)
                / Scatter.MEDIAN_SQUARE);
        Arrays.setAll(z, n -> z[n] == median ? 0 : Math.max(-CUT, Math.min(CUT, (z[n] - median) / spread)));
        double mean = StatUtils.mean(z);
        Arrays.setAll(z, n -> z[n] - mean);
        double third = Arrays.stream(z).map(x -> x * x * x).sum() / size;
        skewness = Math.abs(third) / Math.pow(StatUtils.sumSq(z) / size, 1.5);
        distances = Arrays.stream(z).map(x -> third < 0 ? -x : x).toArray();

        int merged = 1 + size / MOST_CELLS;
        double longest = series.span() / MOST_CELLS;
        double[] times = new double[size];
        double[] sums = new double[size];
        int[] rows = new int[size];
        int cell = -1;
        for (int n = 0; n < size; n++) {
            if (cell < 0 || rows[cell] == merged || series.times()[n] - times[cell] > longest)
                times[++cell] = series.times()[n];
            sums[cell] += distances[n];
            rows[cell]++;
        }
        cellTimes = Arrays.copyOf(times, cell + 1);
        cellSums = Arrays.copyOf(sums, cell + 1);
        cellRows = Arrays.copyOf(rows, cell + 1);
    }

    /**
     * Dips on top of a slow curve, as in a satellite's raw light curve. A running median flattens the curve's own crests and
     * troughs, so dips that keep step with the curve are not reported.
     */
    static Optional<Dips> besideSlowCurve(Series series, double[] errors, Range range, double frequency) {
        if (frequency * SlowChanges.WINDOW > 0.5) return Optional.empty();
        return SlowChanges.removedFrom(series)
                .flatMap(level -> new BoxSearch(series, level, errors).find(range, 0, false))
                .filter(dips -> IntStream.rangeClosed(1, 4)
                        .noneMatch(k -> Math.min(
                                        Math.abs(1 / dips.period() - k * frequency),
                                        Math.abs(k / dips.period() - frequency))
                                < 0.5 / series.span()));
    }

    /** Dips that chance does not explain, and that explain twice the share of the variance that the curve does. */
    Optional<Dips> find(Range range, double curvePower, boolean curveIsSignificant) {
        if (curvePower > 0.5 || !(skewness >= 0)) return Optional.empty();
        boolean hinted = curveIsSignificant || skewness > 3 * Math.sqrt(6.0 / series.size());
        double step = 1 / (series.span() * BINS);
        double lowest = Math.max(range.min(), (FEWEST_EVENTS - 1) / series.span());
        double highest = Math.min(range.max(), Math.max(HIGHEST_FREQUENCY, 100 / series.span()));
        int count = (int) Math.min(
                (highest - lowest) / step, (hinted ? THOROUGH : BRIEF) / (cellTimes.length + BINS * WIDTHS.length));
        if (count < 1) return Optional.empty();
        Box coarse = best(lowest, step, count, BINS, WIDTHS);
        if (!(coarse.gain() > 2 * curvePower * StatUtils.sumSq(distances))) return Optional.empty();
        Box box = best(
                coarse.frequency() - 2 * step,
                step / 20,
                81,
                FINE * BINS,
                IntStream.rangeClosed(1, FINE * 10).toArray());
        int[] inside = IntStream.range(0, series.size())
                .filter(n -> box.holds(series.times()[n]))
                .toArray();
        int events = events(box, inside);
        if (events < FEWEST_EVENTS) return Optional.empty();
        double independent = inside.length / Math.min((double) inside.length / events, correlationLength(box));
        double trials = (double) count * BINS * WIDTHS.length;
        if (independent * surprise(mean(distances, inside)) < Math.log(trials / CHANCE)) return Optional.empty();
        double change = StatUtils.percentile(
                        Arrays.stream(inside).mapToDouble(n -> values[n]).toArray(), 50)
                - StatUtils.percentile(values, 50);
        return Optional.of(new Dips(1 / box.frequency(), box.width() / box.frequency(), change, events));
    }

    private Box best(double first, double step, int count, int bins, int[] widths) {
        Box best = new Box(first, 0, 0, 0);
        double[] sums = new double[2 * bins + 1];
        int[] rows = new int[2 * bins + 1];
        double size = series.size();
        for (int k = 0; k < count; k++) {
            if (k % 1024 == 0) Progress.checkCancelled();
            double frequency = first + k * step;
            Arrays.fill(sums, 0);
            Arrays.fill(rows, 0);
            for (int c = 0; c < cellTimes.length; c++) {
                int bin = 1 + (int) ((long) (cellTimes[c] * frequency * bins) % bins);
                sums[bin] += cellSums[c];
                rows[bin] += cellRows[c];
            }
            for (int bin = 1; bin <= 2 * bins; bin++) {
                sums[bin] = bin > bins ? sums[bins] + sums[bin - bins] : sums[bin - 1] + sums[bin];
                rows[bin] = bin > bins ? rows[bins] + rows[bin - bins] : rows[bin - 1] + rows[bin];
            }
            for (int width : widths) {
                for (int bin = 0; bin < bins; bin++) {
                    double sum = sums[bin + width] - sums[bin];
                    int within = rows[bin + width] - rows[bin];
                    if (sum * sum * size <= (1 + 1e-9) * best.gain() * within * (size - within)
                            || sum <= 0
                            || within == 0
                            || within > size / 4) continue;
                    best = new Box(
                            frequency,
                            (double) bin / bins,
                            (double) width / bins,
                            sum * sum * size / (within * (size - within)));
                }
            }
        }
        return best;
    }

    /** The cycles that show at least half of the dip, or 0 if over a quarter of the box's rows are in cycles that do not. */
    private int events(Box box, int[] inside) {
        Map<Long, double[]> cycles = new HashMap<>();
        for (int n : inside) {
            double[] cycle =
                    cycles.computeIfAbsent((long) Math.floor(box.turns(series.times()[n])), k -> new double[2]);
            cycle[0] += distances[n];
            cycle[1]++;
        }
        double half = mean(distances, inside) / 2;
        cycles.values().removeIf(cycle -> cycle[0] < half * cycle[1]);
        return cycles.values().stream().mapToDouble(cycle -> cycle[1]).sum() < 0.75 * inside.length ? 0 : cycles.size();
    }

    /** How many neighbouring rows count as one, from the correlation of neighbours outside the box. */
    private double correlationLength(Box box) {
        int[] outside = IntStream.range(0, series.size())
                .filter(n -> !box.holds(series.times()[n]))
                .toArray();
        double mean = mean(distances, outside);
        double products = 0;
        double squares = 0;
        for (int i = 1; i < outside.length; i++) {
            products += (distances[outside[i]] - mean) * (distances[outside[i - 1]] - mean);
            squares += (distances[outside[i]] - mean) * (distances[outside[i]] - mean);
        }
        double correlation = squares > 0 ? Math.max(0, Math.min(0.999, products / squares)) : 0;
        return (1 + correlation) / (1 - correlation);
    }

    /**
     * Chernoff's bound, for each row, on −ln of the chance that rows picked at random from this series have so high a mean.
     * It assumes no Gaussian, so outliers that happen to line up do not pass.
     */
    private double surprise(double mean) {
        double best = 0;
        for (double tilt = 0.02; tilt < 10; tilt *= 1.4) {
            double sum = 0;
            for (double distance : distances) sum += Math.exp(tilt * distance);
            best = Math.max(best, tilt * mean - Math.log(sum / distances.length));
        }
        return best;
    }

    private static double mean(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(n -> values[n]).average().orElse(0);
    }
}
