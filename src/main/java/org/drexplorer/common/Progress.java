package org.drexplorer.common;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come. Work is cancelled by interrupting its thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = fraction -> {};

    void report(double fraction);

    /** Reports, and stops the work here if it was cancelled. */
    default void reach(double fraction) {
        checkCancelled();
        report(fraction);
    }

    static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException();
    }
}
