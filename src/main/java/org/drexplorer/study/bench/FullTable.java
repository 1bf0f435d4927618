package org.drexplorer.study.bench;

import java.util.List;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.StageProposal;
import org.drexplorer.mcmc.State;

/** The baseline for the pruned table: the paper's own, in which every cell of every row is computed. */
final class FullTable {
    private FullTable() {}

    /** The left column for a whole path. */
    static double[] alphas(Proposal proposal, List<State> path) {
        StageProposal[] forward = new StageProposal[path.size()];
        double[] above = new double[path.size()];
        double[] alphas = new double[path.size() - 1];
        for (int j = 0; j < path.size(); j++) {
            State point = path.get(j);
            StageProposal reverse = proposal.startAt(point);
            double right = point.logDensity();
            for (int i = j - 1; i >= 0; i--) {
                double logF = above[i] + forward[i].logDensity(point.point());
                double logR = right + reverse.logDensity(path.get(i).point());
                forward[i].advance(point);
                reverse.advance(path.get(i));
                above[i] = logExcess(logF, logR);
                right = logExcess(logR, logF);
                if (i == 0) alphas[j - 1] = Math.min(1, Math.exp(logR - logF));
            }
            forward[j] = proposal.startAt(point);
            above[j] = point.logDensity();
        }
        return alphas;
    }

    private static double logExcess(double a, double b) {
        return a > b ? a + Math.log1p(-Math.exp(b - a)) : Double.NEGATIVE_INFINITY;
    }
}
