package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Classic delayed rejection, as Haario and Mira use it: every stage is a Gaussian around the origin, narrower than the
 * one before. The first has the width of each jump's {@link Jump.Moving#reach}.
 */
public final class ShrinkingProposal implements Proposal {
    private final int[] moved;
    private final Offset[] first;
    private final double shrink;

    public ShrinkingProposal(List<? extends Jump> jumps, double shrink) {
        Checks.positive("shrink", shrink);
        Checks.probability("shrink", shrink);
        this.shrink = shrink;
        moved = IntStream.range(0, jumps.size())
                .filter(i -> jumps.get(i) instanceof Jump.Moving)
                .toArray();
        first = Arrays.stream(moved)
                .mapToObj(i -> new Gaussian(((Jump.Moving) jumps.get(i)).reach()))
                .toArray(Offset[]::new);
    }

    /** The width of a stage (from 1) relative to the first. It stops at 10⁻⁶, before rounding would spoil the density. */
    public static double scale(double shrink, int stage) {
        return Math.max(1e-6, Math.pow(shrink, stage - 1));
    }

    @Override
    public StageProposal startAt(State origin) {
        return new StageProposal() {
            private int stage = 1;
            private double scale = 1;

            @Override
            public double[] draw(UniformRandomProvider random) {
                double[] point = centre();
                for (int k = 0; k < moved.length; k++) point[moved[k]] += scale * first[k].draw(random);
                return point;
            }

            @Override
            public double logDensity(double[] point) {
                double sum = -moved.length * Math.log(scale);
                for (int k = 0; k < moved.length; k++)
                    sum += first[k].logDensity((point[moved[k]] - origin.point()[moved[k]]) / scale);
                return sum;
            }

            @Override
            public double[] centre() {
                return origin.point().clone();
            }

            @Override
            public void advance(State rejected) {
                scale = scale(shrink, ++stage);
            }
        };
    }

    @Override
    public boolean isBlind() {
        return true;
    }
}
