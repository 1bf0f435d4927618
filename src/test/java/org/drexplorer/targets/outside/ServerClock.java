package org.drexplorer.targets.outside;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Lets time pass for the requests to a server, without waiting. */
final class ServerClock {
    private static final AtomicLong SKIPPED = new AtomicLong();

    private ServerClock() {}

    static void skip(long seconds) {
        SKIPPED.addAndGet(TimeUnit.SECONDS.toNanos(seconds));
        Server.clock = () -> System.nanoTime() + SKIPPED.get();
    }
}
