package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;

/** The three-Gaussian mixture of Eq. 12, as a density of the offset from its centre. */
final class ThreeGaussian implements Offset {
    /** A term this many nats below the largest is under half an ulp of the sum. */
    private static final double NEGLIGIBLE = -37;

    private final Gaussian central;
    private final Gaussian side;
    private final double separation;
    private final double centralWeight;
    private final double logCentralWeight;
    private final double logSideWeight;

    ThreeGaussian(double centralWidth, double sideWidth, double separation, double centralWeight) {
        central = new Gaussian(centralWidth);
        side = new Gaussian(sideWidth);
        this.separation = separation;
        this.centralWeight = centralWeight;
        logCentralWeight = Math.log(centralWeight);
        logSideWeight = Math.log((1 - centralWeight) / 2);
    }

    @Override
    public double draw(UniformRandomProvider random) {
        double u = random.nextDouble();
        if (u < centralWeight) return central.draw(random);
        return side.draw(random) + (u < (1 + centralWeight) / 2 ? -separation : separation);
    }

    @Override
    public double logDensity(double offset) {
        double distance = Math.abs(offset);
        double middle = logCentralWeight + central.logDensity(distance);
        double near = logSideWeight + side.logDensity(distance - separation);
        double largest = middle > near ? middle : near;
        double second = (middle > near ? near : middle) - largest;
        if (!(second > NEGLIGIBLE) && middle >= near) return middle;
        double far = logSideWeight + side.logDensity(distance + separation) - largest;
        return largest + Math.log(1 + Math.exp(second) + (far > NEGLIGIBLE ? Math.exp(far) : 0));
    }
}
