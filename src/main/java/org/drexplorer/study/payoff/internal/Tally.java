package org.drexplorer.study.payoff.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Sums and sums of squares over the excursions of one kind of first jump, by Na, by length and by quantity. */
final class Tally {
    /** The quantities are the five outcomes, and then these. */
    static final int CHANGED = Outcome.ALL.size();

    static final int COST = CHANGED + 1;
    static final int QUANTITIES = COST + 1;

    private final int lengths;
    private final double[] sums;
    private final double[] squares;
    private int count;

    Tally(int nas, int lengths) {
        this.lengths = lengths;
        sums = new double[nas * lengths * QUANTITIES];
        squares = new double[sums.length];
    }

    static double[] quantities(ToDoubleFunction<Outcome> share, double cost) {
        double[] all = new double[QUANTITIES];
        for (int k = 0; k < CHANGED; k++) all[k] = share.applyAsDouble(Outcome.ALL.get(k));
        all[CHANGED] = share.applyAsDouble(Outcome.FIRST_STAGE) + share.applyAsDouble(Outcome.LATER_STAGE);
        all[COST] = cost;
        return all;
    }

    /** Adds one excursion's quantities at one Na and length. {@link #counted} follows when it has them all. */
    void add(int na, int length, double[] quantities) {
        int at = (na * lengths + length) * QUANTITIES;
        for (int k = 0; k < QUANTITIES; k++) {
            sums[at + k] += quantities[k];
            squares[at + k] += quantities[k] * quantities[k];
        }
    }

    void counted() {
        count++;
    }

    Tally plus(Tally other) {
        Tally both = new Tally(sums.length / lengths / QUANTITIES, lengths);
        Arrays.setAll(both.sums, k -> sums[k] + other.sums[k]);
        Arrays.setAll(both.squares, k -> squares[k] + other.squares[k]);
        both.count = count + other.count;
        return both;
    }

    int count() {
        return count;
    }

    double mean(int na, int length, int quantity) {
        return sums[(na * lengths + length) * QUANTITIES + quantity] / count;
    }

    /** The variance of that mean. One more excursion might differ from all so far, so it is never below 1/count². */
    double variance(int na, int length, int quantity) {
        double mean = mean(na, length, quantity);
        double spread = squares[(na * lengths + length) * QUANTITIES + quantity] / count - mean * mean;
        return Math.max(0, spread) / Math.max(1, count - 1) + 1.0 / count / count;
    }
}
