package org.drexplorer.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;

/** An ordinary Metropolis step with a Gaussian proposal. */
public final class SmallStep implements Move {
    /** The lower Cholesky factor of the proposal's covariance. */
    private final double[][] factor;

    private final double temperature;

    private SmallStep(double[][] factor, double temperature) {
        this.factor = factor;
        this.temperature = temperature;
    }

    /** A step with independent coordinates. */
    public SmallStep(double... widths) {
        this(widths, MatrixUtils.createRealIdentityMatrix(widths.length).getData());
    }

    /** A step whose coordinates have the given standard deviations and correlation matrix. */
    public SmallStep(double[] widths, double[][] correlation) {
        temperature = 1;
        if (correlation.length != widths.length)
            throw new IllegalArgumentException("the correlation matrix needs " + widths.length + " rows");
        try {
            factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation), 1e-12, 1e-14)
                    .getL()
                    .getData();
        } catch (MathIllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the correlation matrix must be square, symmetric and positive definite", e);
        }
        for (int i = 0; i < widths.length; i++) {
            Checks.positive("step", widths[i]);
            for (int j = 0; j <= i; j++) factor[i][j] *= widths[i];
        }
    }

    /** A step whose covariance has this lower Cholesky factor. Row i needs only its first i + 1 entries. */
    public static SmallStep withFactor(double[][] factor) {
        for (int i = 0; i < factor.length; i++) Checks.positive("step", factor[i][i]);
        return new SmallStep(
                Arrays.stream(factor)
                        .map(row -> Arrays.copyOf(row, factor.length))
                        .toArray(double[][]::new),
                1);
    }

    double[][] factor() {
        return factor;
    }

    /** The step for the target raised to the power 1/T, widened by √T. */
    SmallStep heatedTo(double hot) {
        Checks.positive("temperature", hot);
        return new SmallStep(
                MatrixUtils.createRealMatrix(factor)
                        .scalarMultiply(Math.sqrt(hot))
                        .getData(),
                hot);
    }

    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        double[] point = from.point().clone();
        for (int j = 0; j < point.length; j++) {
            double z = Gaussian.standard(random);
            for (int i = j; i < point.length; i++) point[i] += factor[i][j] * z;
        }
        double[] wrapped = target.wrap(point);
        double logDensity = target.logDensity(wrapped);
        boolean accepted = random.nextDouble() < Math.exp((logDensity - from.logDensity()) / temperature);
        State proposed = new State(wrapped, logDensity);
        return new Step(accepted ? proposed : from, Step.Kind.SMALL_STEP, accepted ? 1 : 0, null, proposed);
    }
}
