package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.drexplorer.common.Numbers;

/** Finds the rows of each night, and how much of their scatter they share. Times are taken to be days. */
final class Nights {
    private static final double LEAST_DAYTIME = 0.3;
    private static final double LONGEST = 0.7;
    static final int FEWEST = 4;
    private static final double CHANCE = 1e-3;
    /** The least squared mean of exp(iωt) in a night, which holds for nights of up to a quarter of a cycle. */
    private static final double STEADY = 0.8;

    private Nights() {}

    /** A run of rows that is too long for a night, as from a satellite, is returned row by row. */
    static List<int[]> of(double[] times, IntPredicate kept) {
        int[] rows = IntStream.range(0, times.length).filter(kept).toArray();
        List<int[]> nights = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= rows.length; to++) {
            if (to < rows.length && times[rows[to]] - times[rows[to - 1]] < LEAST_DAYTIME) continue;
            if (times[rows[to - 1]] - times[rows[from]] < LONGEST) nights.add(Arrays.copyOfRange(rows, from, to));
            else for (int i = from; i < to; i++) nights.add(new int[] {rows[i]});
            from = to;
        }
        return nights;
    }

    /** Whether a curve of this frequency changes so little within a night that a shift of the whole night can imitate it. */
    static boolean areSteady(double[] times, List<int[]> nights, double frequency) {
        double rows = 0;
        double steady = 0;
        for (int[] night : nights) {
            double re = 0;
            double im = 0;
            for (int n : night) {
                re += Math.cos(Sums.angle(frequency * times[n]));
                im += Math.sin(Sums.angle(frequency * times[n]));
            }
            rows += night.length;
            steady += (re * re + im * im) / night.length;
        }
        return steady >= STEADY * rows;
    }

    /**
     * The intraclass correlation of the residuals by a one-way analysis of variance, or 0 if chance explains it. It is
     * also 0 at a frequency so high that a shift of a whole night cannot imitate the curve.
     */
    static double correlation(Series series, double[] residuals, double frequency) {
        List<int[]> nights = of(series.times(), n -> series.weights()[n] > 0).stream()
                .filter(night -> night.length > 1)
                .toList();
        if (nights.size() < FEWEST) return 0;
        double rows = 0;
        double between = 0;
        double total = 0;
        for (int[] night : nights) {
            double weight = 0;
            double sum = 0;
            for (int n : night) {
                weight += series.weights()[n];
                sum += series.weights()[n] * residuals[n];
                total += series.weights()[n] * residuals[n] * residuals[n];
            }
            rows += night.length;
            between += sum * sum / weight;
        }
        double within = Math.max(0, total - between);
        double count = nights.size();
        if (!areSteady(series.times(), nights, frequency)
                || !(total > 0)
                || Beta.regularizedBeta(within / total, (rows - count) / 2, count / 2) > CHANCE) return 0;
        double own = within / (rows - count);
        double shared = (between / count - own) * count / rows;
        return Numbers.round(Math.max(0, shared / (shared + own)), 3);
    }
}
