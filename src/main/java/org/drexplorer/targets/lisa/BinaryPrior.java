package org.drexplorer.targets.lisa;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/**
 * The count is uniform from 0 to {@code most}, and each binary is uniform in frequency and over the sky within the bounds.
 *
 * @param coordinates of one binary
 */
record BinaryPrior(List<Variable> coordinates, int most) {
    double[] drawBinary(UniformRandomProvider random) {
        Range polar = coordinates.get(Slots.COLATITUDE).bounds();
        Range cosines = new Range(Math.cos(polar.max()), Math.cos(polar.min()));
        return new double[] {
            coordinates.get(Slots.FREQUENCY).bounds().at(random.nextDouble()),
            polar.clamp(Math.acos(cosines.at(random.nextDouble()))),
            coordinates
                    .get(Slots.LONGITUDE)
                    .parameter()
                    .wrap(coordinates.get(Slots.LONGITUDE).bounds().at(random.nextDouble()))
        };
    }

    /** Σ ln sin θ, which is all of the prior that depends on where the binaries are; −∞ for a point that is no valid state. */
    double logDensity(double[] point) {
        double sum = 0;
        int count = 0;
        for (int slot = 0; slot < Slots.MOST; slot++) {
            if (Slots.isOn(point, slot)) {
                sum += Math.log(Math.abs(Math.sin(point[Slots.first(slot) + 1 + Slots.COLATITUDE])));
                count++;
            } else if (point[Slots.first(slot)] != 0) return Double.NEGATIVE_INFINITY;
        }
        return count == point[Slots.COUNT] && count <= most ? sum : Double.NEGATIVE_INFINITY;
    }

    /** What a chain stores as its log density. */
    LogDensity times(SlotLikelihood likelihood) {
        return point -> {
            double prior = logDensity(point);
            return Double.isFinite(prior) ? prior + likelihood.logRatio(point) : prior;
        };
    }
}
