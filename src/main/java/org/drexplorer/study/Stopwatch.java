package org.drexplorer.study;

import java.time.Duration;

/** Adds up stretches of time. One thread starts and stops it, and any may read it. */
final class Stopwatch {
    private long earlier;
    private long since;
    private boolean running;

    synchronized void setRunning(boolean go) {
        if (go == running) return;
        long now = System.nanoTime();
        if (running) earlier += now - since;
        since = now;
        running = go;
    }

    synchronized Duration elapsed() {
        return Duration.ofNanos(earlier + (running ? System.nanoTime() - since : 0));
    }
}
