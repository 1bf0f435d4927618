package org.drexplorer.ui.model;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import org.drexplorer.study.LiveRun;

/** Runs the sampler on a background thread. Giving it another run ends the one before. */
final class SamplerService extends Service<Void> {
    private final Consumer<RuntimeException> failures;
    private LiveRun run;

    SamplerService(LiveRun first, Executor pool, Consumer<RuntimeException> failures) {
        run = first;
        this.failures = failures;
        setExecutor(pool);
    }

    LiveRun run() {
        return run;
    }

    void switchTo(LiveRun next) {
        run = next;
        restart();
    }

    @Override
    protected Task<Void> createTask() {
        LiveRun mine = run;
        return new Task<>() {
            @Override
            protected Void call() {
                mine.loop(failures);
                return null;
            }
        };
    }
}
