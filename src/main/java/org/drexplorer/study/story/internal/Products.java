package org.drexplorer.study.story.internal;

import java.util.ArrayList;
import java.util.List;
import org.drexplorer.mcmc.StageProposal;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.WorkedTable;

/**
 * Eq. 4 for one cell as a student would write it: for each direction, the density at the start, and then for each try the density
 * of proposing it and the chance of rejecting it. Everything is a logarithm.
 */
public record Products(Product forward, Product backward) {
    private static final double ZERO = Double.NEGATIVE_INFINITY;

    /**
     * One try of a path that began at {@code start}.
     *
     * @param logAlpha that of the cell from the start to here; NaN if the path cannot get here
     */
    public record Try(int start, int point, double logProposal, double logAlpha) {
        public double logRejection() {
            return Math.log(-Math.expm1(logAlpha));
        }
    }

    /**
     * One direction. Its last try is the one being decided, so that one's rejection is no factor.
     *
     * @param logDensity at its start, relative to point 0
     */
    public record Product(double logDensity, List<Try> tries, double log) {
        public int from() {
            return tries.get(0).start();
        }

        public int to() {
            return tries.get(tries.size() - 1).point();
        }
    }

    public static Products of(WorkedTable table, int i, int j) {
        return new Products(product(table, i, j, table.logF(i, j)), product(table, j, i, table.logR(i, j)));
    }

    private static Product product(WorkedTable table, int from, int to, double log) {
        List<State> path = table.excursion().path();
        StageProposal proposal = table.excursion().proposal().startAt(path.get(from));
        List<Try> tries = new ArrayList<>();
        for (int point = from; point != to; ) {
            point += Integer.signum(to - from);
            tries.add(new Try(from, point, proposal.logDensity(path.get(point).point()), logAlpha(table, from, point)));
            proposal.advance(path.get(point));
        }
        return new Product(path.get(from).logDensity() - path.get(0).logDensity(), tries, log);
    }

    /** Of the path between two points in either direction, by Eq. 19. NaN if that path cannot happen. */
    public static double logAlpha(WorkedTable table, int from, int to) {
        double forward = table.logF(Math.min(from, to), Math.max(from, to));
        double backward = table.logR(Math.min(from, to), Math.max(from, to));
        double own = from < to ? forward : backward;
        return own == ZERO ? Double.NaN : Math.min(0, (from < to ? backward : forward) - own);
    }
}
