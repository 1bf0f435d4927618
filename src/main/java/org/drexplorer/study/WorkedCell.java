package org.drexplorer.study;

import java.util.List;
import org.drexplorer.mcmc.StageProposal;
import org.drexplorer.mcmc.State;

/**
 * One cell of the alpha table as the three ratios of Eq. 4, in logarithms.
 *
 * @param likelihood Eq. 8, π(x_j) over π(x_i)
 * @param proposal Eq. 9, the reversed path's proposal densities over the forward path's
 * @param rejection Eq. 10, the same for the factors (1 − α); NaN where an earlier zero leaves one undefined
 * @param alpha NaN if the cell is unreachable
 * @param explanation why the cell has this value, in words
 */
public record WorkedCell(
        int i, int j, Ratio likelihood, Ratio proposal, Ratio rejection, double alpha, String explanation) {
    private static final double ZERO = Double.NEGATIVE_INFINITY;

    /** A fraction, by the logarithms of its two parts. */
    public record Ratio(double above, double below) {
        public double log() {
            return above - below;
        }
    }

    public static WorkedCell of(WorkedTable table, int i, int j) {
        List<State> path = table.excursion().path();
        StageProposal forward = table.excursion().proposal().startAt(path.get(i));
        StageProposal reverse = table.excursion().proposal().startAt(path.get(j));
        double[] densities = new double[2];
        double[] rejections = new double[2];
        for (int k = 1; k <= j - i; k++) {
            densities[0] += reverse.logDensity(path.get(j - k).point());
            densities[1] += forward.logDensity(path.get(i + k).point());
            reverse.advance(path.get(j - k));
            forward.advance(path.get(i + k));
            if (k == j - i) break;
            // Eq. 19: the reversed path's α is min(1, F / R) of the same cell.
            if (rejections[0] != ZERO) rejections[0] += logComplement(table.logF(j - k, j) - table.logR(j - k, j));
            if (rejections[1] != ZERO) rejections[1] += logComplement(table.logR(i, i + k) - table.logF(i, i + k));
        }
        double level = path.get(0).logDensity();
        return new WorkedCell(
                i,
                j,
                new Ratio(path.get(j).logDensity() - level, path.get(i).logDensity() - level),
                new Ratio(densities[0], densities[1]),
                new Ratio(rejections[0], rejections[1]),
                table.alpha(i, j),
                explain(table, i, j));
    }

    private static double logComplement(double logRatio) {
        return Math.log(-Math.expm1(Math.min(0, logRatio)));
    }

    private static String explain(WorkedTable table, int i, int j) {
        List<State> path = table.excursion().path();
        if (table.logF(i, j) == ZERO) {
            if (path.get(i).logDensity() == ZERO)
                return "Unreachable: point " + i + " has zero density, so no path starts there.";
            int end = table.lastRowOf(i);
            return "Unreachable: the cell " + i + "→" + end + " above has α = 1, so a path from point " + i
                    + " would have stopped at point " + end
                    + ". Its factor 1 − α makes this forward product zero, and every one below it (Eq. 20).";
        }
        if (table.logR(i, j) == ZERO) {
            if (path.get(j).logDensity() == ZERO)
                return "Zero: point " + j
                        + " has zero density. It is a rejected stage like any other, and stays in the path.";
            int stop = table.firstColumnOf(j);
            return "Zero: the cell " + j + "→" + stop + " to the right has α = 1, so the backward path from point " + j
                    + " would be accepted for certain at point " + stop + " and never reach point " + i
                    + ". Its factor 1 − α makes this backward product zero (Eq. 20).";
        }
        if (j - i == 1) return "A single jump with a symmetric proposal, so this is the ordinary Metropolis ratio.";
        return table.alpha(i, j) == 1
                ? "The backward product is at least the forward one, so α = 1, and the cells below this one are unreachable."
                : "The backward path can be rejected at every point on its way to point " + i + ", so α is above zero.";
    }
}
