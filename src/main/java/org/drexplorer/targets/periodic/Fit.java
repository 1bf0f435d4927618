package org.drexplorer.targets.periodic;

/**
 * The best sinusoid at one frequency, with an offset for each instrument.
 *
 * @param power the share of the variance that it explains
 * @param conditioning near 0 where a sinusoid can hardly be told from the offsets, and 1 at best
 * @param means for each instrument, the weighted mean of the cosine, then of the sine
 */
record Fit(double cosine, double sine, double power, double conditioning, double[][] means) {
    /** g / (1 + g) of Zellner's prior on the two amplitudes: so wide that it only keeps a perfect fit finite. */
    private static final double SHRINKAGE = 1 - 1e-12;

    static Fit at(Series series, double frequency) {
        double[][] byInstrument = new double[series.instruments()][2];
        double[] data = new double[2];
        double[] twice = new double[2];
        for (int n = 0; n < series.size(); n++) {
            double turns = frequency * series.times()[n];
            double angle = 2 * Math.PI * (turns - Math.rint(turns));
            double c = Math.cos(angle);
            double s = Math.sin(angle);
            double weight = series.weights()[n];
            byInstrument[series.instrument()[n]][0] += weight * c;
            byInstrument[series.instrument()[n]][1] += weight * s;
            data[0] += weight * series.residuals()[n] * c;
            data[1] += weight * series.residuals()[n] * s;
            twice[0] += weight * (c * c - s * s);
            twice[1] += weight * 2 * c * s;
        }
        return of(series, data, twice, byInstrument);
    }

    /** From Σ w y e^{iωt}, Σ w e^{2iωt} and each instrument's Σ w e^{iωt}. The last is turned into means, in place. */
    static Fit of(Series series, double[] data, double[] twice, double[][] byInstrument) {
        // The ridge keeps a frequency finite at which all the observations have the same phase.
        double cc = (1 + twice[0]) / 2 + 1e-12;
        double ss = (1 - twice[0]) / 2 + 1e-12;
        double cs = twice[1] / 2;
        for (int k = 0; k < byInstrument.length; k++) {
            double[] sum = byInstrument[k];
            double weight = series.instrumentWeights()[k];
            cc -= sum[0] * sum[0] / weight;
            ss -= sum[1] * sum[1] / weight;
            cs -= sum[0] * sum[1] / weight;
            sum[0] /= weight;
            sum[1] /= weight;
        }
        double determinant = cc * ss - cs * cs;
        if (!(determinant > 0 && cc > 0)) return new Fit(0, 0, 0, 0, byInstrument);
        double cosine = (ss * data[0] - cs * data[1]) / determinant;
        double sine = (cc * data[1] - cs * data[0]) / determinant;
        return new Fit(
                cosine,
                sine,
                Math.max(0, Math.min(1, (cosine * data[0] + sine * data[1]) / series.variance())),
                4 * determinant,
                byInstrument);
    }

    /** The log Bayes factor against no signal, up to a constant, with amplitudes, offsets and the errors' scale integrated out. */
    double logDensity(Series series) {
        return -(series.size() - series.instruments()) / 2.0 * Math.log1p(-SHRINKAGE * power);
    }
}
