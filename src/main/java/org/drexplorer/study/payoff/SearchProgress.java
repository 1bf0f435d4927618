package org.drexplorer.study.payoff;

import java.util.List;

/**
 * How far a {@link TuningSearch} has come.
 *
 * @param phase what it is doing, in a few words
 * @param tries every setting that it has tried, oldest first
 */
public record SearchProgress(String phase, long used, long budget, List<Try> tries) {
    /** A brief and noisy measurement of one setting, which ended when {@code used} evaluations were spent. */
    public record Try(long used, int stages, double payoff) {}

    public double fraction() {
        return (double) used / budget;
    }
}
