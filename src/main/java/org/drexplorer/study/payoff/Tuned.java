package org.drexplorer.study.payoff;

import java.util.Optional;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;

/**
 * The result of a {@link TuningSearch}. Both payoffs are measured on random numbers that the search did not see.
 *
 * @param counted the stages whose payoff was sought
 * @param evaluations all that the search used, on finding the modes too
 * @param plain the best plain jump that it found, if it tried any, and {@code climbing} the best climbing stage
 */
public record Tuned(
        Payoff before,
        Payoff after,
        Counted counted,
        long evaluations,
        String verdict,
        Optional<Payoff> plain,
        Optional<Payoff> climbing) {
    Tuned(Payoff before, Payoff after, Counted counted, long evaluations, String verdict) {
        this(before, after, counted, evaluations, verdict, Optional.empty(), Optional.empty());
    }

    public Tuning tuning() {
        return after.tuning();
    }

    /** The keys that the search changed. */
    public Settings changes() {
        return tuning().changesSince(before.tuning());
    }
}
