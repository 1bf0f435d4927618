package org.drexplorer.tuning;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Streams;

/**
 * The losses of the last stage of simulated excursions, for one Nb and any number of Na at once: the path after the
 * first jump does not depend on Na, and the first jump's three Gaussians are summed over, not drawn.
 *
 * <p>Path k uses the same random numbers whatever the settings, so maps do not flicker. With narrow modes the mean is
 * ruled by rare side jumps near either end of a path; so every second path is given one there, and all are reweighted.
 */
final class Simulation {
    private final Jump.Triple shape;
    private final int stages;
    private final double[] nas;
    private final boolean withCpe;
    private final QuickDensity later;
    private final QuickDensity[] first;
    /** The chance that the forced jump comes at each stage or before. A jump at k costs about 1/k + 1/(n − k). */
    private final double[] forced;
    /** Points relative to the first landing, by stage. */
    private final double[] path;

    private final WeightedMean cpe = new WeightedMean();
    private final WeightedMean[] ap;
    private final WeightedMean[] level;
    private int pairs;

    /** Simulates with the shape's Nb. Without {@code withCpe}, only the AP loss is found, at a fraction of the cost. */
    Simulation(Jump.Triple shape, int stages, double[] nas, boolean withCpe) {
        this.shape = shape;
        this.stages = stages;
        this.nas = nas;
        this.withCpe = withCpe;
        later = new QuickDensity(shape, shape.nb());
        first = Arrays.stream(nas).mapToObj(na -> new QuickDensity(shape, na)).toArray(QuickDensity[]::new);
        forced = new double[stages + 1];
        for (int k = 2; k <= stages; k++) forced[k] = forced[k - 1] + 1.0 / k + 1.0 / (stages + 1 - k);
        for (int k = 2; k <= stages; k++) forced[k] /= forced[stages];
        path = new double[stages + 1];
        ap = Stream.generate(WeightedMean::new).limit(nas.length).toArray(WeightedMean[]::new);
        level = Stream.generate(WeightedMean::new).limit(nas.length).toArray(WeightedMean[]::new);
    }

    int pairs() {
        return pairs;
    }

    /** The most pairs of paths that so many simulated stages allow. */
    int affordable(double stagesInAll) {
        return (int) Math.max(32, stagesInAll / (2 * (stages + 6.0 * nas.length + 10)));
    }

    Estimate cpe() {
        return stages <= 2 ? Estimate.exact(0) : cpe.estimate();
    }

    /** The first stage is a symmetric Metropolis jump, and has no loss. */
    Estimate ap(int na) {
        return stages == 1 ? Estimate.exact(0) : ap[na].estimate();
    }

    Estimate level(int na) {
        return stages == 1 ? Estimate.exact(1) : level[na].estimate();
    }

    void extendTo(int wanted) {
        double[] sums = new double[2 + 2 * nas.length];
        for (; pairs < wanted; pairs++) {
            if (stages == 1) continue;
            Progress.checkCancelled();
            Arrays.fill(sums, 0);
            simulate(Streams.of(2L * pairs, 0), false, sums);
            simulate(Streams.of(2L * pairs + 1, 0), shape.nb() < 1, sums);
            cpe.add(sums[1], sums[0]);
            for (int k = 0; k < nas.length; k++) {
                ap[k].add(sums[2 + 2 * k], sums[0]);
                level[k].add(sums[3 + 2 * k], sums[0]);
            }
        }
    }

    /** Adds one path's weight, then its weighted CPE loss, then its AP loss and level acceptance for each Na. */
    private void simulate(UniformRandomProvider random, boolean force, double[] sums) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double firstDraw = normal.sample();
        int found = Arrays.binarySearch(forced, 2, stages + 1, random.nextDouble());
        int forcedStage = !force ? 0 : found < 0 ? -found - 1 : found;
        double favoured = 0;
        double sum = 0;
        double loss = 0;
        double offset = 0;
        double centre = 0;
        for (int k = 2; k <= stages; k++) {
            long bits = random.nextLong();
            offset = normal.sample();
            if ((bits >>> 11) * 0x1p-53 >= shape.nb() || k == forcedStage) {
                offset = offset * shape.sigma2() + ((bits & 1) == 0 ? shape.mu() : -shape.mu());
                favoured += forced[k] - forced[k - 1];
            } else {
                offset *= shape.sigma1();
            }
            path[k] = centre + offset;
            if (k == stages) break;
            sum += path[k];
            centre += offset * (1.0 / k);
            if (withCpe) loss -= later.at(offset);
        }
        for (int j = 1; withCpe && j < stages - 1; j++) {
            sum -= path[j];
            loss += later.at(path[j] - sum / (stages - 1 - j));
        }
        double weight = shape.nb() < 1 ? 2 / (1 + favoured / (1 - shape.nb())) : 1;
        sums[0] += weight;
        sums[1] += weight * loss;
        addEnds(firstDraw, centre, later.at(offset), loss, weight, sums);
    }

    /** The two ratios of Eq. 11. */
    private void addEnds(
            double firstDraw, double centre, double lastDensity, double cpeLoss, double weight, double[] sums) {
        double lastHop = path[stages] - path[stages - 1];
        for (int side = -1; side <= 1; side++) {
            double jump = side * shape.mu() + firstDraw * (side == 0 ? shape.sigma1() : shape.sigma2());
            double wayHome = later.at(jump + centre) - lastDensity;
            for (int k = 0; k < nas.length; k++) {
                double share = weight * (side == 0 ? nas[k] : (1 - nas[k]) / 2);
                if (share == 0) continue;
                double loss = first[k].at(lastHop) - first[k].at(jump) + wayHome;
                sums[2 + 2 * k] += share * loss;
                if (withCpe) sums[3 + 2 * k] += share * Math.exp(Math.min(0, loss + cpeLoss));
            }
        }
    }
}
