package org.drexplorer.targets.periodic;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The sums of a long series at a cost that does not grow with its length. The frequency axis is cut into cells and the
 * rows into bins of time. Within a cell, each bin's sum is a Taylor series about the cell's centre, whose moments take
 * one pass over the rows and are kept. A result never depends on which cells are kept.
 */
final class BinnedSums {
    /** A cell is so narrow that the series' argument is at most 1, which leaves an error of 1 / 16!. */
    private static final int TERMS = 16;

    private static final int MOST_BINS = 128;
    private static final int FEWEST_ROWS_IN_A_BIN = 64;
    private static final long KEPT_BYTES = 96L << 20;

    private final Series series;
    private final int harmonics;
    private final int bins;
    private final double halfBin;
    private final double cellWidth;
    /** Moments for each bin of each instrument: 2H sums for the window, H for the data and H for the trend. */
    private final int stride;

    private final Map<Long, double[]> cells = new LinkedHashMap<>(16, 0.75f, true);

    BinnedSums(Series series, int harmonics) {
        this.series = series;
        this.harmonics = harmonics;
        bins = Math.max(1, Math.min(MOST_BINS, series.size() / series.instruments() / FEWEST_ROWS_IN_A_BIN));
        halfBin = series.span() / bins / 2;
        cellWidth = 1 / (2 * Math.PI * harmonics * halfBin);
        stride = 4 * harmonics * 2 * TERMS;
    }

    /** Whether a series is long enough to gain. */
    static boolean suits(Series series) {
        return series.size() >= 2000 && series.size() >= 500 * series.instruments();
    }

    Sums at(double frequency) {
        long cell = Math.round(frequency / cellWidth);
        double[] moments = cell(cell);
        double offset = frequency - cell * cellWidth;
        Sums sums = Sums.zero(series, harmonics);
        double[] factors = new double[TERMS];
        double[] sum = new double[2];
        for (int k = 1; k <= 2 * harmonics; k++) {
            // (ix)^p / p!, of which the even terms are real and the odd ones imaginary.
            factors[0] = 1;
            for (int p = 1; p < TERMS; p++)
                factors[p] = factors[p - 1] * 2 * Math.PI * k * offset * halfBin / (p % 2 == 0 ? -p : p);
            for (int bin = 0; bin < bins; bin++) {
                double angle = Sums.angle(k * offset * (2 * bin + 1) * halfBin);
                double cos = Math.cos(angle);
                double sin = Math.sin(angle);
                for (int g = 0; g < series.instruments(); g++) {
                    int base = (g * bins + bin) * stride;
                    expand(moments, base + sums.window(k) * TERMS, factors, cos, sin, sum);
                    sums.add(sums.window(k), sum[0], sum[1]);
                    if (k > harmonics) continue;
                    sums.add(sums.instrument(g, k), sum[0], sum[1]);
                    expand(moments, base + sums.data(k) * TERMS, factors, cos, sin, sum);
                    sums.add(sums.data(k), sum[0], sum[1]);
                    if (!series.hasTrend()) continue;
                    expand(moments, base + sums.trend(k) * TERMS, factors, cos, sin, sum);
                    sums.add(sums.trend(k), sum[0], sum[1]);
                }
            }
        }
        return sums;
    }

    private static void expand(double[] moments, int at, double[] factors, double cos, double sin, double[] sum) {
        double re = 0;
        double im = 0;
        for (int p = 0; p < TERMS; p += 2) {
            re += factors[p] * moments[at + p] - factors[p + 1] * moments[at + TERMS + p + 1];
            im += factors[p] * moments[at + TERMS + p] + factors[p + 1] * moments[at + p + 1];
        }
        sum[0] = re * cos - im * sin;
        sum[1] = re * sin + im * cos;
    }

    private double[] cell(long index) {
        synchronized (cells) {
            double[] kept = cells.get(index);
            if (kept != null) return kept;
        }
        double[] moments = moments(index * cellWidth);
        synchronized (cells) {
            if (cells.size() > 8 && 8L * moments.length * cells.size() > KEPT_BYTES)
                cells.remove(cells.keySet().iterator().next());
            cells.put(index, moments);
        }
        return moments;
    }

    private double[] moments(double centre) {
        double[] moments = new double[series.instruments() * bins * stride];
        double[] powers = new double[TERMS];
        Sums places = Sums.zero(series, harmonics);
        powers[0] = 1;
        for (int n = 0; n < series.size(); n++) {
            double time = series.times()[n];
            int bin = Math.min(bins - 1, (int) (time / (2 * halfBin)));
            double within = time / halfBin - (2 * bin + 1);
            for (int p = 1; p < TERMS; p++) powers[p] = powers[p - 1] * within;
            int base = (series.instrument()[n] * bins + bin) * stride;
            double angle = Sums.angle(centre * time);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double re = series.weights()[n];
            double im = 0;
            for (int k = 1; k <= 2 * harmonics; k++) {
                double turned = re * cos - im * sin;
                im = re * sin + im * cos;
                re = turned;
                add(moments, base + places.window(k) * TERMS, powers, re, im);
                if (k > harmonics) continue;
                add(
                        moments,
                        base + places.data(k) * TERMS,
                        powers,
                        re * series.residuals()[n],
                        im * series.residuals()[n]);
                if (series.hasTrend())
                    add(
                            moments,
                            base + places.trend(k) * TERMS,
                            powers,
                            re * series.trend()[n],
                            im * series.trend()[n]);
            }
        }
        return moments;
    }

    private static void add(double[] moments, int at, double[] powers, double re, double im) {
        for (int p = 0; p < TERMS; p++) {
            moments[at + p] += re * powers[p];
            moments[at + TERMS + p] += im * powers[p];
        }
    }
}
