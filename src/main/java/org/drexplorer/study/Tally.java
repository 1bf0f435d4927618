package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.drexplorer.common.Estimate;

/**
 * Follows a run and counts the {@link Outcomes} since its last retune, reading each sample once. For one thread at a time.
 *
 * @deprecated {@link Posterior} gives a run's acceptance and its changes of mode.
 */
@Deprecated
public final class Tally {
    /** Finding a mode can take a climb, so an update looks at no more accepted excursions than this in each chain. */
    private static final int MOST_CLIMBS = 300;

    private final Modes modes;
    private final Counts since;
    private final SummaryStatistics laterStages = new SummaryStatistics();
    /** By stage 1 or later: excursions whose modes were found, and those that changed mode. */
    private final long[] examined = new long[2];

    private final long[] changed = new long[2];
    private int read;

    public Tally(Snapshot run) {
        modes = new Modes(run.model());
        since = run.since();
        read = (int) (since.steps() / run.chains().size());
    }

    public synchronized Outcomes update(Snapshot run) {
        int most = run.model().exact().isPresent() ? Integer.MAX_VALUE : MOST_CLIMBS;
        List<int[]> found = new ArrayList<>();
        for (Samples chain : run.chains()) {
            int climbs = 0;
            for (int row = chain.nextAcceptedExcursion(read, chain.size());
                    row >= 0;
                    row = chain.nextAcceptedExcursion(row + 1, chain.size())) {
                int change = climbs++ >= most
                        ? -1
                        : modes.of(row == 0 ? run.scenario().start() : chain.point(row - 1))
                                        == modes.of(chain.point(row))
                                ? 0
                                : 1;
                found.add(new int[] {chain.stage(row), change});
            }
        }
        // Nothing is counted until here, so a cancelled update leaves the tally as it was.
        read = Math.max(read, run.steps());
        for (int[] excursion : found) {
            int later = excursion[0] > 1 ? 1 : 0;
            if (later == 1) laterStages.addValue(excursion[0]);
            if (excursion[1] >= 0) examined[later]++;
            if (excursion[1] == 1) changed[later]++;
        }
        return outcomes(run);
    }

    private Outcomes outcomes(Snapshot run) {
        long excursions = run.counts().excursions() - since.excursions();
        long accepted = run.counts().excursionsAccepted() - since.excursionsAccepted();
        long evaluations = run.counts().evaluations() - since.evaluations();
        long changes = changed[0] + changed[1];
        Estimate share = Estimate.share(changes, examined[0] + examined[1]);
        double cost = evaluations / (accepted * share.value());
        return new Outcomes(
                run.tuning(),
                excursions,
                evaluations,
                Estimate.share(accepted, excursions),
                Estimate.share(laterStages.getN(), excursions),
                share,
                Estimate.share(changed[1], examined[1]),
                Estimate.meanOf(laterStages),
                changes == 0
                        ? Estimate.exact(Double.POSITIVE_INFINITY)
                        : new Estimate(cost, cost / Math.sqrt((double) changes)));
    }
}
