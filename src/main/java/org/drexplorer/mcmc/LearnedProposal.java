package org.drexplorer.mcmc;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** A first stage from a mixture, wherever the chain is; then Gaussian steps with the shape of the origin's component. */
record LearnedProposal(Mixture mixture) implements Proposal {
    @Override
    public StageProposal startAt(State origin) {
        return new StageProposal() {
            private final double[] from = origin.point();
            private final double scale = LearnedJump.localScale(from.length);
            private Mixture.@Nullable Component local;

            @Override
            public double[] draw(UniformRandomProvider random) {
                return local == null ? mixture.draw(random) : local.scattered(from, scale, random);
            }

            @Override
            public double logDensity(double[] point) {
                if (local == null) return mixture.logDensity(point);
                return -local.distanceSquared(from, point) / (2 * scale * scale)
                        - local.logVolume()
                        - from.length * (Math.log(scale) + Gaussian.LOG_ROOT_TWO_PI);
            }

            @Override
            public double[] centre() {
                return from.clone();
            }

            @Override
            public void advance(State rejected) {
                if (local == null) local = mixture.components().get(mixture.likeliest(from));
            }
        };
    }
}
