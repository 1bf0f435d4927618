package org.drexplorer.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.drexplorer.common.Progress;
import org.drexplorer.ui.view.Shared;

/** Work that the user asked for and waits on. It runs in the background, and the status bar shows and can cancel it. */
@Shared
public final class Jobs {
    private static final String SAVING = "Saving ";

    private final ExecutorService pool;
    private final Dialogs dialogs;
    private final ObservableList<Task<?>> running = FXCollections.observableArrayList();

    private final StringProperty outcome = new SimpleStringProperty("");

    public Jobs(ExecutorService pool, Dialogs dialogs) {
        this.pool = pool;
        this.dialogs = dialogs;
    }

    public ObservableList<Task<?>> running() {
        return running;
    }

    /** What the last job achieved, in a few words. */
    public StringProperty outcome() {
        return outcome;
    }

    /** The title of a job that is still writing, if there is one. */
    public Optional<String> unfinishedWrite() {
        return running.stream()
                .map(Task::getTitle)
                .filter(title -> title.startsWith(SAVING))
                .findFirst();
    }

    /** Runs work that writes a file or a folder. */
    public void write(Path file, Consumer<Progress> work) {
        write(file, work, () -> {});
    }

    public void write(Path file, Consumer<Progress> work, Runnable done) {
        writeSeveral(
                file,
                progress -> {
                    work.accept(progress);
                    return List.of(file);
                },
                done);
    }

    /** Runs work that makes its own names from a given one, and returns them. */
    public void writeSeveral(Path given, Function<Progress, List<Path>> work, Runnable done) {
        run(SAVING + given.getFileName(), work, files -> {
            outcome.set("Saved " + files.get(0).getFileName()
                    + (files.size() > 1 ? " to " + files.get(files.size() - 1).getFileName() : ""));
            done.run();
        });
    }

    public <T> Worker<T> run(String title, Function<Progress, T> work, Consumer<T> done) {
        return run(title, work, done, dialogs::report);
    }

    /** Both callbacks run on the JavaFX thread, and neither does if the job is cancelled. */
    public <T> Worker<T> run(String title, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Task<T> task = new Task<>() {
            {
                updateTitle(title);
            }

            @Override
            protected T call() {
                return work.apply(fraction -> updateProgress(fraction, 1));
            }
        };
        task.setOnSucceeded(event -> {
            running.remove(task);
            done.accept(task.getValue());
        });
        task.setOnFailed(event -> {
            running.remove(task);
            failed.accept(task.getException());
        });
        task.setOnCancelled(event -> running.remove(task));
        outcome.set("");
        running.add(task);
        pool.execute(task);
        return task;
    }
}
