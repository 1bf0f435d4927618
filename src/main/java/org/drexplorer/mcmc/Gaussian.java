package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A normal distribution of the offset from a centre. */
final class Gaussian implements Offset {
    static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private final double width;
    private final double precision;
    private final double logPeak;

    Gaussian(double width) {
        this.width = width;
        precision = 1 / width;
        logPeak = -Math.log(width) - LOG_ROOT_TWO_PI;
    }

    static double standard(UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    @Override
    public double draw(UniformRandomProvider random) {
        return width * standard(random);
    }

    @Override
    public double logDensity(double offset) {
        double z = offset * precision;
        return logPeak - 0.5 * z * z;
    }
}
