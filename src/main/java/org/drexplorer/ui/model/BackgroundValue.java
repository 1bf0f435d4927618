package org.drexplorer.ui.model;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.targets.outside.HostNotAllowed;
import org.jspecify.annotations.Nullable;

/**
 * A value that is worked out in the background and of which only the newest matters. Views ask for it on every frame,
 * on the JavaFX thread, and the work is redone only when its inputs differ.
 */
public final class BackgroundValue<T> {
    private final ExecutorService pool;
    private final Dialogs dialogs;
    private @Nullable Work<T> requested;
    private @Nullable Future<?> task;
    private volatile @Nullable T value;
    private volatile long restUntil = System.nanoTime();
    private long generation;
    /** Why an outside model could not be asked, and whether that may pass. */
    private volatile String failure = "";

    private volatile boolean retries;

    BackgroundValue(ExecutorService pool, Dialogs dialogs) {
        this.pool = pool;
        this.dialogs = dialogs;
    }

    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    public boolean isBusy() {
        return task != null && !task.isDone();
    }

    /** What to say while there is no value. */
    public String placeholder(String waiting) {
        return failure.isEmpty() ? waiting : failure;
    }

    /** Whether the last work failed for want of a model that may be back by now. */
    public boolean isDueAgain() {
        return retries && !isBusy() && System.nanoTime() - restUntil >= 0;
    }

    /** Starts the work at once, unless it equals the last, and cancels stale work. */
    public <W extends Record & Work<T>> void request(W work) {
        if (pool.isShutdown() || (work.equals(requested) && !isDueAgain())) return;
        cancel();
        retries = false;
        requested = work;
        long begun = generation;
        task = pool.submit(() -> {
            long began = System.nanoTime();
            try {
                work.run(result -> publish(begun, result));
                restUntil = System.nanoTime() + Math.max(250_000_000, 3 * (System.nanoTime() - began));
            } catch (ModelUnavailable | HostNotAllowed e) {
                failure = "This cannot be shown: " + e.getMessage() + ".";
                restUntil = System.nanoTime() + 2_000_000_000L;
                retries = !(e instanceof ModelUnavailable absent) || absent.isPassing();
            } catch (RuntimeException | Error e) {
                dialogs.report(e);
            }
        });
    }

    /** For inputs that change all the time: lets running work finish, and rests three times as long as it took. */
    public <W extends Record & Work<T>> void follow(W work) {
        if (!isBusy() && System.nanoTime() - restUntil >= 0) request(work);
    }

    /** Stops unfinished work, which starts again when it is next wanted. */
    public synchronized void cancel() {
        generation++;
        if (task != null && task.cancel(true)) requested = null;
    }

    /** Also forgets the value, which belongs to another run. */
    public synchronized void clear() {
        cancel();
        requested = null;
        value = null;
        failure = "";
        restUntil = System.nanoTime();
    }

    private synchronized void publish(long from, T result) {
        if (from != generation) return;
        value = result;
        failure = "";
    }
}
