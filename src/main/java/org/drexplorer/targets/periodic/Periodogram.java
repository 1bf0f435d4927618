package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/**
 * A series' log density over a whole range of frequencies, and the main alias of its times.
 *
 * @param peaks the highest ones, with the main peak first and the rest by their probability
 */
record Periodogram(Range range, double[] values, List<Lobe> peaks) {
    /** Grid points across the width of a peak, 1 / span. */
    static final int OVERSAMPLING = 6;

    static final int MOST_POINTS = 8_000_000;

    private static final int PEAKS_POLISHED = 20;
    /** The most complex sums that the FFTs of one block keep. */
    private static final int MOST_SUMS = 1 << 22;

    static Periodogram of(Fitter fitter, Range range) {
        Series series = fitter.series();
        Map<Integer, Term> terms = terms(series, fitter.harmonics());
        double[] values = evaluate(
                series,
                range,
                Math.max(OVERSAMPLING, 3 * fitter.harmonics()),
                terms.size(),
                (first, spacing, count) -> {
                    Map<Term, TrigSums> shared = new HashMap<>();
                    int[] places =
                            terms.keySet().stream().mapToInt(place -> place).toArray();
                    TrigSums[] blocks = terms.values().stream()
                            .map(term -> shared.computeIfAbsent(
                                    term,
                                    t -> new TrigSums(
                                            series.times(), t.amplitude(), t.k() * first, t.k() * spacing, count)))
                            .toArray(TrigSums[]::new);
                    Sums sums = Sums.zero(series, fitter.harmonics());
                    return k -> {
                        Arrays.fill(sums.parts(), 0);
                        for (int i = 0; i < places.length; i++) sums.add(places[i], blocks[i].re(k), blocks[i].im(k));
                        Fit fit = Fit.of(series, sums);
                        // Where the fit is ill-conditioned, the FFT's small errors would make false peaks.
                        return (fit.conditioning() < 0.01 ? fitter.at(first + k * spacing) : fit).logDensity(series);
                    };
                });
        return new Periodogram(
                range,
                values,
                Lobe.around(peaks(range, values, PEAKS_POLISHED, fitter::logDensity), fitter, range, values));
    }

    private record Term(IntToDoubleFunction amplitude, int k) {}

    /** What each place of {@link Sums} adds up. */
    private static Map<Integer, Term> terms(Series series, int harmonics) {
        double[] weights = series.weights();
        Sums places = Sums.zero(series, harmonics);
        IntToDoubleFunction all = n -> weights[n];
        Map<Integer, Term> terms = new TreeMap<>();
        for (int k = 1; k <= 2 * harmonics; k++) terms.put(places.window(k), new Term(all, k));
        for (int k = 1; k <= harmonics; k++) {
            terms.put(places.data(k), new Term(n -> weights[n] * series.residuals()[n], k));
            if (series.hasTrend()) terms.put(places.trend(k), new Term(n -> weights[n] * series.trend()[n], k));
            for (int g = 0; g < series.instruments(); g++) {
                int own = g;
                terms.put(
                        places.instrument(g, k),
                        new Term(
                                series.instruments() == 1 ? all : n -> series.instrument()[n] == own ? weights[n] : 0,
                                k));
            }
        }
        return terms;
    }

    Lobe main() {
        return peaks.get(0);
    }

    /** The peak on whose slopes a frequency lies, however low it is. */
    Lobe peakAt(Fitter fitter, double frequency) {
        return peaks.stream()
                .filter(peak -> peak.basin().contains(frequency))
                .findFirst()
                .orElseGet(() -> {
                    int last = values.length - 1;
                    int k = (int) Math.round(range.fraction(frequency) * last);
                    while (k < last && values[k + 1] > values[k]) k++;
                    while (k > 0 && values[k - 1] > values[k]) k--;
                    State top = top(fitter::logDensity, range, range.at((double) k / last), range.width() / last);
                    return Lobe.around(List.of(top), fitter, range, values).get(0);
                });
    }

    double best() {
        return main().frequency();
    }

    /** The frequency of the window function's main peak. A daily one is preferred to a yearly one of similar height. */
    static double alias(Fitter fitter, double highest) {
        Series series = fitter.series();
        Range range = new Range(2 / series.span(), Math.max(4 / series.span(), highest));
        double[] values = evaluate(series, range, OVERSAMPLING, 1, (first, spacing, count) -> {
            TrigSums window = new TrigSums(series.times(), n -> series.weights()[n], first, spacing, count);
            return k -> Math.sqrt(window.re(k) * window.re(k) + window.im(k) * window.im(k));
        });
        List<State> peaks = peaks(range, values, (series.size() > 100_000 ? 1 : 3) * PEAKS_POLISHED, fitter::window);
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

    /** The values at {@code count} evenly spaced frequencies. */
    private interface Block {
        IntToDoubleFunction from(double first, double spacing, int count);
    }

    /** Fills an even grid over the range. Each block takes a pass over the rows, so a long series has large blocks. */
    private static double[] evaluate(Series series, Range range, int oversampling, int sums, Block blocks) {
        double[] values = new double
                [(int) Math.max(
                                200,
                                Math.min(2.0 * MOST_POINTS, Math.ceil(range.width() * series.span() * oversampling)))
                        + 1];
        double spacing = range.width() / (values.length - 1);
        int size = Integer.highestOneBit(
                Math.min(Math.min(values.length, MOST_SUMS / Math.max(8, sums)), Math.max(1 << 12, series.size())));
        Cores.map((values.length + size - 1) / size, b -> {
            IntToDoubleFunction block = blocks.from(range.min() + (double) b * size * spacing, spacing, size);
            for (int k = 0; k < size && b * size + k < values.length; k++)
                values[b * size + k] = block.applyAsDouble(k);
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
            return top(exact, range, range.min() + tops.get(i) * spacing, spacing);
        });
    }

    /** The top of a function within {@code reach} of a frequency. */
    static State top(UnivariateFunction exact, Range range, double centre, double reach) {
        UnivariatePointValuePair top = new BrentOptimizer(1e-6, 1e-5)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(cells -> exact.value(range.clamp(centre + cells * reach))),
                        GoalType.MAXIMIZE,
                        new SearchInterval(-1, 1));
        return new State(new double[] {range.clamp(centre + top.getPoint() * reach)}, top.getValue());
    }
}
