package org.drexplorer.ui.model;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Cores;
import org.drexplorer.ui.view.Shared;

/** Makes the values that views have worked out off the JavaFX thread. Work that the user waits for goes to {@link Jobs}. */
@Shared
public final class BackgroundWork {
    private final ExecutorService pool;
    private final ExecutorService painter = Executors.newSingleThreadExecutor(Cores.daemons("painter"));
    private final FirstPicture firstPicture = new FirstPicture();
    private final CurrentRun currentRun;
    private final Dialogs dialogs;

    public BackgroundWork(ExecutorService pool, CurrentRun currentRun, Dialogs dialogs) {
        this.pool = pool;
        this.currentRun = currentRun;
        this.dialogs = dialogs;
    }

    /** A value that is dropped when the run restarts. */
    public <T> BackgroundValue<T> perRun() {
        BackgroundValue<T> value = perWindow();
        currentRun.onNewRun(value::clear);
        return value;
    }

    /** A value that is dropped when another target is opened. */
    public <T> BackgroundValue<T> perProblem() {
        BackgroundValue<T> value = perWindow();
        currentRun.onNewProblem(value::clear);
        return value;
    }

    /** A value that is kept whatever is opened. */
    public <T> BackgroundValue<T> perWindow() {
        return new BackgroundValue<>(pool, dialogs);
    }

    /** A value that evaluates the target, and is dropped when another is opened. Its evaluations count for {@code activity}. */
    public <T> Measurement<T> measurement(Activity activity) {
        Measurement<T> measurement = new Measurement<>(perWindow(), activity, firstPicture);
        currentRun.onNewProblem(measurement::clear);
        return measurement;
    }

    public FirstPicture firstPicture() {
        return firstPicture;
    }

    /** The one thread that draws figures for the screen. */
    public Executor painter() {
        return painter;
    }

    public void close() {
        pool.shutdownNow();
        painter.shutdownNow();
    }
}
