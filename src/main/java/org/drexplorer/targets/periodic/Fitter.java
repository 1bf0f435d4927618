package org.drexplorer.targets.periodic;

import java.util.function.DoubleFunction;

/** Fits a series with so many harmonics at any frequency. Threads can share one. */
record Fitter(Series series, int harmonics, DoubleFunction<Sums> sums) {
    static Fitter of(Series series, int harmonics) {
        return new Fitter(
                series,
                harmonics,
                BinnedSums.suits(series)
                        ? new BinnedSums(series, harmonics)::at
                        : f -> Sums.direct(series, harmonics, f));
    }

    Fit at(double frequency) {
        return Fit.of(series, sums.apply(frequency));
    }

    double logDensity(double frequency) {
        return at(frequency).logDensity(series);
    }

    /** How nearly all the observations share one phase at this frequency, from 0 to 1. */
    double window(double frequency) {
        Sums at = sums.apply(frequency);
        return Math.hypot(at.cos(1), at.sin(1));
    }

    /** The width of a sinusoid's peak. */
    double lobe() {
        return 1 / series.span();
    }
}
