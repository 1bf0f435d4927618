package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/** A series' log density over a whole range of frequencies, with its highest peak, and the main alias of its times. */
record Periodogram(Range range, double[] values, double best, List<double[]> tops) {
    /** Grid points across the width of a peak, 1 / span. */
    static final int OVERSAMPLING = 6;

    static final int MOST_POINTS = 8_000_000;

    private static final int BLOCK = 1 << 15;
    private static final int PEAKS_POLISHED = 20;

    static Periodogram of(Series series, Range range) {
        double[] weights = series.weights();
        double[] values = evaluate(series, range, (first, spacing) -> {
            TrigSums data =
                    new TrigSums(series.times(), n -> weights[n] * series.residuals()[n], first, spacing, BLOCK);
            TrigSums twice = new TrigSums(series.times(), n -> weights[n], 2 * first, 2 * spacing, BLOCK);
            List<TrigSums> each = IntStream.range(0, series.instruments())
                    .mapToObj(i -> new TrigSums(
                            series.times(), n -> series.instrument()[n] == i ? weights[n] : 0, first, spacing, BLOCK))
                    .toList();
            return k -> {
                double[][] byInstrument = new double[each.size()][];
                Arrays.setAll(byInstrument, i -> each.get(i).at(k));
                Fit fit = Fit.of(series, data.at(k), twice.at(k), byInstrument);
                // Where the fit is ill-conditioned, the FFT's small errors would make false peaks.
                return (fit.conditioning() < 0.01 ? Fit.at(series, first + k * spacing) : fit).logDensity(series);
            };
        });
        List<State> peaks =
                peaks(range, values, PEAKS_POLISHED, f -> Fit.at(series, f).logDensity(series));
        double highest = peaks.stream().mapToDouble(State::logDensity).max().orElseThrow();
        // Evenly spaced times have exact aliases; the lowest frequency is the natural one.
        return new Periodogram(
                range,
                values,
                peaks.stream()
                        .filter(peak -> peak.logDensity() > highest - 1e-3 - 1e-6 * highest)
                        .mapToDouble(peak -> peak.point()[0])
                        .min()
                        .orElseThrow(),
                peaks.stream().map(State::point).toList());
    }

    /** The frequency of the window function's main peak. A daily one is preferred to a yearly one of similar height. */
    static double alias(Series series, double highest) {
        Range range = new Range(2 / series.span(), Math.max(4 / series.span(), highest));
        double[] values = evaluate(series, range, (first, spacing) -> {
            TrigSums window = new TrigSums(series.times(), n -> series.weights()[n], first, spacing, BLOCK);
            return k -> Math.sqrt(StatUtils.sumSq(window.at(k)));
        });
        List<State> peaks = peaks(range, values, 3 * PEAKS_POLISHED, f -> {
            double[][] means = Fit.at(series, f).means();
            IntToDoubleFunction part = j -> IntStream.range(0, means.length)
                    .mapToDouble(i -> means[i][j] * series.instrumentWeights()[i])
                    .sum();
            return Math.hypot(part.applyAsDouble(0), part.applyAsDouble(1));
        });
        Comparator<State> height = Comparator.comparingDouble(State::logDensity);
        State top = Collections.max(peaks, height);
        State far = peaks.stream()
                .filter(peak -> peak.point()[0] > 0.5 && peak.logDensity() > 0.5 * top.logDensity())
                .max(height)
                .orElse(top);
        // Of a row of harmonics, the first.
        double lowest = peaks.stream()
                .filter(peak ->
                        peak.logDensity() > 0.85 * far.logDensity() && peak.point()[0] >= Math.min(0.5, far.point()[0]))
                .mapToDouble(peak -> peak.point()[0])
                .min()
                .orElseThrow();
        return peaks.stream()
                .filter(peak -> Math.abs(peak.point()[0] / lowest - 1) < 0.25)
                .max(height)
                .orElseThrow()
                .point()[0];
    }

    /** Fills an even grid over the range, block by block. A block is made from its first frequency and its spacing. */
    private static double[] evaluate(
            Series series, Range range, BiFunction<Double, Double, IntToDoubleFunction> blocks) {
        double[] values = new double[(int) Math.max(200, Math.ceil(range.width() * series.span() * OVERSAMPLING)) + 1];
        double spacing = range.width() / (values.length - 1);
        Cores.map((values.length + BLOCK - 1) / BLOCK, b -> {
            IntToDoubleFunction block = blocks.apply(range.min() + (double) b * BLOCK * spacing, spacing);
            for (int k = 0; k < BLOCK && b * BLOCK + k < values.length; k++)
                values[b * BLOCK + k] = block.applyAsDouble(k);
            return b;
        });
        return values;
    }

    /** The highest local maxima of the grid, each moved to the top of the exact function. */
    private static List<State> peaks(Range range, double[] values, int count, UnivariateFunction exact) {
        int last = values.length - 1;
        double spacing = range.width() / last;
        List<Integer> tops = IntStream.rangeClosed(0, last)
                .filter(k -> (k == 0 || values[k] >= values[k - 1]) && (k == last || values[k] >= values[k + 1]))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -values[k]))
                .limit(count)
                .toList();
        return Cores.map(tops.size(), i -> {
            Progress.checkCancelled();
            double centre = range.min() + tops.get(i) * spacing;
            UnivariatePointValuePair top = new BrentOptimizer(1e-6, 1e-5)
                    .optimize(
                            MaxEval.unlimited(),
                            new UnivariateObjectiveFunction(
                                    cells -> exact.value(range.clamp(centre + cells * spacing))),
                            GoalType.MAXIMIZE,
                            new SearchInterval(-1, 1));
            return new State(new double[] {range.clamp(centre + top.getPoint() * spacing)}, top.getValue());
        });
    }
}
