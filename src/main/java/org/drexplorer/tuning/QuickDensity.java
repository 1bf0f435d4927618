package org.drexplorer.tuning;

import java.util.stream.IntStream;
import org.drexplorer.mcmc.Jump;

/**
 * The log of Eq. 12 to about 10⁻⁵, without an exponential or a logarithm. The loss maps take hundreds of millions of
 * them; the sampler never uses it.
 */
final class QuickDensity {
    private static final int PER_NAT = 64;
    private static final int DEEPEST = 14;
    /** log(1 + e⁻ˣ) */
    private static final double[] EXCESS = IntStream.rangeClosed(0, DEEPEST * PER_NAT + 1)
            .mapToDouble(k -> Math.log1p(Math.exp((double) -k / PER_NAT)))
            .toArray();

    private final double mu;
    private final double centralPeak;
    private final double centralCurve;
    private final double sidePeak;
    private final double sideCurve;

    /** Leaves out the constant −log √2π, which cancels in every ratio. */
    QuickDensity(Jump.Triple shape, double weight) {
        mu = shape.mu();
        centralPeak = Math.log(weight / shape.sigma1());
        centralCurve = 0.5 / Math.pow(shape.sigma1(), 2);
        sidePeak = Math.log((1 - weight) / 2 / shape.sigma2());
        sideCurve = 0.5 / Math.pow(shape.sigma2(), 2);
    }

    double at(double offset) {
        double x = Math.abs(offset);
        double side = sidePeak - sideCurve * (x - mu) * (x - mu) + excess(4 * sideCurve * mu * x);
        double central = centralPeak - centralCurve * x * x;
        return (central > side ? central : side) + excess(Math.abs(central - side));
    }

    private static double excess(double gap) {
        if (!(gap < DEEPEST)) return 0;
        double at = gap * PER_NAT;
        int k = (int) at;
        return EXCESS[k] + (at - k) * (EXCESS[k + 1] - EXCESS[k]);
    }
}
