package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a series' error bars leave unsaid.
 *
 * @param jitter for each offset, the scatter that is added to its errors in quadrature
 * @param outliers the rows that are left out, counted from 0 in order of time
 * @param nightCorrelation the correlation of the scatter of two rows of one night
 */
record Noise(List<Double> jitter, List<Integer> outliers, double nightCorrelation) {
    /** The errors as they stand. */
    static Noise stated(Series observed) {
        return new Noise(Collections.nCopies(observed.instruments(), 0.0), List.of(), 0);
    }

    boolean hasJitter() {
        return jitter.stream().anyMatch(each -> each > 0);
    }

    boolean isStated() {
        return !hasJitter() && outliers.isEmpty() && nightCorrelation == 0;
    }

    Noise withNightCorrelation(double correlation) {
        return new Noise(jitter, outliers, correlation);
    }

    /** Each row's error with its jitter. */
    double[] errors(Series observed) {
        return IntStream.range(0, observed.size())
                .mapToDouble(n -> {
                    double stated = observed.error(n);
                    double extra = jitter.get(observed.instrument()[n]);
                    return Math.sqrt(stated * stated + extra * extra);
                })
                .toArray();
    }

    /** The series to fit. A night of n rows counts for n / (1 + (n − 1) ρ) of them, which is Kish's design effect. */
    Series applyTo(Series observed) {
        if (isStated()) return observed;
        double[] errors = errors(observed);
        outliers.forEach(n -> errors[n] = Double.POSITIVE_INFINITY);
        double independent = observed.size() - outliers.size();
        if (nightCorrelation > 0) {
            for (int[] night : Nights.of(observed.times(), n -> Double.isFinite(errors[n]))) {
                double effect = 1 + (night.length - 1) * nightCorrelation;
                Arrays.stream(night).forEach(n -> errors[n] *= Math.sqrt(effect));
                independent -= night.length - night.length / effect;
            }
        }
        return observed.withErrors(errors, (int) Math.round(independent));
    }
}
