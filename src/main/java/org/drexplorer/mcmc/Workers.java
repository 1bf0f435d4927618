package org.drexplorer.mcmc;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/**
 * Threads on which the stages of a blind excursion are evaluated at the same time.
 *
 * @param count the most evaluations under way at once, from 1 to 256
 * @param executor must start each evaluation without waiting for another
 * @param unused hears, after each excursion, how many evaluations lay beyond its accepted stage
 */
public record Workers(int count, Executor executor, IntConsumer unused) {
    public static final int MOST = 256;

    /** Daemon threads, which end when they have been idle for a second. */
    private static final Executor THREADS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "dr-stage");
                thread.setDaemon(true);
                return thread;
            });

    /** @throws IllegalArgumentException if the count is out of range */
    public Workers {
        if (count < 1 || count > MOST)
            throw new IllegalArgumentException("workers must be from 1 to " + MOST + ", not " + count);
    }

    /** So many workers on threads of the library's own, which need no shutting down. */
    public static Workers of(int count) {
        return new Workers(count, THREADS, evaluations -> {});
    }
}
