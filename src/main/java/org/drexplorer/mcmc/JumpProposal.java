package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The paper's proposal: q_a around the origin, then q_b around the mean of the rejected points (Eq. 16). */
public final class JumpProposal implements Proposal {
    private final int[] moved;
    private final Offset[] first;
    private final Offset[] later;

    /** Takes one jump for each parameter of the target, in order. */
    public JumpProposal(List<? extends Jump> jumps) {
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

    private final class Stage implements StageProposal {
        private final double[] origin;
        /** The centre is kept as an offset from the origin, since a frequency is 3×10⁵ times its jumps. */
        private final double[] centre = new double[moved.length];

        private int rejections;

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
        public void advance(State rejected) {
            double weight = 1.0 / ++rejections;
            for (int k = 0; k < moved.length; k++) {
                centre[k] += weight * ((rejected.point()[moved[k]] - origin[moved[k]]) - centre[k]);
            }
        }
    }
}
