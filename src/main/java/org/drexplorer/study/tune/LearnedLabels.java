package org.drexplorer.study.tune;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.study.payoff.ModeLabels;

/** Learned modes as the labels that the search of jumps and the scoring of chains take. */
record LearnedLabels(LearnedModes learned) implements ModeLabels {
    @Override
    public int count() {
        return learned.modes().size();
    }

    @Override
    public double weight(int mode) {
        return learned.modes().get(mode).weight();
    }

    @Override
    public int of(double[] point) {
        return learned.mixture().modeOf(point);
    }

    @Override
    public double[] peak(int mode) {
        return learned.modes().get(mode).peak().point();
    }

    @Override
    public double[] mean(int mode) {
        return IntStream.range(0, peak(mode).length)
                .mapToDouble(i -> peak(mode)[i] + average(mode, (component, centre) -> centre[i] - peak(mode)[i]))
                .toArray();
    }

    @Override
    public double[][] covariance(int mode) {
        double[] mean = mean(mode);
        double[][] covariance = new double[mean.length][mean.length];
        for (int row = 0; row < mean.length; row++) {
            int i = row;
            Arrays.setAll(
                    covariance[i],
                    j -> average(
                            mode,
                            (component, centre) ->
                                    component.covariance(i, j) + (centre[i] - mean[i]) * (centre[j] - mean[j])));
        }
        return covariance;
    }

    /** Over a mode's components, each with its centre taken within half a period of the heaviest one's. */
    private double average(int mode, ToDoubleBiFunction<Mixture.Component, double[]> value) {
        Mixture mixture = learned.mixture();
        List<Mixture.Component> own = mixture.components().stream()
                .filter(component -> component.mode() == mode)
                .toList();
        Mixture.Component heaviest = Collections.max(own, Comparator.comparingDouble(Mixture.Component::weight));
        return own.stream()
                        .mapToDouble(component -> component.weight()
                                * value.applyAsDouble(component, mixture.near(component.centre(), heaviest)))
                        .sum()
                / own.stream().mapToDouble(Mixture.Component::weight).sum();
    }

    @Override
    public boolean weightsAreReliable() {
        return learned.fits();
    }
}
