package org.drexplorer.study.payoff;

import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;

/**
 * Changes of mode per 1,000 likelihood evaluations, or units of another {@link CostMeasure}.
 *
 * @param events the expected number of changes behind it: the sum of their acceptance probabilities
 * @param evaluations the cost behind it, in those units
 */
public record Rate(Estimate estimate, double events, long evaluations) {
    public static final Rate UNKNOWN = new Rate(Estimate.UNDEFINED, 0, 0);

    /** Fewer events leave an error of over a third, and an error bar that is itself mostly noise. */
    static final double FEWEST_EVENTS = 8;

    /** Whether there were enough events to give a number. */
    public boolean isKnown() {
        return events >= FEWEST_EVENTS;
    }

    public double value() {
        return estimate.value();
    }

    /** The estimate, or undefined while there are too few events. */
    public Estimate ifKnown() {
        return isKnown() ? estimate : Estimate.UNDEFINED;
    }

    /** A rate that the true one is below, with about 97% confidence. */
    public double ceiling() {
        return 1000 * Math.pow(Math.sqrt(events + 1) + 1, 2) / evaluations;
    }

    /** "12.3 ± 0.4", or "not enough yet". */
    public String text() {
        return isKnown() ? estimate.text() : "not enough yet";
    }

    /** The same for a measurement that is over, where too few events still set a limit. */
    public String finalText() {
        return isKnown()
                ? estimate.text()
                : evaluations == 0 ? "not measured" : "under " + Numbers.pretty(ceiling(), 1);
    }
}
