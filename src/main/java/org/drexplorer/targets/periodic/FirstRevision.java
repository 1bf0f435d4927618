package org.drexplorer.targets.periodic;

/** The log density of runs saved in formats 1 and 2. They replay only if every operation here stays as it is. */
final class FirstRevision {
    private FirstRevision() {}

    static double logDensity(Series series, double frequency) {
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
        return Fit.logDensity(series, power(series, data, twice, byInstrument));
    }

    private static double power(Series series, double[] data, double[] twice, double[][] byInstrument) {
        double cc = (1 + twice[0]) / 2 + 1e-12;
        double ss = (1 - twice[0]) / 2 + 1e-12;
        double cs = twice[1] / 2;
        for (int k = 0; k < byInstrument.length; k++) {
            double[] sum = byInstrument[k];
            double weight = series.instrumentWeights()[k];
            cc -= sum[0] * sum[0] / weight;
            ss -= sum[1] * sum[1] / weight;
            cs -= sum[0] * sum[1] / weight;
        }
        double determinant = cc * ss - cs * cs;
        if (!(determinant > 0 && cc > 0)) return 0;
        double cosine = (ss * data[0] - cs * data[1]) / determinant;
        double sine = (cc * data[1] - cs * data[0]) / determinant;
        return Math.max(0, Math.min(1, (cosine * data[0] + sine * data[1]) / series.variance()));
    }
}
