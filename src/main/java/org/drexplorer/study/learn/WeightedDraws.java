package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/** All the draws of a fit, each weighted by π over the mean of the mixtures that were drawn from (Cornuet et al. 2012). */
final class WeightedDraws {
    /** Early rounds tell little and make every later one dearer, so the draws start afresh after so many. */
    private static final int MOST_ROUNDS = 6;

    private record Round(Mixture mixture, int draws) {}

    private final List<Round> rounds = new ArrayList<>();
    private final List<State> states = new ArrayList<>();
    /** For each state, the logarithm of the sum over the rounds of their draws times their density. */
    private double[] logCover = {};

    private double[] weights = {};
    private double logEvidence;

    void forgetIfMany() {
        if (rounds.size() < MOST_ROUNDS) return;
        rounds.clear();
        states.clear();
        weights = new double[0];
    }

    /** Takes in one round, and returns the efficiency of its own weights. */
    double add(Mixture mixture, List<State> drawn) {
        Round round = new Round(mixture, drawn.size());
        rounds.add(round);
        int earlier = states.size();
        drawn.stream().filter(state -> Double.isFinite(state.logDensity())).forEachOrdered(states::add);
        logCover = Arrays.copyOf(logCover, states.size());
        double[] own = new double[states.size() - earlier];
        for (int n = 0; n < logCover.length; n++) {
            Progress.checkCancelled();
            double latest = logCover(round, n);
            if (n >= earlier) own[n - earlier] = states.get(n).logDensity() - latest;
            logCover[n] = n < earlier ? logSum(logCover[n], latest) : latest;
            for (int r = 0; n >= earlier && r < rounds.size() - 1; r++)
                logCover[n] = logSum(logCover[n], logCover(rounds.get(r), n));
        }
        if (states.isEmpty()) weights = new double[0];
        if (own.length == 0) return 0;
        double[] logs = IntStream.range(0, logCover.length)
                .mapToDouble(n -> states.get(n).logDensity() - logCover[n])
                .toArray();
        weights = normalised(logs);
        logEvidence = StatUtils.max(logs) - Math.log(StatUtils.max(weights));
        return 1 / StatUtils.sumSq(normalised(own)) / own.length;
    }

    private double logCover(Round round, int n) {
        return Math.log(round.draws())
                + round.mixture().logDensity(states.get(n).point());
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
    }

    static double[] normalised(double[] logs) {
        double highest = StatUtils.max(logs);
        return MathArrays.normalizeArray(
                Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray(), 1);
    }

    int size() {
        return states.size();
    }

    State state(int n) {
        return states.get(n);
    }

    /** The weights add up to 1. */
    double weight(int n) {
        return weights[n];
    }

    /** Kish's effective size. */
    double effectiveSize() {
        return weights.length == 0 ? 0 : 1 / StatUtils.sumSq(weights);
    }

    /** The logarithm of the normalised target over a mixture. */
    double logExcess(State state, Mixture mixture) {
        return state.logDensity() - logEvidence - mixture.logDensity(state.point());
    }

    /** The draws at which the normalised target is more than so many times a mixture, the worst first. */
    List<State> above(Mixture mixture, double factor) {
        return states.stream()
                .map(state -> Map.entry(state, -logExcess(state, mixture)))
                .filter(entry -> entry.getValue() < -Math.log(factor))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
