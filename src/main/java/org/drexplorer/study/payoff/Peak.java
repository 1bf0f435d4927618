package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;

/**
 * The top of a mode, with the Gaussian that has its curvature.
 *
 * @param free the variables that a climb moves; the matrices are over these
 * @param logMass the mode's weight by Laplace's approximation, up to a constant
 */
record Peak(double[] point, double height, int[] free, double[][] precision, double[][] covariance, double logMass) {
    static Peak at(State top, Target landscape, double[] steps) {
        int[] free = IntStream.range(0, steps.length).filter(i -> steps[i] > 0).toArray();
        double[] widths = Arrays.stream(free)
                .mapToDouble(i -> widthAlong(top, landscape, i, steps[i]))
                .toArray();
        RealMatrix scaled = MatrixUtils.createRealIdentityMatrix(free.length);
        for (int a = 0; a < free.length; a++) {
            for (int b = 0; b < a; b++) {
                double mixed = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int along = corner < 2 ? 1 : -1;
                    int across = corner % 2 == 0 ? 1 : -1;
                    double[] point = top.point().clone();
                    point[free[a]] += along * widths[a];
                    point[free[b]] += across * widths[b];
                    mixed -= along * across * landscape.logDensity(point) / 4;
                }
                scaled.setEntry(a, b, Double.isFinite(mixed) ? mixed : 0);
                scaled.setEntry(b, a, scaled.getEntry(a, b));
            }
        }
        CholeskyDecomposition factored = madePositive(scaled);
        RealMatrix size = MatrixUtils.createRealDiagonalMatrix(widths);
        RealMatrix sharpness = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(widths).map(width -> 1 / width).toArray());
        return new Peak(
                top.point(),
                top.logDensity(),
                free,
                sharpness.multiply(scaled).multiply(sharpness).getData(),
                size.multiply(factored.getSolver().getInverse()).multiply(size).getData(),
                top.logDensity()
                        + Arrays.stream(widths).map(Math::log).sum()
                        - Math.log(factored.getDeterminant()) / 2);
    }

    /** A mode of any shape, as the Gaussian with its mean and covariance. */
    static Peak spanning(double[] mean, double[][] covariance, double height, double weight, double[] steps) {
        int[] free = IntStream.range(0, mean.length).toArray();
        double[] widths = Arrays.stream(free)
                .mapToDouble(i -> covariance[i][i] > 0 ? Math.sqrt(covariance[i][i]) : steps[i])
                .toArray();
        RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(free.length);
        for (int a : free) {
            for (int b = 0; b < a; b++) {
                correlation.setEntry(a, b, covariance[a][b] / (widths[a] * widths[b]));
                correlation.setEntry(b, a, correlation.getEntry(a, b));
            }
        }
        RealMatrix inverse = madePositive(correlation).getSolver().getInverse();
        RealMatrix size = MatrixUtils.createRealDiagonalMatrix(widths);
        RealMatrix sharpness = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(widths).map(width -> 1 / width).toArray());
        return new Peak(
                mean,
                height,
                free,
                sharpness.multiply(inverse).multiply(sharpness).getData(),
                size.multiply(correlation).multiply(size).getData(),
                Math.log(weight));
    }

    /** Weakens the correlations, in place, until the matrix is positive definite. A curved ridge can need that. */
    private static CholeskyDecomposition madePositive(RealMatrix matrix) {
        for (double shrink = 0.98; ; shrink *= shrink) {
            try {
                return new CholeskyDecomposition(matrix, 1e-9, 1e-4);
            } catch (NonPositiveDefiniteMatrixException e) {
                for (int a = 0; a < matrix.getRowDimension(); a++) {
                    for (int b = 0; b < matrix.getRowDimension(); b++) matrix.multiplyEntry(a, b, a == b ? 1 : shrink);
                }
            }
        }
    }

    /** The standard deviation along one variable with the others held, from a distance at which the fall is about ½. */
    private static double widthAlong(State top, Target landscape, int variable, double step) {
        double widest = landscape.parameters().get(variable).width() / 4;
        double near = 0;
        double far = Double.POSITIVE_INFINITY;
        double distance = Math.min(widest, step / 16);
        for (int tries = 0; tries < 40; tries++) {
            double reach = distance;
            double fall = DoubleStream.of(-reach, reach)
                    .map(shift -> {
                        double[] point = top.point().clone();
                        point[variable] += shift;
                        return top.logDensity() - landscape.logDensity(point);
                    })
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.POSITIVE_INFINITY);
            if (fall > 0.25 && fall < 1) return Math.min(widest, distance / Math.sqrt(2 * fall));
            if (fall <= 0.25 && distance >= widest) break;
            if (fall <= 0.25) near = distance;
            else far = distance;
            distance =
                    near == 0 ? far / 3 : Double.isInfinite(far) ? Math.min(widest, 3 * near) : Math.sqrt(near * far);
        }
        return distance;
    }

    /** The standard deviation of a variable in this mode; 0 for one that is not free. */
    double width(int variable) {
        int at = Arrays.binarySearch(free, variable);
        return at < 0 ? 0 : Math.sqrt(covariance[at][at]);
    }

    /** The way from a point to this peak in the free variables, by the shorter way round for a periodic one. */
    double[] wayFrom(double[] from, List<Parameter> parameters) {
        double[] way = new double[point.length];
        for (int i : free) {
            Parameter parameter = parameters.get(i);
            way[i] = parameter.periodic()
                    ? Math.IEEEremainder(point[i] - from[i], parameter.width())
                    : point[i] - from[i];
        }
        return way;
    }

    /** The squared Mahalanobis distance to a point. */
    double distanceSquared(double[] other, List<Parameter> parameters) {
        double[] way = wayFrom(other, parameters);
        double sum = 0;
        for (int a = 0; a < free.length; a++) {
            for (int b = 0; b < free.length; b++) sum += way[free[a]] * precision[a][b] * way[free[b]];
        }
        return sum;
    }

    /** The factored covariance of some of the free variables. */
    CholeskyDecomposition spread(int[] variables) {
        int[] at = Arrays.stream(variables)
                .map(variable -> Arrays.binarySearch(free, variable))
                .toArray();
        RealMatrix part = MatrixUtils.createRealMatrix(covariance).getSubMatrix(at, at);
        return new CholeskyDecomposition(part.add(part.transpose()).scalarMultiply(0.5), 1e-9, 0);
    }

    /** First steps for a climb nearby, too short to leave the mode. */
    double[] climbingSteps() {
        double[] steps = new double[point.length];
        for (int a = 0; a < free.length; a++) steps[free[a]] = 1 / Math.sqrt(precision[a][a]);
        return steps;
    }

    /** A Metropolis step that suits this mode. All variables must be free. */
    SmallStep smallStep() {
        double[] widths =
                IntStream.range(0, point.length).mapToDouble(this::width).toArray();
        double[][] correlation = new double[widths.length][widths.length];
        for (int a = 0; a < widths.length; a++) {
            for (int b = 0; b <= a; b++) {
                correlation[a][b] = a == b ? 1 : 0.999 * covariance[a][b] / (widths[a] * widths[b]);
                correlation[b][a] = correlation[a][b];
            }
        }
        return new SmallStep(
                Arrays.stream(widths)
                        .map(width -> 2.4 * width / Math.sqrt(widths.length))
                        .toArray(),
                correlation);
    }
}
