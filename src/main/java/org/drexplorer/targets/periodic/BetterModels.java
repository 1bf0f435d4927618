package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/** Tries a trend, more harmonics and twice the period near a periodogram's peaks, and names those that fit clearly better. */
final class BetterModels {
    /** The gain in log likelihood that counts as clear, beyond Schwarz's ½ ln N for each added term. */
    private static final double CLEAR = 4;

    private static final double CHANCE = 1e-5;
    private static final int MOST_HARMONICS = 5;
    private static final int ROWS_TRIED = 400_000;

    private final Fitter fitter;
    private final Series series;
    private final Periodogram periodogram;

    BetterModels(Fitter fitter, Periodogram periodogram) {
        this.fitter = fitter;
        this.periodogram = periodogram;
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
        int more = Math.min(MOST_HARMONICS, series.freedom() / 8);
        if (more <= fitter.harmonics()) return Optional.empty();
        State best = bestNearPeaks(Fitter.of(series, more));
        if (!isClear(best.logDensity() - periodogram.main().height(), 2 * (more - fitter.harmonics())))
            return Optional.empty();
        double frequency = best.point()[0];
        return Optional.of((fitter.harmonics() == 1 ? "A sinusoid fits badly: " : "The curve fits badly: ") + more
                + " harmonics fit clearly better"
                + (periodogram.main().basin().contains(frequency)
                        ? ""
                        : ", at a period near " + Numbers.pretty(1 / frequency, 4))
                + ". Set target.harmonics = " + more + ".");
    }

    /** A curve of twice the period and twice the harmonics holds the usual one, so any gain is from cycles that alternate. */
    Optional<String> twiceThePeriod() {
        int some = Math.min(4, series.freedom() / 10);
        double half = periodogram.best() / 2;
        if (some < 1 || !periodogram.range().contains(half)) return Optional.empty();
        State single = near(Fitter.of(series, some), periodogram.best());
        State doubled = near(Fitter.of(series, 2 * some), single.point()[0] / 2);
        if (!isClear(doubled.logDensity() - single.logDensity(), 2 * some)) return Optional.empty();
        return Optional.of("Alternate cycles differ, as an eclipsing binary's do: twice the period, "
                + Numbers.pretty(1 / doubled.point()[0], 5) + ", fits clearly better. Set target.harmonics = "
                + Math.min(8, Math.max(MOST_HARMONICS, 2 * fitter.harmonics())) + " to find it.");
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
        if (!(gain > CLEAR + terms / 2.0 * Math.log(series.size()))) return false;
        // On few rows, Schwarz's rule alone lets noise through, so an F test must agree.
        double left = Math.max(1, series.freedom() - 2 * fitter.harmonics() - 2 * terms);
        return Beta.regularizedBeta(Math.exp(-2 * gain / series.freedom()), left / 2, terms / 2.0) < CHANCE;
    }
}
