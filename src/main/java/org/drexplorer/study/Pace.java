package org.drexplorer.study;

/** Holds a loop to a number of steps a second, and measures what it really does. Times are in nanoseconds. */
final class Pace {
    /** Time lost to a slow step is made up only this far, so that the chain never rushes afterwards. */
    private static final long MOST_CATCH_UP = 100_000_000;

    private static final long MEASURING_SPAN = 500_000_000;

    private double interval;
    private double due;
    private long spanStart;
    private long spanSteps;
    private double measured;

    void set(double stepsPerSecond, long now) {
        interval = 1e9 / stepsPerSecond;
        restart(now);
    }

    void restart(long now) {
        due = (double) now;
        spanStart = now;
        spanSteps = 0;
    }

    /** How long to wait before the next step. */
    long delay(long now) {
        return (long) Math.max(0, due - now);
    }

    void stepped(long now) {
        due = Math.max(due + interval, (double) (now - MOST_CATCH_UP));
        spanSteps++;
        if (now - spanStart > MEASURING_SPAN) {
            measured = spanSteps * 1e9 / (now - spanStart);
            spanStart = now;
            spanSteps = 0;
        }
    }

    double measured() {
        return measured;
    }
}
