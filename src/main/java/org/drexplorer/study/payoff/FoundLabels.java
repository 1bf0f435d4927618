package org.drexplorer.study.payoff;

/**
 * The modes of a search, as labels for one {@link ChainScore}. Unlike other labels they are for one thread, and a point outside
 * every mode's core takes a climb. Those are paid from a budget of their own, and the chain ends when that is spent.
 */
final class FoundLabels implements ModeLabels {
    private final KnownModes modes;
    private final Basins basins;

    FoundLabels(KnownModes modes, long budget) {
        this.modes = modes;
        basins = new Basins(modes.peaks(), new LimitedModel(modes.model(), budget).landscape());
    }

    @Override
    public int count() {
        return modes.count();
    }

    @Override
    public double weight(int mode) {
        return modes.weight(mode);
    }

    @Override
    public int of(double[] point) {
        return modes.modeOf(point, basins);
    }

    @Override
    public double[] peak(int mode) {
        return modes.model().completed(modes.peaks().get(mode).point());
    }

    @Override
    public double[] mean(int mode) {
        return peak(mode);
    }

    /** Over the variables that a climb moves. */
    @Override
    public double[][] covariance(int mode) {
        return modes.peaks().get(mode).covariance();
    }

    /** They are by Laplace's approximation. */
    @Override
    public boolean weightsAreReliable() {
        return false;
    }
}
