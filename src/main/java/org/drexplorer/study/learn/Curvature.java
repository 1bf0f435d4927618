package org.drexplorer.study.learn;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/** Measures the shape of a density around a point, over about one standard deviation in each direction. */
final class Curvature {
    private static final int MOST_PASSES = 3;
    private static final int MOST_TRIES = 16;
    /** The standard deviation of a flat direction, which the bounds alone limit. */
    private static final double WIDEST = 0.3;

    private final UnitCube cube;
    private final State top;

    private Curvature(UnitCube cube, State top) {
        this.cube = cube;
        this.top = top;
    }

    /**
     * The lower Cholesky factor of the inverse curvature. A strong correlation shows only along its own axes, so each pass
     * measures along the axes that the last one found.
     *
     * @param guess a factor whose columns are the first directions to try
     */
    static double[][] at(State top, double[][] guess, UnitCube cube) {
        Curvature curvature = new Curvature(cube, top);
        int dimension = guess.length;
        RealMatrix axes = MatrixUtils.createRealMatrix(guess);
        for (int pass = 1; ; pass++) {
            for (int i = 0; i < dimension; i++) axes.setColumnVector(i, curvature.fitted(axes.getColumnVector(i)));
            EigenDecomposition eigen = new EigenDecomposition(curvature.along(axes));
            double[] values = eigen.getRealEigenvalues();
            boolean last = pass == MOST_PASSES || StatUtils.min(values) > 0.05;
            axes = axes.multiply(eigen.getV())
                    .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(values)
                            .map(value -> 1 / Math.sqrt(Math.max(value, last ? 0.05 : 1e-3)))
                            .toArray()));
            if (last) return factorOf(axes);
        }
    }

    /** By QR, since forming the covariance would square a condition number that may be large. */
    private static double[][] factorOf(RealMatrix axes) {
        double[][] factor =
                new QRDecomposition(axes.transpose()).getR().transpose().getData();
        for (int j = 0; j < factor.length; j++) {
            double sign = Math.copySign(1, factor[j][j]);
            for (double[] row : factor) row[j] *= sign;
            factor[j][j] = Math.max(1e-15, factor[j][j]);
        }
        return factor;
    }

    /** The direction, at the length over which the log density falls by ½. */
    private RealVector fitted(RealVector direction) {
        double longest = WIDEST / direction.getLInfNorm();
        double near = 0;
        double far = Double.POSITIVE_INFINITY;
        double length = Math.min(1, longest);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double fall = DoubleStream.of(fall(direction.mapMultiply(length)), fall(direction.mapMultiply(-length)))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.POSITIVE_INFINITY);
            if (fall > 0.25 && fall < 1) return direction.mapMultiply(Math.min(longest, length / Math.sqrt(2 * fall)));
            if (fall <= 0.25) near = length;
            else far = length;
            if (near >= longest || far < 1.3 * near) break;
            length = near > 0 && Double.isFinite(far)
                    ? Math.sqrt(near * far)
                    : Math.min(longest, length * new Range(0.05, 5).clamp(1 / Math.sqrt(2 * Math.max(1e-9, fall))));
        }
        return direction.mapMultiply(length);
    }

    /** The curvature in units of the axes, whose lengths make its diagonal 1. */
    private RealMatrix along(RealMatrix axes) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(axes.getColumnDimension());
        for (int i = 0; i < axes.getColumnDimension(); i++) {
            for (int j = 0; j < i; j++) {
                RealVector sum = axes.getColumnVector(i).combine(0.5, 0.5, axes.getColumnVector(j));
                RealVector difference = axes.getColumnVector(i).combine(0.5, -0.5, axes.getColumnVector(j));
                double mixed =
                        fall(sum) + fall(sum.mapMultiply(-1)) - fall(difference) - fall(difference.mapMultiply(-1));
                // The eigenvalues would be NaN if the square of an entry underflowed.
                matrix.setEntry(
                        i, j, Double.isFinite(mixed) && Math.abs(mixed) > 1e-9 ? new Range(-1, 1).clamp(mixed) : 0);
                matrix.setEntry(j, i, matrix.getEntry(i, j));
            }
        }
        return matrix;
    }

    /** Mirroring makes a peak on a bound look like a whole one. */
    private double fall(RealVector offset) {
        return top.logDensity()
                - cube.target().logDensity(cube.mirrored(MathArrays.ebeAdd(top.point(), offset.toArray())));
    }
}
