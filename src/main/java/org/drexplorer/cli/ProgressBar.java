package org.drexplorer.cli;

import java.io.PrintWriter;
import org.drexplorer.common.Printable;
import org.drexplorer.common.Progress;

/** Progress on standard error: a bar on a terminal, and otherwise a line every few seconds. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final String task;

    private final boolean terminal = ConsoleWriter.isTerminal();

    private final long began = System.nanoTime();
    private long shown = began;

    ProgressBar(PrintWriter err, String task) {
        this.err = ConsoleWriter.unguarded(err);
        this.task = Printable.of(task);
    }

    @Override
    public synchronized void report(double fraction) {
        long now = System.nanoTime();
        if (now - shown < (terminal ? 100_000_000L : 2_000_000_000L) || !(fraction > 0)) return;
        shown = now;
        show(
                Math.min(1, fraction),
                ", " + Math.round((now - began) / 1e9 * Math.max(0, 1 - fraction) / fraction) + " s left");
    }

    private void show(double fraction, String remark) {
        int filled = (int) (WIDTH * fraction);
        String bar = task + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + (int) (100 * fraction) + "%"
                + remark;
        err.print(terminal ? "\r" + bar + "    " : bar + System.lineSeparator());
        err.flush();
    }

    @Override
    public synchronized void close() {
        if (terminal && shown != began) err.print("\r" + " ".repeat(task.length() + WIDTH + 30) + "\r");
        err.flush();
    }
}
