package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The paper's proposal: q_a around the origin, then q_b around a centre that the rejected points give. */
public final class JumpProposal implements Proposal {
    private final Centre rule;
    private final int[] moved;
    private final Offset[] first;
    private final Offset[] later;

    /** Takes one jump for each parameter of the target, in order, and centres on the mean (Eq. 16). */
    public JumpProposal(List<? extends Jump> jumps) {
        this(jumps, Centre.MEAN);
    }

    public JumpProposal(List<? extends Jump> jumps, Centre rule) {
        this.rule = rule;
        moved = IntStream.range(0, jumps.size())
                .filter(i -> jumps.get(i) instanceof Jump.Moving)
                .toArray();
        first = Arrays.stream(moved)
                .mapToObj(i -> ((Jump.Moving) jumps.get(i)).first())
                .toArray(Offset[]::new);
        later = Arrays.stream(moved)
                .mapToObj(i -> ((Jump.Moving) jumps.get(i)).later())
                .toArray(Offset[]::new);
    }

    @Override
    public StageProposal startAt(State origin) {
        return new Stage(origin.point());
    }

    @Override
    public boolean isBlind() {
        return rule != Centre.BEST;
    }

    private final class Stage implements StageProposal {
        private final double[] origin;
        /** The centre is kept as an offset from the origin, since a frequency is 3×10⁵ times its jumps. */
        private final double[] centre = new double[moved.length];

        private int rejections;
        private double best;

        Stage(double[] origin) {
            this.origin = origin;
        }

        @Override
        public double[] draw(UniformRandomProvider random) {
            Offset[] offsets = rejections == 0 ? first : later;
            double[] point = origin.clone();
            for (int k = 0; k < moved.length; k++) point[moved[k]] += centre[k] + offsets[k].draw(random);
            return point;
        }

        @Override
        public double logDensity(double[] point) {
            Offset[] offsets = rejections == 0 ? first : later;
            double sum = 0;
            for (int k = 0; k < moved.length; k++)
                sum += offsets[k].logDensity((point[moved[k]] - origin[moved[k]]) - centre[k]);
            return sum;
        }

        @Override
        public double[] centre() {
            double[] point = origin.clone();
            for (int k = 0; k < moved.length; k++) point[moved[k]] += centre[k];
            return point;
        }

        @Override
        public void advance(State rejected) {
            rejections++;
            double weight = switch (rule) {
                case MEAN -> 1.0 / rejections;
                case FIRST -> rejections == 1 ? 1 : 0;
                case LAST -> 1;
                case BEST -> rejections == 1 || rejected.logDensity() > best ? 1 : 0;
            };
            if (weight == 1) best = rejected.logDensity();
            for (int k = 0; k < moved.length; k++) {
                centre[k] += weight * ((rejected.point()[moved[k]] - origin[moved[k]]) - centre[k]);
            }
        }
    }
}
