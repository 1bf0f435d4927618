package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.mcmc.Target;

/** Round Gaussian modes of any weights and widths, as a Java density whose exact draws are known. */
record Blobs(double[] weights, double[] widths, double[][] centres) {
    static final Blobs UNEVEN =
            new Blobs(new double[] {0.5, 0.3, 0.2}, new double[] {0.05, 0.1, 0.2}, new double[][] {{0}, {3.1}, {7.4}});
    static final Blobs DIAGONAL =
            new Blobs(new double[] {0.1, 0.4, 0.3, 0.2}, new double[] {0.1, 0.1, 0.1, 0.1}, new double[][] {
                {-2, -0.5}, {0, 0}, {2, 0.5}, {4, 1}
            });
    static final Blobs FOUR_DIMENSIONS = new Blobs(
            new double[] {0.7, 0.3}, new double[] {0.2, 0.15}, new double[][] {{1, -3, 0, 2}, {1, 2, 0, 2.8}});

    private double term(int mode, double[] point) {
        return Math.log(weights[mode])
                - point.length * Math.log(widths[mode])
                - Math.pow(MathArrays.distance(point, centres[mode]) / widths[mode], 2) / 2;
    }

    int modeOf(double[] point) {
        return IntStream.range(0, weights.length)
                .reduce((a, b) -> term(b, point) > term(a, point) ? b : a)
                .orElseThrow();
    }

    /** The modes are so far apart that the largest term is the whole sum. */
    double logDensity(double[] point) {
        return term(modeOf(point), point);
    }

    double[] draw(UniformRandomProvider random) {
        int mode = 0;
        for (double left = random.nextDouble() - weights[0]; left > 0; left -= weights[mode]) mode++;
        double width = widths[mode];
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        return Arrays.stream(centres[mode])
                .map(centre -> centre + width * normal.sample())
                .toArray();
    }

    Sampler sampler(Jump... jumps) {
        Sampler sampler = Sampler.of(this::logDensity).excursions(0.01, 50);
        for (int i = 0; i < jumps.length; i++)
            sampler = sampler.parameter(Parameter.bounded("x" + i, -12, 16), centres[0][i], 0.1, jumps[i]);
        return sampler;
    }

    PlainCount count() {
        return new PlainCount(
                new Target(
                        IntStream.range(0, centres[0].length)
                                .mapToObj(i -> Parameter.bounded("x" + i, -12, 16))
                                .toList(),
                        this::logDensity),
                this::draw,
                this::modeOf);
    }
}
