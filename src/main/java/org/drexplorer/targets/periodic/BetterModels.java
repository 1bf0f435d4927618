package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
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
        return series.withTrend()
                .filter(level -> {
                    double share = 1 - level.variance() / series.variance();
                    double line = Fit.logDensity(series, share);
                    double both = line
                            + bestNearPeaks(Fitter.of(level, fitter.harmonics()))
                                    .logDensity();
                    return isClear(both - periodogram.main().height(), 1)
                            || (isClear(line, 1)
                                    && share
                                            > 0.8
                                                    * fitter.at(periodogram.best())
                                                            .power());
                })
                .map(
                        level ->
                                "The values drift, and a drift can pass for a period. Fit a line too: set target.trend = true.");
    }

    Optional<String> harmonics() {
        int most = Math.min(MOST_HARMONICS, series.freedom() / 8);
        if (most <= fitter.harmonics() || clearlyBetter(most).isEmpty()) return Optional.empty();
        // With more harmonics than the curve needs, a multiple of the period can win.
        for (int more = most; more > fitter.harmonics(); more -= more > 3 ? 2 : 1) {
            Optional<State> best = clearlyBetter(more);
            if (best.isEmpty()) continue;
            OptionalDouble tried = outcome(more, best.get().point()[0]);
            if (tried.isEmpty()) continue;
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
        return Optional.of(bestNearPeaks(Fitter.of(series, harmonics)))
                .filter(best ->
                        isClear(best.logDensity() - periodogram.main().height(), 2 * (harmonics - fitter.harmonics())));
    }

    /** The frequency that a user gets who sets so many harmonics. Empty if that is only a multiple of the expected period. */
    private OptionalDouble outcome(int harmonics, double expected) {
        if (series.freedom() < 2 * harmonics + 2) return OptionalDouble.empty();
        Fitter other = Fitter.of(series, harmonics);
        double height = near(other, expected).logDensity();
        double[] lower = IntStream.rangeClosed(2, harmonics)
                .mapToDouble(multiple -> expected / multiple)
                .filter(periodogram.range()::contains)
                .toArray();
        if (Arrays.stream(lower).anyMatch(f -> near(other, f).logDensity() >= height)) return OptionalDouble.empty();
        if (periodogram.values().length > POINTS_TRIED || series.size() > ROWS_TRIED / 20)
            return OptionalDouble.of(expected);
        double found = search.withHarmonics(harmonics).run().periodogram().best();
        return !isSame(found, expected) && Arrays.stream(lower).anyMatch(f -> isSame(found, f))
                ? OptionalDouble.empty()
                : OptionalDouble.of(found);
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
        if (range.contains(found.periodogram().best()) || wider.falseAlarm(found) > PeriodFinding.SIGNIFICANT / 10)
            return Optional.empty();
        return Optional.of("A wider search finds a significant period of "
                + found.periodogram().main().period() + ". Set parameter.frequency.max = " + Numbers.plain(top, 2)
                + " to sample it.");
    }

    /** With harmonics, a multiple of the true period fits as well as the period itself. */
    Optional<String> partOfThePeriod() {
        for (int parts = fitter.harmonics(); parts > 1; parts--) {
            int fewer = fitter.harmonics() / parts;
            double frequency = parts * periodogram.best();
            double loss = periodogram.main().height()
                    - Fit.at(series, fewer, frequency).logDensity(series);
            if (periodogram.range().contains(frequency) && !isClear(loss, 2 * (fitter.harmonics() - fewer)))
                return Optional.of("A period of " + Numbers.pretty(1 / frequency, 5) + ", which is 1/" + parts
                        + " of this one, fits about as well with " + Numbers.count(fewer, "harmonic")
                        + ". Prefer it, and lower target.harmonics.");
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

    private State near(Fitter other, double frequency) {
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

    private boolean isClear(double gain, int terms) {
        if (!(gain > CLEAR + terms / 2.0 * Math.log(series.independent()))) return false;
        // On few rows, Schwarz's rule alone lets noise through, so an F test must agree.
        double left = Math.max(1, series.freedom() - 2 * fitter.harmonics() - 2 * terms);
        return Beta.regularizedBeta(Math.exp(-2 * gain / series.freedom()), left / 2, terms / 2.0) < CHANCE;
    }
}
