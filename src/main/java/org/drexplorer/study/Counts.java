package org.drexplorer.study;

/** What one chain, or several together, have done. */
public record Counts(long steps, long evaluations, long excursions, long excursionsAccepted) {
    public static final Counts ZERO = new Counts(0, 0, 0, 0);

    public Counts plus(Counts other) {
        return new Counts(
                steps + other.steps,
                evaluations + other.evaluations,
                excursions + other.excursions,
                excursionsAccepted + other.excursionsAccepted);
    }
}
