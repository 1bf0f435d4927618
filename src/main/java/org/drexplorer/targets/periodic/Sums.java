package org.drexplorer.targets.periodic;

/**
 * The complex sums Σ w a exp(2πi k f t) that a fit of H harmonics needs, as pairs in one array: a = 1 for k up to 2H,
 * then for k up to H the residual, the trend, and 1 within each instrument.
 */
record Sums(int harmonics, double[] parts) {
    static Sums zero(Series series, int harmonics) {
        return new Sums(harmonics, new double[2 * harmonics * (4 + series.instruments())]);
    }

    /** Adds up every row. */
    static Sums direct(Series series, int harmonics, double frequency) {
        Sums sums = zero(series, harmonics);
        for (int n = 0; n < series.size(); n++) {
            double angle = angle(frequency * series.times()[n]);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double re = series.weights()[n];
            double im = 0;
            for (int k = 1; k <= 2 * harmonics; k++) {
                double turned = re * cos - im * sin;
                im = re * sin + im * cos;
                re = turned;
                sums.add(sums.window(k), re, im);
                if (k > harmonics) continue;
                sums.add(sums.data(k), re * series.residuals()[n], im * series.residuals()[n]);
                sums.add(sums.instrument(series.instrument()[n], k), re, im);
                if (series.hasTrend()) sums.add(sums.trend(k), re * series.trend()[n], im * series.trend()[n]);
            }
        }
        return sums;
    }

    static double angle(double turns) {
        return 2 * Math.PI * (turns - Math.rint(turns));
    }

    int window(int k) {
        return 2 * (k - 1);
    }

    int data(int k) {
        return window(2 * harmonics + k);
    }

    int trend(int k) {
        return window(3 * harmonics + k);
    }

    int instrument(int index, int k) {
        return window((4 + index) * harmonics + k);
    }

    void add(int at, double re, double im) {
        parts[at] += re;
        parts[at + 1] += im;
    }

    /** Σ w cos kωt, for k of either sign. */
    double cos(int k) {
        return k == 0 ? 1 : parts[window(Math.abs(k))];
    }

    double sin(int k) {
        return k == 0 ? 0 : Integer.signum(k) * parts[window(Math.abs(k)) + 1];
    }
}
