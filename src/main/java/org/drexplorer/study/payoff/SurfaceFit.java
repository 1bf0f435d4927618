package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Progress;

/**
 * A Gaussian process for the logarithm of a rate, fitted to counts at the nodes of a grid by Laplace's approximation. The
 * counts are quasi-Poisson. Its amplitude and lengths are those of the highest marginal likelihood, so the surface is flat
 * until the counts show otherwise.
 */
final class SurfaceFit {
    /** What a smooth surface may miss at a node, in the logarithm. It keeps the errors from falling below the fit's own. */
    private static final double ROUGHNESS = 0.02;

    /** A Matérn 5/2 covariance in each direction, above a constant level that is left free. */
    private record Kernel(double amplitude, double across, double up) {
        private static final double LEVEL_VARIANCE = 9;

        double of(double dx, double dy) {
            return scaled(matern(dx / across) * matern(dy / up));
        }

        double scaled(double correlation) {
            return LEVEL_VARIANCE + amplitude * amplitude * correlation;
        }

        static double matern(double distance) {
            double r = Math.sqrt(5) * Math.abs(distance);
            return (1 + r + r * r / 3) * Math.exp(-r);
        }
    }

    private final double[] xs;
    private final double[] ys;
    private final List<RateSums> nodes;
    private final double level;
    private final double[] dispersion;
    /** The fitted log rate at each node, less the level. */
    private final double[] fitted;

    private final Kernel kernel;
    private final Solution solution;

    /** One step of Newton's method: the counts taken as Gaussian observations around the present fit. */
    private record Solution(double[][] covariance, double[][] factor, double[] weights, double logEvidence) {}

    /** The nodes go row by row, and x changes fastest. */
    SurfaceFit(double[] xs, double[] ys, List<RateSums> nodes) {
        this.xs = xs;
        this.ys = ys;
        this.nodes = nodes;
        double gain = nodes.stream().mapToDouble(RateSums::gain).sum();
        level = Math.log(
                (gain + 0.5) / (nodes.stream().mapToDouble(RateSums::cost).sum() + 1));
        double pooled = (nodes.stream().mapToDouble(RateSums::variance).sum() + 5) / (gain + 5);
        dispersion = nodes.stream()
                .mapToDouble(node -> (node.variance() + 20 * pooled) / (node.gain() + 20))
                .toArray();
        fitted = new double[nodes.size()];
        settle(new Kernel(3, 6, 6));
        kernel = Stream.of(0.3, 1.5, 5.0)
                .flatMap(amplitude -> Stream.of(
                        new Kernel(amplitude, 5, 5), new Kernel(amplitude, 10, 10), new Kernel(amplitude, 6, 40)))
                .map(candidate -> Map.entry(candidate, solve(candidate).logEvidence()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        solution = settle(kernel);
    }

    private Solution settle(Kernel with) {
        for (int iteration = 0; ; iteration++) {
            Solution step = solve(with);
            double largest = 0;
            for (int n = 0; n < fitted.length; n++) {
                double change = MathArrays.linearCombination(step.covariance()[n], step.weights()) - fitted[n];
                fitted[n] += Math.min(1.5, change);
                largest = Math.max(largest, Math.abs(change));
            }
            if (largest < 0.1 || iteration == 20) return step;
        }
    }

    private Solution solve(Kernel with) {
        Progress.checkCancelled();
        int count = nodes.size();
        double[][] covariance = new double[count][];
        double[][] noisy = new double[count][];
        double[] observed = new double[count];
        for (int n = 0; n < count; n++) {
            covariance[n] = toNodes(with, xs[n % xs.length], ys[n / xs.length]);
            double expected = Math.max(1e-9, nodes.get(n).cost() * Math.exp(level + fitted[n]));
            observed[n] = fitted[n] + (nodes.get(n).gain() - expected) / expected;
            noisy[n] = covariance[n].clone();
            noisy[n][n] += dispersion[n] / expected + ROUGHNESS * ROUGHNESS;
        }
        CholeskyDecomposition cholesky = new CholeskyDecomposition(MatrixUtils.createRealMatrix(noisy), 1e-9, 0);
        double[] weights =
                cholesky.getSolver().solve(new ArrayRealVector(observed)).toArray();
        double[][] factor = cholesky.getL().getData();
        return new Solution(
                covariance,
                factor,
                weights,
                -MathArrays.linearCombination(observed, weights) / 2
                        - IntStream.range(0, count)
                                .mapToDouble(n -> Math.log(factor[n][n]))
                                .sum());
    }

    private double[] toNodes(Kernel with, double x, double y) {
        double[] alongX = new double[xs.length];
        Arrays.setAll(alongX, i -> Kernel.matern((x - xs[i]) / with.across()));
        double[] row = new double[nodes.size()];
        for (int j = 0; j < ys.length; j++) {
            double alongY = Kernel.matern((y - ys[j]) / with.up());
            for (int i = 0; i < xs.length; i++) row[j * xs.length + i] = with.scaled(alongX[i] * alongY);
        }
        return row;
    }

    /** The logarithm of the rate for one evaluation. */
    double logRate(double x, double y) {
        double[] row = toNodes(kernel, x, y);
        double sum = level;
        for (int n = 0; n < row.length; n++) sum += row[n] * solution.weights()[n];
        return sum;
    }

    /** The standard error of {@link #logRate}. */
    double error(double x, double y) {
        return remaining(kernel.of(0, 0), toNodes(kernel, x, y));
    }

    /** The standard error of the difference between two points. */
    double errorBetween(double x, double y, double otherX, double otherY) {
        return remaining(
                2 * (kernel.of(0, 0) - kernel.of(x - otherX, y - otherY)),
                MathArrays.ebeSubtract(toNodes(kernel, x, y), toNodes(kernel, otherX, otherY)));
    }

    /** What the counts leave of a prior variance. The covariances with the nodes are used up. */
    private double remaining(double prior, double[] withNodes) {
        double variance = prior;
        for (int n = 0; n < withNodes.length; n++) {
            double[] row = solution.factor()[n];
            double sum = withNodes[n];
            for (int m = 0; m < n; m++) sum -= row[m] * withNodes[m];
            withNodes[n] = sum / row[n];
            variance -= withNodes[n] * withNodes[n];
        }
        return Math.sqrt(Math.max(0, variance) + ROUGHNESS * ROUGHNESS / 4);
    }
}
