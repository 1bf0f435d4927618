package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/** Tries a trend, more harmonics and twice the period near a periodogram's peaks, and names those that fit clearly better. Harmonics
 * are advised only after a search with them, and the advice names the period that it gave. */
final class BetterModels {
    /** The gain in log likelihood that counts as clear, beyond Schwarz's ½ ln N for each added term. */
    private static final double CLEAR = 4;

    private static final double CHANCE = 1e-5;
    private static final int MOST_HARMONICS = 5;

    private static final int ROWS_TRIED = 400_000;
    /** A periodogram of more points than this is searched again only around the period and its multiples. */
    private static final int POINTS_TRIED = 300_000;

    private final NoiseSearch search;

    private final Fitter fitter;
    private final Series series;
    private final Periodogram periodogram;

    BetterModels(NoiseSearch search, NoiseSearch.Result found) {
        this.search = search;

        fitter = found.fitter();
        periodogram = found.periodogram();
        series = fitter.series();
    }

    Optional<String> trend() {
        if (series.hasTrend() || series.freedom() < 2 * fitter.harmonics() + 4) return Optional.empty();
        return series.withTrend().filter(this::drifts).map(level -> {
            String advice = " Set target.trend = true to fit one.";
            if (!isAffordable())
                return "The values drift, and a drift can be mistaken for a period. A straight line fits clearly better."
                        + advice;
            NoiseSearch sloped = search.withTrend();
            NoiseSearch.Result found = sloped.run();
            Lobe peak = found.periodogram().main();
            return "The values drift, and the fit is clearly better with a straight line added. "
                    + (!sloped.falseAlarm(found).isSignificant()
                            ? "No significant period is left then."
                            : isSame(peak.frequency(), periodogram.best())
                                    ? "The period is then " + peak.period() + "."
                                    : "Another period is then the best, " + peak.period() + ".")
                    + advice;
        });
    }

    /** Whether a line improves the curve, or explains nearly as much as the curve by itself. */
    private boolean drifts(Series level) {
        double share = 1 - level.variance() / series.variance();
        double line = Fit.logDensity(series, share);
        double gain = line
                + bestNearPeaks(Fitter.of(level, fitter.harmonics())).logDensity()
                - periodogram.main().height();
        double power = fitter.at(periodogram.best()).power();
        return isClear(gain * shareOfNights(), 1)
                || (isClear(line * shareOfNights(), 1) && share > 0.8 * power && 1 - share < 10 * (1 - power));
    }

    /** Over several nights, a slope rests on the nights' means, however many rows each night has. */
    private double shareOfNights() {
        int nights = nights();
        return nights < Nights.FEWEST ? 1 : Math.min(1, (double) nights / series.independent());
    }

    private int nights() {
        return Nights.of(series.times(), n -> series.weights()[n] > 0).size();
    }

    /** Whether the whole range can be searched again in the time that advice may take. */
    private boolean isAffordable() {
        return periodogram.values().length <= POINTS_TRIED && series.size() <= ROWS_TRIED / 20;
    }

    /**
     * Whether the simpler curve sees a signal at this frequency too, or has its peak at an overtone of it. Otherwise it is only the aliases
     * of the overtones that fit, as they can where the times are evenly spaced.
     */
    boolean isPlausible(double frequency, int harmonics) {
        double best = periodogram.best();
        return near(fitter, frequency).logDensity()
                        > Fit.logDensity(series, fitter.at(best).power() / 4)
                || multiples(best, harmonics).anyMatch(multiple -> isSame(multiple, frequency));
    }

    /** The numbers of harmonics that are worth trying, the largest first. */
    int[] richerCurves() {
        return IntStream.iterate(
                        Math.min(MOST_HARMONICS, series.freedom() / 8),
                        more -> more > fitter.harmonics(),
                        more -> more - (more > 3 ? 2 : 1))
                .toArray();
    }

    Optional<String> harmonics() {
        int[] richer = richerCurves();
        if (richer.length == 0 || clearlyBetter(richer[0]).isEmpty()) return Optional.empty();
        // With more harmonics than the curve needs, a multiple of the period can win.
        for (int more : richer) {
            Optional<State> best = clearlyBetter(more);
            if (best.isEmpty()) continue;
            OptionalDouble tried = outcome(more, best.get().point()[0]);
            if (tried.isEmpty() || !isPlausible(tried.getAsDouble(), more)) continue;
            double frequency = tried.getAsDouble();
            return Optional.of((fitter.harmonics() == 1 ? "A sinusoid fits badly: " : "The curve fits badly: ") + more
                    + " harmonics fit clearly better"
                    + (periodogram.main().basin().contains(frequency)
                            ? ""
                            : ", at a period near " + Numbers.pretty(1 / frequency, 4))
                    + ". Set target.harmonics = " + more + ".");
        }
        return Optional.empty();
    }

    private Optional<State> clearlyBetter(int harmonics) {
        return Optional.of(bestWith(harmonics))
                .filter(best ->
                        isClear(best.logDensity() - periodogram.main().height(), 2 * (harmonics - fitter.harmonics())));
    }

    State bestWith(int harmonics) {
        Fitter other = Fitter.of(series, harmonics);
        State atPeak = bestNearPeaks(other);
        // The highest peak can be an overtone of a curve whose own period has no peak.
        return multiples(periodogram.best(), harmonics)
                .mapToObj(f -> near(other, f))
                .filter(multiple -> winsClearly(multiple.logDensity() - atPeak.logDensity()))
                .max(Comparator.comparingDouble(State::logDensity))
                .orElse(atPeak);
    }

    /**
     * The frequency that a user gets who sets so many harmonics. Empty if that is a multiple of the expected period which
     * wins by no more than chance.
     */
    private OptionalDouble outcome(int harmonics, double expected) {
        if (series.freedom() < 2 * harmonics + 2) return OptionalDouble.empty();
        Fitter other = Fitter.of(series, harmonics);
        double height = near(other, expected).logDensity();
        double[] lower = multiples(expected, harmonics).toArray();
        State best = Arrays.stream(lower)
                .mapToObj(f -> near(other, f))
                .filter(multiple -> multiple.logDensity() >= height)
                .max(Comparator.comparingDouble(State::logDensity))
                .orElse(new State(new double[] {expected}, height));
        double likely = best.point()[0];
        if (likely != expected && !winsClearly(best.logDensity() - height)) return OptionalDouble.empty();
        if (!isAffordable()) return OptionalDouble.of(likely);
        double found = search.withHarmonics(harmonics).run().periodogram().best();
        return !isSame(found, likely) && Arrays.stream(lower).anyMatch(f -> isSame(found, f))
                ? OptionalDouble.empty()
                : OptionalDouble.of(found);
    }

    /** The frequencies in range whose period is from two to {@code harmonics} times that of {@code frequency}. */
    private DoubleStream multiples(double frequency, int harmonics) {
        return IntStream.rangeClosed(2, harmonics)
                .mapToDouble(multiple -> frequency / multiple)
                .filter(periodogram.range()::contains);
    }

    /** For the gain of one period over another, with equally many harmonics. */
    private boolean winsClearly(double gain) {
        return gain >= CLEAR + Math.log(series.independent()) / 2;
    }

    private boolean isSame(double frequency, double other) {
        return Math.abs(frequency - other) < fitter.lobe() / 2;
    }

    /** A curve of twice the period and twice the harmonics holds the usual one, so any gain is from cycles that alternate. */
    Optional<String> twiceThePeriod() {
        int some = Math.min(4, series.freedom() / 10);
        double half = periodogram.best() / 2;
        if (some < 1 || !periodogram.range().contains(half)) return Optional.empty();
        State single = near(Fitter.of(series, some), periodogram.best());
        State doubled = near(Fitter.of(series, 2 * some), single.point()[0] / 2);
        if (!isClear(doubled.logDensity() - single.logDensity(), 2 * some)) return Optional.empty();
        int advised = Math.min(8, Math.max(MOST_HARMONICS, 2 * fitter.harmonics()));
        return IntStream.of(advised, 8)
                .distinct()
                .filter(harmonics ->
                        outcome(harmonics, doubled.point()[0]).stream().anyMatch(f -> isSame(f, doubled.point()[0])))
                .mapToObj(harmonics -> "Alternate cycles differ: twice the period, "
                        + Numbers.pretty(1 / doubled.point()[0], 5) + ", fits clearly better. Set target.harmonics = "
                        + harmonics + " to find it.")
                .findFirst();
    }

    /** For a search that found nothing: a signal at up to five times its highest frequency, if one stands out there. */
    Optional<String> shorterPeriods() {
        Range range = periodogram.range();
        double top = Numbers.round(
                Math.min(
                        5 * range.max(),
                        range.min()
                                + 10 * POINTS_TRIED / (Periodogram.OVERSAMPLING * fitter.harmonics() * series.span())),
                2);
        if (top < 1.5 * range.max()
                || series.size() > ROWS_TRIED / 20
                || Cadence.of(series).isPresent()) return Optional.empty();
        NoiseSearch wider = search.over(new Range(range.min(), top));
        NoiseSearch.Result found = wider.run();
        if (range.contains(found.periodogram().best())
                || wider.falseAlarm(found).chance() > PeriodFinding.SIGNIFICANT / 10) return Optional.empty();
        return Optional.of("A wider search finds a significant period of "
                + found.periodogram().main().period() + ". Set parameter.frequency.max = " + Numbers.plain(top, 2)
                + " to sample it.");
    }

    /** A curve with as many terms as there are nights passes through every night's mean, at almost any long period. */
    Optional<String> tooFewNights() {
        int terms = 2 * fitter.harmonics() + series.instruments() + 1;
        int nights = nights();
        if (fitter.harmonics() == 1 || nights < Nights.FEWEST || nights > terms || periodogram.best() > 1)
            return Optional.empty();
        return Optional.of("The curve has " + terms + " free parameters, and the data cover only " + nights
                + " nights, so a wrong period can fit them as well as the true one. Lower target.harmonics.");
    }

    /** With harmonics, a multiple of the true period fits as well as the period itself. */
    Optional<String> partOfThePeriod() {
        for (int parts = fitter.harmonics(); parts > 1; parts--) {
            int fewer = fitter.harmonics() / parts;
            double frequency = parts * periodogram.best();
            double loss = periodogram.main().height()
                    - Fit.at(series, fewer, frequency).logDensity(series);
            if (periodogram.range().contains(frequency)
                    && !isClear(loss, 2 * (fitter.harmonics() - fewer), series.freedom() - 2 * fitter.harmonics()))
                return Optional.of("A period of " + Numbers.pretty(1 / frequency, 5) + ", which is 1/" + parts
                        + " of this one, fits about as well with " + Numbers.count(fewer, "harmonic")
                        + ". That shorter period is more likely the true one. Lower target.harmonics to find it.");
        }
        return Optional.empty();
    }

    private State bestNearPeaks(Fitter other) {
        return periodogram.peaks().stream()
                .limit(Math.max(1, ROWS_TRIED / series.size()))
                .map(peak -> near(other, peak.frequency()))
                .max(Comparator.comparingDouble(State::logDensity))
                .orElseThrow();
    }

    State near(Fitter other, double frequency) {
        Progress.checkCancelled();
        Range range = periodogram.range();
        double[] grid = new Range(frequency - other.lobe() / 2, frequency + other.lobe() / 2)
                .grid(3 * other.harmonics() / 2 * 2 + 1);
        double start = Arrays.stream(grid)
                .map(range::clamp)
                .mapToObj(f -> new State(new double[] {f}, other.logDensity(f)))
                .max(Comparator.comparingDouble(State::logDensity))
                .orElseThrow()
                .point()[0];
        return Periodogram.top(other::logDensity, range, start, grid[1] - grid[0]);
    }

    /** For terms that would be added. They count twice in the F test, since the best of several models is picked. */
    private boolean isClear(double gain, int terms) {
        return isClear(gain, terms, series.freedom() - 2 * fitter.harmonics() - 2 * terms);
    }

    /** On few rows, Schwarz's rule alone lets noise through, so an F test with {@code left} degrees of freedom must agree. */
    private boolean isClear(double gain, int terms, int left) {
        return gain > CLEAR + terms / 2.0 * Math.log(series.independent())
                && Beta.regularizedBeta(Math.exp(-2 * gain / series.freedom()), Math.max(1, left) / 2.0, terms / 2.0)
                        < CHANCE;
    }
}
