package org.drexplorer.study.learn;

import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.LearnedJump;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/** Adaptive Metropolis steps within one mode, for its mean and covariance. */
final class ModeWalk {
    private static final int EPOCHS = 5;
    private static final double ACCEPTANCE = 0.25;

    private ModeWalk() {}

    /** A component that spans the mode. Each epoch is twice as long as the one before, and steps with the shape that it found. */
    static Mixture.Component extent(
            UnitCube cube, Peaks.Peak peak, Predicate<double[]> inMode, long steps, UniformRandomProvider random) {
        Mixture.Component shape = peak.shape();
        State state = new State(peak.point(), peak.height());
        double scale = LearnedJump.localScale(cube.dimension());
        for (int epoch = EPOCHS; epoch > 0; epoch--) {
            Moments moments = new Moments(shape);
            for (long step = 0; step < steps >> epoch; step++) {
                State tried = cube.at(shape.scattered(state.point(), scale, random));
                boolean accepted = random.nextDouble() < Math.exp(tried.logDensity() - state.logDensity())
                        && inMode.test(tried.point());
                if (accepted) state = tried;
                scale *= Math.exp(((accepted ? 1 : 0) - ACCEPTANCE) / 20);
                moments.add(cube.target().nearest(state.point(), shape.centre()), 1, 1);
            }
            shape = moments.refitted(1, 0.1 * (steps >> epoch));
        }
        return shape;
    }
}
