package org.drexplorer.targets.outside;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;

/** The growing pauses after which a command asks a server again. Workers that meet the same fault report it once. */
public final class Retries {
    /** The system property that gives the first pause, in milliseconds. */
    public static final String FIRST_PAUSE = "drexplorer.retry.millis";

    private final List<Duration> pauses;
    private final Consumer<String> listener;
    private int reported;
    private volatile boolean givenUp;

    public Retries(Consumer<String> listener) {
        Duration first = Duration.ofMillis(Long.getLong(FIRST_PAUSE, 1000));
        pauses = Stream.of(1, 2, 4, 8).map(first::multipliedBy).toList();
        this.listener = listener;
    }

    /** Pauses before a retry, counted from 0, or throws the fault if there is to be none. */
    void pause(int retry, ModelUnavailable fault) {
        if (retry >= pauses.size()) givenUp = true;
        if (givenUp) throw fault;
        report(retry, fault);
        try {
            TimeUnit.MILLISECONDS.sleep(pauses.get(retry).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private synchronized void report(int retry, ModelUnavailable fault) {
        if (retry < reported) return;
        reported = retry + 1;
        listener.accept(fault.getMessage() + ". Trying again in "
                + Numbers.plain(pauses.get(retry).toMillis() / 1e3, 3) + " s (" + reported + " of " + pauses.size()
                + ")");
    }

    synchronized void answered() {
        reported = 0;
        givenUp = false;
    }
}
