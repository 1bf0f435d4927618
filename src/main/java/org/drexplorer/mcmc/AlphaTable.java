package org.drexplorer.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The table of Fig. 8, grown one row at a time and exactly pruned.
 *
 * <p>For the path x_i … x_j, F[i][j] is the denominator of Eq. 4 and R[i][j] its numerator:
 *
 * <pre>
 * F[i][j] = (F[i][j−1] − R[i][j−1])⁺ q(x_j | x_i … x_{j−1})      from the cell above
 * R[i][j] = (R[i+1][j] − F[i+1][j])⁺ q(x_i | x_j … x_{i+1})      from the cell to the right
 * </pre>
 *
 * Zeros are absorbing. A column whose F is zero is dropped for good, and a row's reverse path is followed only until
 * its R is zero. That leaves O(log n) densities a stage on typical paths, and O(n) memory.
 */
public final class AlphaTable {
    /** Is told of each term that the table computes, in logarithms. Terms it is not told of are zero. */
    public interface Observer {
        /** F[column][row]. Within a row, columns arrive from left to right. */
        void denominator(int column, int row, double logF);

        /** R[column][row]. Within a row, columns arrive from right to left, without gaps. */
        void numerator(int column, int row, double logR);
    }

    private static final double ZERO = Double.NEGATIVE_INFINITY;

    private final Proposal proposal;
    private final @Nullable Observer observer;
    private final List<State> path = new ArrayList<>();
    /** The columns whose F is not yet zero, from left to right. */
    private final List<Column> live = new ArrayList<>();

    private final Column leftmost;
    private long densities;

    private static final class Column {
        final int index;
        final StageProposal next;
        /** Between rows, log (F − R)⁺ of the last cell; within a row, log F of the new one. */
        double log;

        Column(int index, StageProposal next, double log) {
            this.index = index;
            this.next = next;
            this.log = log;
        }
    }

    public AlphaTable(Proposal proposal, State origin) {
        this(proposal, origin, null);
    }

    public AlphaTable(Proposal proposal, State origin, @Nullable Observer observer) {
        if (!Double.isFinite(origin.logDensity())) {
            throw new DensityException(
                    "the log density is " + origin.logDensity() + " at the start, " + Arrays.toString(origin.point()));
        }
        this.proposal = proposal;
        this.observer = observer;
        path.add(origin);
        leftmost = new Column(0, proposal.startAt(origin), 0);
        live.add(leftmost);
    }

    /** Draws the next stage, from the very object that will give its density. */
    public double[] draw(UniformRandomProvider random) {
        return leftmost.next.draw(random);
    }

    /**
     * Adds the row of one more stage.
     *
     * @return its acceptance probability α[0][j], or NaN if the path cannot reach this stage (F = 0)
     */
    public double add(State candidate) {
        int row = path.size();
        // Densities are taken relative to the origin's, so that a large constant in them costs no digits.
        double level = candidate.logDensity() - path.get(0).logDensity();
        extendColumns(candidate, row);
        double logF = leftmost.log;
        double logR = level == ZERO ? ZERO : walkBack(candidate, level, row);
        live.removeIf(column -> column.log == ZERO);
        path.add(candidate);
        if (level != ZERO) live.add(new Column(row, proposal.startAt(candidate), level));
        if (logF == ZERO) return Double.NaN;
        return logR >= logF ? 1 : Math.exp(logR - logF);
    }

    /** The origin and every stage so far. */
    public List<State> path() {
        return Collections.unmodifiableList(path);
    }

    /** Proposal densities evaluated so far. The paper's full table needs n(n+1) for n stages. */
    public long densities() {
        return densities;
    }

    private void extendColumns(State candidate, int row) {
        for (int k = 0; k < live.size(); k++) {
            Column column = live.get(k);
            column.log += column.next.logDensity(candidate.point());
            column.next.advance(candidate);
            if (observer != null) observer.denominator(column.index, row, column.log);
        }
        densities += live.size();
    }

    /** Follows the reversed path from the candidate while R is above zero, and returns log R[0][row]. */
    private double walkBack(State candidate, double level, int row) {
        StageProposal reverse = proposal.startAt(candidate);
        double log = level;
        int k = live.size() - 1;
        for (int i = row - 1; i >= 0 && log != ZERO; i--) {
            State earlier = path.get(i);
            double logR = log + reverse.logDensity(earlier.point());
            densities++;
            if (observer != null) observer.numerator(i, row, logR);
            log = logR;
            if (k >= 0 && live.get(k).index == i) {
                Column column = live.get(k--);
                log = logExcess(logR, column.log);
                column.log = logExcess(column.log, logR);
            }
            if (i == 0) return logR;
            reverse.advance(earlier);
        }
        return ZERO;
    }

    /** log (eᵃ − eᵇ)⁺. */
    private static double logExcess(double a, double b) {
        if (!(a > b)) return ZERO;
        double gap = b - a;
        if (gap < -37) return a;
        // Away from a tie, 1 − e^gap loses under three digits, and is far cheaper than expm1.
        return a + Math.log(gap > -0.01 ? -Math.expm1(gap) : 1 - Math.exp(gap));
    }
}
