package org.drexplorer.targets.outside;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;

/**
 * A request under way, which ends when its thread is interrupted or it is overdue. A socket ignores interrupts, and
 * handing every request to another thread would slow a fast server, so one watcher closes the connection instead.
 */
final class PendingRequest {
    private static final long LOOK_NANOS = 50_000_000;
    private static final ExecutorService THREADS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Cores.daemons("request"));
    private static final Set<PendingRequest> WATCHED = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean WATCHING = new AtomicBoolean();

    private final Thread asker = Thread.currentThread();
    private final HttpURLConnection connection;
    private final BooleanSupplier overdue;
    private volatile boolean cut;

    PendingRequest(HttpURLConnection connection, BooleanSupplier overdue) {
        this.connection = connection;
        this.overdue = overdue;
    }

    /** Waits for the answer's header. */
    int status() throws IOException {
        WATCHED.add(this);
        if (WATCHING.compareAndSet(false, true)) THREADS.execute(PendingRequest::watch);
        try {
            int status = connection.getResponseCode();
            if (!cut) return status;
        } catch (IOException | RuntimeException e) {
            if (!cut) throw e;
        } finally {
            WATCHED.remove(this);
        }
        Progress.checkCancelled();
        throw new SocketTimeoutException();
    }

    /** Reads a body that has not all arrived. Closing the connection would not end that, so another thread does it. */
    String await(Callable<String> reading) throws IOException {
        Future<String> text = THREADS.submit(reading);
        while (true) {
            try {
                return text.get(LOOK_NANOS, TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                if (!overdue.getAsBoolean()) continue;
                text.cancel(true);
                throw new SocketTimeoutException();
            } catch (InterruptedException e) {
                text.cancel(true);
                asker.interrupt();
                throw new CancellationException();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof RuntimeException failure) throw failure;
                throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
            }
        }
    }

    /** Closes the connection, without waiting for a read that holds it. */
    void abandon() {
        cut = true;
        THREADS.execute(() -> {
            try {
                connection.disconnect();
            } catch (RuntimeException closedByItsReader) {
                // HttpURLConnection has no lock against being closed twice at once.
            }
        });
    }

    private static void watch() {
        do {
            LockSupport.parkNanos(LOOK_NANOS);
            for (PendingRequest request : WATCHED)
                if (request.asker.isInterrupted() || request.overdue.getAsBoolean()) request.abandon();
            WATCHING.set(false);
        } while (!WATCHED.isEmpty() && WATCHING.compareAndSet(false, true));
    }
}
