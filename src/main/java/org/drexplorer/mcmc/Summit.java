package org.drexplorer.mcmc;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Where a climb ended, and the Student t that is fitted there.
 *
 * @param factor the lower Cholesky factor of the t's scale matrix, which is the peak's inverse curvature
 * @param path the way up, for display
 */
public record Summit(double[] peak, double[][] factor, List<State> path) {
    private static final int FREEDOM = 10;

    /** A summit with the shape of a Gaussian step. */
    public static Summit shapedLike(SmallStep step, double[] peak, List<State> path) {
        return new Summit(peak, step.factor(), path);
    }

    /** An entry of the scale matrix. */
    public double covariance(int i, int j) {
        return MathArrays.linearCombination(factor[i], factor[j]);
    }

    double[] draw(UniformRandomProvider random) {
        double chiSquared = 0;
        for (int k = 0; k < FREEDOM; k++) chiSquared += Math.pow(Gaussian.standard(random), 2);
        double[] point = peak.clone();
        for (int j = 0; j < point.length; j++) {
            double z = Gaussian.standard(random) * Math.sqrt(FREEDOM / chiSquared);
            for (int i = j; i < point.length; i++) point[i] += factor[i][j] * z;
        }
        return point;
    }

    double logDensity(double[] point) {
        int dimension = peak.length;
        double[] z = new double[dimension];
        double squared = 0;
        double log = Gamma.logGamma((FREEDOM + dimension) / 2.0)
                - Gamma.logGamma(FREEDOM / 2.0)
                - dimension / 2.0 * Math.log(FREEDOM * Math.PI);
        for (int i = 0; i < dimension; i++) {
            double rest = point[i] - peak[i];
            for (int j = 0; j < i; j++) rest -= factor[i][j] * z[j];
            z[i] = rest / factor[i][i];
            squared += z[i] * z[i];
            log -= Math.log(factor[i][i]);
        }
        return log - (FREEDOM + dimension) / 2.0 * Math.log1p(squared / FREEDOM);
    }
}
