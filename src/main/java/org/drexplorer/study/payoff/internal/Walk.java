package org.drexplorer.study.payoff.internal;

import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.AlphaTable;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.State;

/** Goes along a route with Eq. 4, stage by stage, and adds up the chance of each outcome so far. */
final class Walk {
    /** Finding a point's mode can take a climb, which a smaller chance than this is not worth. It counts as a rejection. */
    private static final double SLIGHT = 1e-4;

    /**
     * A point this far below the origin, in log density, is given density zero, which spares most of the table. On
     * average such a stage is accepted less than e⁻²⁰ of the time.
     */
    private static final double HOPELESS = -20;

    private final Route route;
    private final AlphaTable table;
    private final boolean blind;
    private final double[] accepted = new double[Outcome.ALL.size()];
    private int stage;
    private int rows;
    private double reach = 1;
    private double cost;
    private double found;
    private int foundAt;

    Walk(Route route, Proposal proposal) {
        this.route = route;
        table = new AlphaTable(proposal, route.at(0));
        blind = proposal.isBlind();
    }

    /** Whether some stage so far is all but certain to have been accepted. */
    boolean isOver() {
        return reach < SLIGHT;
    }

    void advance() {
        State state = route.at(++stage);
        if (stage % 256 == 0) Progress.checkCancelled();
        if (!route.wasFree(stage)) cost += reach;
        double level = state.logDensity() - route.at(0).logDensity();
        if (blind && level < HOPELESS) return;
        while (++rows < stage) table.add(new State(route.at(rows).point(), Double.NEGATIVE_INFINITY));
        double chance = reach * table.add(state);
        if (chance > SLIGHT) {
            accepted[Outcome.ofAccepted(stage, route.isElsewhere(stage)).index()] += chance;
            reach -= chance;
        }
        double ratio = Math.exp(Math.min(0, level));
        if (stage > 1 && reach * (ratio - found) > SLIGHT && route.isElsewhere(stage)) {
            found = ratio;
            foundAt = stage;
        }
    }

    int stage() {
        return stage;
    }

    /** The chance that every stage so far is rejected. */
    double reach() {
        return reach;
    }

    /** The shares and the mean evaluations so far. */
    double[] quantities() {
        return Tally.quantities(this::share, cost);
    }

    /** The highest min(1, π(x)/π(x₀)) of the later stages in another mode. */
    double found() {
        return found;
    }

    int foundAt() {
        return foundAt;
    }

    private double share(Outcome outcome) {
        return switch (outcome) {
            case REFUSED -> reach * found;
            case NOTHING -> reach * (1 - found);
            default -> accepted[outcome.index()];
        };
    }
}
