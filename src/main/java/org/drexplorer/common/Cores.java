package org.drexplorer.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Spreads independent jobs over the processor's cores. Results do not depend on how many there are. */
public final class Cores {
    private Cores() {}

    /** Runs jobs 0 … count − 1 and returns their results in order. The first failure, or an interrupt, stops them all. */
    public static <T> List<T> map(int count, IntFunction<T> job) {
        return map(count, Runtime.getRuntime().availableProcessors(), job);
    }

    /** The same on at most so many threads, for jobs that mostly wait. */
    public static <T> List<T> map(int count, int mostThreads, IntFunction<T> job) {
        int threads = Math.min(count, mostThreads);
        if (threads <= 1) return IntStream.range(0, count).mapToObj(job).toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads, daemons("worker"));
        try {
            CompletionService<T> finished = new ExecutorCompletionService<>(pool);
            List<Future<T>> futures = IntStream.range(0, count)
                    .mapToObj(i -> finished.submit(() -> job.apply(i)))
                    .toList();
            for (int i = 0; i < count; i++) finished.take().get();
            List<T> results = new ArrayList<>();
            for (Future<T> future : futures) results.add(future.get());
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) throw failure;
            throw new IllegalStateException(e.getCause());
        } finally {
            stop(pool);
        }
    }

    /** Makes threads that never keep the process alive. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, "dr-" + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Interrupts a pool's jobs and waits for them, so that none is still writing when its caller has returned. */
    public static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
