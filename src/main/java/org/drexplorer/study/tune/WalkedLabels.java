package org.drexplorer.study.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.MultivariateSummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.payoff.ModeLabels;

/** Modes whose means and covariances come from chains of small steps, for a target that its mixture fits too poorly to give them. */
record WalkedLabels(ModeLabels labels, List<MultivariateSummaryStatistics> walks) implements ModeLabels {
    /** Shares about so many evaluations between the modes that matter. */
    static WalkedLabels of(
            ModeLabels labels, Move smallStep, Target target, long evaluations, UniformRandomProvider random) {
        int[] walked = IntStream.range(0, labels.count())
                .filter(mode -> labels.weight(mode) >= LEAST_WEIGHT)
                .toArray();
        List<MultivariateSummaryStatistics> walks = new ArrayList<>();
        for (int mode : walked) {
            State state = target.start(labels.peak(mode));
            MultivariateSummaryStatistics walk = new MultivariateSummaryStatistics(state.point().length, true);
            for (long step = 0; step < evaluations / walked.length; step++) {
                Step taken = smallStep.step(state, target, random);
                if (taken.accepted() && labels.of(taken.state().point()) == mode) state = taken.state();
                walk.addValue(
                        MathArrays.ebeSubtract(target.nearest(state.point(), labels.peak(mode)), labels.peak(mode)));
            }
            walks.add(walk);
        }
        return new WalkedLabels(labels, walks);
    }

    /** A walk that hardly moved tells less than the mixture does. */
    private boolean isWalked(int mode) {
        return mode < walks.size()
                && IntStream.range(0, peak(mode).length)
                        .allMatch(i ->
                                walks.get(mode).getCovariance().getEntry(i, i) > 0.1 * labels.covariance(mode)[i][i]);
    }

    @Override
    public double[] mean(int mode) {
        return isWalked(mode) ? MathArrays.ebeAdd(peak(mode), walks.get(mode).getMean()) : labels.mean(mode);
    }

    @Override
    public double[][] covariance(int mode) {
        return isWalked(mode) ? walks.get(mode).getCovariance().getData() : labels.covariance(mode);
    }

    @Override
    public int count() {
        return labels.count();
    }

    @Override
    public double weight(int mode) {
        return labels.weight(mode);
    }

    @Override
    public int of(double[] point) {
        return labels.of(point);
    }

    @Override
    public double[] peak(int mode) {
        return labels.peak(mode);
    }

    @Override
    public boolean weightsAreReliable() {
        return labels.weightsAreReliable();
    }
}
