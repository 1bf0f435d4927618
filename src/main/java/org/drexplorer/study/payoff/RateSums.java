package org.drexplorer.study.payoff;

import org.drexplorer.common.Estimate;

/** Sums over excursions of what each gained and cost, from which the ratio of the two follows with its error. */
final class RateSums {
    private long count;
    private double gain;
    private double cost;
    private double gainSquared;
    private double gainByCost;
    private double costSquared;

    void add(double gained, double spent) {
        count++;
        gain += gained;
        cost += spent;
        gainSquared += gained * gained;
        gainByCost += gained * spent;
        costSquared += spent * spent;
    }

    void add(RateSums other) {
        count += other.count;
        gain += other.gain;
        cost += other.cost;
        gainSquared += other.gainSquared;
        gainByCost += other.gainByCost;
        costSquared += other.costSquared;
    }

    long count() {
        return count;
    }

    double gain() {
        return gain;
    }

    double cost() {
        return cost;
    }

    /** The variance of the total gain at this total cost, by the delta method. */
    double variance() {
        if (count < 2 || cost == 0) return gainSquared;
        double rate = gain / cost;
        return Math.max(0, gainSquared - 2 * rate * gainByCost + rate * rate * costSquared) * count / (count - 1);
    }

    /** The rate, whose error also holds that of setting out from so many draws again and again. */
    Rate rate(int starts) {
        if (cost == 0) return Rate.UNKNOWN;
        // A handful of events says little of its own spread, and none says nothing.
        double doubt = gain < Rate.FEWEST_EVENTS ? 1 : 0;
        return new Rate(
                new Estimate(gain, Math.sqrt(variance() + doubt + gain * gain / starts)).times(1000 / cost),
                gain,
                (long) cost);
    }
}
