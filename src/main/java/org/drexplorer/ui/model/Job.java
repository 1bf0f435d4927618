package org.drexplorer.ui.model;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Worker;
import org.drexplorer.common.Progress;
import org.jspecify.annotations.Nullable;

/** One kind of job, of which at most one runs at a time, and whose state can be observed. */
public final class Job {
    private final Jobs jobs;
    private final ObjectProperty<@Nullable Worker<?>> work = new SimpleObjectProperty<>();
    private final ObservableValue<Boolean> running =
            work.flatMap(Worker::runningProperty).orElse(false);

    public Job(Jobs jobs) {
        this.jobs = jobs;
    }

    public <T> void start(String title, Function<Progress, T> task, Consumer<T> done) {
        cancel();
        work.set(jobs.run(title, task, done));
    }

    /** Tells whether there was anything to cancel. */
    public boolean cancel() {
        Worker<?> now = work.get();
        return now != null && now.cancel();
    }

    public ObservableValue<Boolean> running() {
        return running;
    }
}
