package org.drexplorer.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    private List<?> inputs = List.of();
    private @Nullable Future<?> work;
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
        return work != null && !work.isDone();
    }

    /** What to say while there is no value. */
    public String placeholder(String waiting) {
        return failure.isEmpty() ? waiting : failure;
    }

    /** Whether the last work failed for want of a model that may be back by now. */
    public boolean isDueAgain() {
        return retries && !isBusy() && System.nanoTime() - restUntil >= 0;
    }

    /** Starts the work at once and cancels stale work. It may publish many times, coarse first. */
    public void request(List<?> newInputs, Consumer<Consumer<T>> job) {
        if (pool.isShutdown() || (newInputs.equals(inputs) && !isDueAgain())) return;
        cancel();
        retries = false;
        inputs = newInputs;
        long requested = generation;
        work = pool.submit(() -> {
            long began = System.nanoTime();
            try {
                job.accept(result -> publish(requested, result));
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
    public void follow(List<?> newInputs, Supplier<T> job) {
        if (!isBusy() && System.nanoTime() - restUntil >= 0) request(newInputs, publish -> publish.accept(job.get()));
    }

    /** Stops unfinished work, which starts again when it is next wanted. */
    public synchronized void cancel() {
        generation++;
        if (work != null && work.cancel(true)) inputs = List.of();
    }

    /** Also forgets the value, which belongs to another run. */
    public synchronized void clear() {
        cancel();
        inputs = List.of();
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
