package org.drexplorer.targets.periodic;

/**
 * The best curve of some harmonics at one frequency, beside the offsets and any trend.
 *
 * @param amplitudes of the cosine and the sine of each harmonic
 * @param power the share of the variance that the curve explains
 * @param conditioning near 0 where a harmonic can hardly be told from the other terms, and 1 at best
 */
record Fit(double[] amplitudes, double power, double conditioning) {
    /** g / (1 + g) of Zellner's prior on the amplitudes: so wide that it only keeps a perfect fit finite. */
    private static final double SHRINKAGE = 1 - 1e-12;
    /** Keeps a frequency finite at which all the observations have the same phase. */
    private static final double RIDGE = 1e-12;

    static Fit at(Series series, int harmonics, double frequency) {
        return of(series, Sums.direct(series, harmonics, frequency));
    }

    /** Solves the normal equations by Cholesky's method, leaving out a term that the others already span. */
    static Fit of(Series series, Sums sums) {
        int size = 2 * sums.harmonics();
        double[] lower = new double[size * size];
        double[] solution = new double[size];
        double explained = 0;
        double conditioning = 1;
        for (int i = 0; i < size; i++) {
            double projection = sums.parts()[sums.data(1) + i];
            for (int j = 0; j <= i; j++) {
                double entry = product(series, sums, i, j);
                for (int m = 0; m < j; m++) entry -= lower[i * size + m] * lower[j * size + m];
                if (j < i) {
                    lower[i * size + j] = entry / lower[j * size + j];
                    projection -= lower[i * size + j] * solution[j];
                } else {
                    conditioning = Math.min(conditioning, 2 * entry);
                    lower[i * size + i] = entry > RIDGE ? Math.sqrt(entry + RIDGE) : Double.POSITIVE_INFINITY;
                }
            }
            solution[i] = projection / lower[i * size + i];
            explained += solution[i] * solution[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int j = i + 1; j < size; j++) solution[i] -= lower[j * size + i] * solution[j];
            solution[i] /= lower[i * size + i];
        }
        return new Fit(solution, Math.min(1, explained / series.variance()), conditioning);
    }

    /** The weighted product of two terms, once the offsets and the trend are projected out of each. Odd terms are sines. */
    private static double product(Series series, Sums sums, int i, int j) {
        int a = i / 2 + 1;
        int b = j / 2 + 1;
        double product = i % 2 == j % 2
                ? (sums.cos(a - b) + (i % 2 == 0 ? 1 : -1) * sums.cos(a + b)) / 2
                : (sums.sin(a + b) + (i % 2 == 1 ? 1 : -1) * sums.sin(a - b)) / 2;
        double[] parts = sums.parts();
        for (int g = 0; g < series.instruments(); g++) {
            int at = sums.instrument(g, 1);
            product -= parts[at + i] * parts[at + j] / series.instrumentWeights()[g];
        }
        return product - parts[sums.trend(1) + i] * parts[sums.trend(1) + j];
    }

    /** The curve at a phase, in cycles. */
    double curve(double phase) {
        double value = 0;
        for (int k = 1; 2 * k <= amplitudes.length; k++) {
            double angle = Sums.angle(k * phase);
            value += amplitudes[2 * k - 2] * Math.cos(angle) + amplitudes[2 * k - 1] * Math.sin(angle);
        }
        return value;
    }

    double logDensity(Series series) {
        return logDensity(series, power);
    }

    /** The log Bayes factor against no signal, up to a constant, with every amplitude and the errors' scale integrated out. */
    static double logDensity(Series series, double power) {
        return -series.freedom() / 2.0 * Math.log1p(-SHRINKAGE * power);
    }
}
