package org.drexplorer.mcmc;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Another proposal, with one more coordinate carried along so that {@code point[carried] + lag(point)} stays as it was.
 * That is a shear with unit Jacobian, so the density is unchanged. The other proposal must leave that coordinate alone,
 * and {@code lag} must not depend on it.
 */
public record CarriedProposal(Proposal base, int carried, ToDoubleFunction<double[]> lag) implements Proposal {
    @Override
    public StageProposal startAt(State origin) {
        StageProposal stage = base.startAt(origin);
        return new StageProposal() {
            @Override
            public double[] draw(UniformRandomProvider random) {
                double[] point = stage.draw(random);
                point[carried] += lag.applyAsDouble(origin.point()) - lag.applyAsDouble(point);
                return point;
            }

            @Override
            public double logDensity(double[] point) {
                return stage.logDensity(point);
            }

            @Override
            public double[] centre() {
                return stage.centre();
            }

            @Override
            public void advance(State rejected) {
                stage.advance(rejected);
            }
        };
    }

    @Override
    public boolean isBlind() {
        return base.isBlind();
    }
}
