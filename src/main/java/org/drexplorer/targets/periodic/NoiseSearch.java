package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;

/**
 * Seeks the period and the noise together. Each depends on the other, so peaks are taken both from the stated errors and
 * from the noise that would explain the series with no signal, and each peak is judged with the noise that suits it best.
 *
 * @param observed with its stated errors, and no trend taken off
 * @param jitter whether scatter beyond the errors is fitted
 * @param outliers whether rows may be left out
 */
record NoiseSearch(Series observed, int harmonics, boolean trend, Range range, boolean jitter, boolean outliers) {
    private static final int ROUNDS = 6;
    private static final int PEAKS = 5;
    private static final int ROWS_TRIED = 20_000;
    /** Below this false-alarm probability, a series that needs no noise of its own keeps the plain figure. */
    private static final double BEYOND_DOUBT = 1e-4;

    /** A noise, and the series' fits and periodogram under it. */
    record Result(Noise noise, Fitter fitter, Periodogram periodogram) {}

    /**
     * The chance that noise alone gives a peak as good as the main one.
     *
     * @param ofRows if the nights share no more noise than the curve leaves in them
     * @param ofNights if each night can have an offset of its own; 0 where that makes no difference
     */
    record Alarm(double ofRows, double ofNights) {
        double chance() {
            return Math.max(ofRows, ofNights);
        }

        boolean isSignificant() {
            return chance() < PeriodFinding.SIGNIFICANT;
        }

        /** Whether the curve is real unless the nights' own offsets made it. */
        boolean standsOut() {
            return ofRows < PeriodFinding.SIGNIFICANT;
        }
    }

    /** The noise that suits the curve of one frequency, or no curve at a frequency of 0. */
    private record Explanation(double frequency, Noise noise, double logLikelihood) {}

    Result under(Noise noise) {
        Fitter fitter = fitter(noise);
        return new Result(noise, fitter, Periodogram.of(fitter, range));
    }

    NoiseSearch over(Range other) {
        return new NoiseSearch(observed, harmonics, trend, other, jitter, outliers);
    }

    NoiseSearch withTrend() {
        return new NoiseSearch(observed, harmonics, true, range, jitter, outliers);
    }

    NoiseSearch withHarmonics(int other) {
        return new NoiseSearch(observed, other, trend, range, jitter, outliers);
    }

    Result run() {
        Noise stated = Noise.stated(observed);
        if (!jitter && !outliers) return under(stated);
        Map<Noise, Result> searched = new HashMap<>();
        Explanation none = explain(0, stated);
        List<Explanation> tried = new ArrayList<>();
        for (Noise start : reweighs(none.noise()) ? List.of(stated, none.noise()) : List.of(stated)) {
            searched.computeIfAbsent(start, this::under).periodogram().peaks().stream()
                    .limit(Math.max(1, Math.min(PEAKS, ROWS_TRIED / observed.size())))
                    .forEach(peak -> tried.add(explain(peak.frequency(), start)));
        }
        Explanation best = choose(tried, none);
        if (reweighs(best.noise())) {
            // A peak can be hidden from both of the first searches.
            Lobe top = searched.computeIfAbsent(best.noise(), this::under)
                    .periodogram()
                    .main();
            Explanation again = top.basin().contains(best.frequency()) ? best : explain(top.frequency(), best.noise());
            if (again.logLikelihood() > best.logLikelihood()) best = again;
        }
        Noise found = withNights(best.noise(), best.frequency(), best.frequency());
        // Noise that was fitted about a chance peak would flatter that peak.
        if (!falseAlarm(best, none, found.nightCorrelation() > 0).standsOut())
            found = withNights(none.noise(), 0, best.frequency());
        return searched.computeIfAbsent(found, this::under);
    }

    /** The same from a few frequencies and a first guess at the noise. That spares most of the search, if the best of them is the highest peak. */
    Result runNear(List<Double> frequencies, Noise guess) {
        if (!jitter && !outliers) return run();
        Explanation best = choose(
                frequencies.stream()
                        .map(frequency -> explain(frequency, guess.withNightCorrelation(0)))
                        .toList(),
                explain(0, Noise.stated(observed)));
        Result found = under(withNights(best.noise(), best.frequency(), best.frequency()));
        return found.periodogram().main().basin().contains(best.frequency()) ? found : run();
    }

    /** A peak that wins only by rejecting rows which a significant rival explains must win by the cost of one more outlier. */
    private Explanation choose(List<Explanation> tried, Explanation none) {
        Comparator<Explanation> likelihood = Comparator.comparingDouble(Explanation::logLikelihood);
        Explanation best = Collections.max(tried, likelihood);
        return tried.stream()
                .filter(rival -> Math.abs(rival.frequency() - best.frequency()) > 1 / observed.span()
                        && rival.noise().outliers().size()
                                < best.noise().outliers().size()
                        && rival.logLikelihood() > best.logLikelihood() - Math.log(observed.size()) - 5
                        && falseAlarm(rival, none, false).standsOut())
                .max(likelihood)
                .orElse(best);
    }

    /** Against noise with jitter and outliers of its own. */
    Alarm falseAlarm(Result result) {
        Alarm alarm = againstFittedNoise(result);
        return alarm.standsOut()
                ? new Alarm(
                        alarm.ofRows(),
                        Math.max(alarm.ofNights(), NightMeans.falseAlarm(result.fitter(), result.periodogram())))
                : alarm;
    }

    private Alarm againstFittedNoise(Result result) {
        double frequency = result.periodogram().best();
        Alarm plain = new Alarm(plainFalseAlarm(result.fitter(), frequency), 0);
        if (!jitter && !outliers) return plain;
        Explanation none = explain(0, Noise.stated(observed));
        if (result.noise().isStated() && none.noise().isStated()) return plain;
        Explanation signal = explain(frequency, result.noise().withNightCorrelation(0));
        Alarm alarm = falseAlarm(signal, none, result.noise().nightCorrelation() > 0);
        return result.noise().isStated() && alarm.chance() < BEYOND_DOUBT ? plain : alarm;
    }

    /** The noise that the curve of the main peak leaves. It is the result's own, unless that peak does not stand out. */
    Noise leftByPeak(Result result) {
        return !jitter
                        || !result.noise().hasJitter()
                        || againstFittedNoise(result).standsOut()
                ? result.noise()
                : explain(result.periodogram().best(), result.noise().withNightCorrelation(0))
                        .noise();
    }

    /** The likelihood ratio, as the power that has the same ratio when only the errors' scale is free (Baluev, MNRAS 393, 969). */
    private Alarm falseAlarm(Explanation signal, Explanation none, boolean nightsAreCorrelated) {
        int rows = observed.size() - signal.noise().outliers().size();
        double power = -Math.expm1(-2 * (signal.logLikelihood() - none.logLikelihood()) / rows);
        double chance = FalseAlarm.probability(series(signal.noise()), harmonics, power, range);
        if (!nightsAreCorrelated) return new Alarm(chance, 0);
        Noise left = withNights(signal.noise(), signal.frequency(), signal.frequency());
        // If there is no signal, all that the rows of a night have in common is noise.
        Noise shared = signal.noise()
                .withNightCorrelation(Math.max(
                        left.nightCorrelation(),
                        withNights(none.noise(), 0, signal.frequency()).nightCorrelation()));
        return new Alarm(
                Math.max(chance, plainFalseAlarm(fitter(left), signal.frequency())),
                plainFalseAlarm(fitter(shared), signal.frequency()));
    }

    private double plainFalseAlarm(Fitter fitter, double frequency) {
        return FalseAlarm.probability(
                fitter.series(), harmonics, fitter.at(frequency).power(), range);
    }

    /** Fits the curve and the noise in turn, until neither changes. */
    private Explanation explain(double near, Noise start) {
        Explanation best = new Explanation(near, start, Double.NEGATIVE_INFINITY);
        // The same with no curve, so that an outlier costs both explanations the same.
        int terms = observed.instruments() + (trend ? 1 : 0) + 2 * harmonics + 1;
        for (int round = 0; round < ROUNDS; round++) {
            Progress.checkCancelled();
            Fitter fitter = fitter(best.noise());
            double frequency = near == 0
                    ? 0
                    : Periodogram.top(fitter::logDensity, range, best.frequency(), fitter.lobe() / (4 * harmonics))
                            .point()[0];
            double[] residuals = residuals(fitter, frequency);
            Scatter.Scored scored = new Scatter(observed, residuals, terms, outliers).best(jitter);
            if (near > 0 && recur(scored.noise().outliers(), residuals, frequency))
                scored = new Scatter(observed, residuals, terms, false).best(jitter);
            boolean settled = scored.noise().equals(best.noise())
                    || scored.logLikelihood() < best.logLikelihood() + 0.01
                    || (round == 0 && !reweighs(start) && !reweighs(scored.noise()));
            if (scored.logLikelihood() > best.logLikelihood())
                best = new Explanation(frequency, scored.noise(), scored.logLikelihood());
            if (settled) break;
        }
        return best;
    }

    /**
     * Whether outliers come back on one side at one phase, or at two opposite ones, by Rayleigh's test at 0.1%. Then they
     * are a sharp part of the curve.
     */
    private boolean recur(List<Integer> rows, double[] residuals, double frequency) {
        for (int side : new int[] {-1, 1}) {
            Map<Long, Double> cycles = new HashMap<>();
            for (int n : rows) {
                double turns = observed.times()[n] * frequency;
                if (side * residuals[n] > 0) cycles.putIfAbsent((long) turns, turns);
            }
            int count = cycles.size();
            for (int k = 1; k <= 2 && count > 0; k++) {
                double re = 0;
                double im = 0;
                for (double turns : cycles.values()) {
                    re += Math.cos(Sums.angle(k * turns));
                    im += Math.sin(Sums.angle(k * turns));
                }
                // Zar's approximation, which holds for few points.
                double logChance = Math.sqrt(1 + 4.0 * count + 4 * ((double) count * count - re * re - im * im))
                        - (1 + 2.0 * count);
                if (logChance < Math.log(1e-3)) return true;
            }
        }
        return false;
    }

    /** Adds the correlation of the residuals about the curve of frequency {@code fitted}, if it matters at {@code peak}. */
    private Noise withNights(Noise noise, double fitted, double peak) {
        if (!jitter) return noise;
        Fitter fitter = fitter(noise);
        return noise.withNightCorrelation(Nights.correlation(fitter.series(), residuals(fitter, fitted), peak));
    }

    /** Whether a noise changes the rows' shares enough to move a peak. */
    private boolean reweighs(Noise noise) {
        double[] errors = noise.errors(observed);
        DoubleSummaryStatistics ratios = IntStream.range(0, errors.length)
                .mapToDouble(n -> errors[n] / observed.error(n))
                .summaryStatistics();
        return !noise.outliers().isEmpty() || ratios.getMax() > 1.1 * ratios.getMin();
    }

    private Fitter fitter(Noise noise) {
        return Fitter.of(series(noise), harmonics);
    }

    private Series series(Noise noise) {
        Series weighted = noise.applyTo(observed);
        Series series = trend ? weighted.withTrend().orElse(weighted) : weighted;
        return series.withFreedomOfAtLeast(2 * harmonics + 2);
    }

    private static double[] residuals(Fitter fitter, double frequency) {
        Series series = fitter.series();
        if (frequency == 0) return series.residuals();
        Fit fit = fitter.at(frequency);
        double[] left = series.lessNuisance(Arrays.stream(series.times())
                .map(time -> fit.curve(time * frequency))
                .toArray());
        Arrays.setAll(left, n -> series.residuals()[n] - left[n]);
        return left;
    }
}
