package org.drexplorer.ui;

import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.SystemPicker;
import org.drexplorer.ui.window.MainWindow;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and shows the window. */
public final class Launcher {
    /** How an attempt to open the window ended. */
    public enum Result {
        CLOSED,
        NO_DISPLAY,
        NO_GTK
    }

    /** JavaFX warns that it was loaded from a plain jar, which is how we ship it. Loggers are held weakly, hence the field. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window has been closed. JavaFX can start only once in a process. */
    public static Result show(Scenario scenario, @Nullable SavedRun saved) {
        if (System.getProperty("os.name").equals("Linux")
                && System.getProperty("glass.platform") == null
                && Objects.toString(System.getenv("DISPLAY"), "").isBlank()) return Result.NO_DISPLAY;
        JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
        CompletableFuture<Result> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> open(scenario, saved, closed));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            return explain(e);
        }
        try {
            return closed.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Result.CLOSED;
        } catch (ExecutionException e) {
            throw new IllegalStateException("the window could not be opened", e.getCause());
        } finally {
            Platform.exit();
        }
    }

    private static void open(Scenario scenario, @Nullable SavedRun saved, CompletableFuture<Result> closed) {
        try {
            Stage stage = new Stage();
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(Result.CLOSED));
            Session session = MainWindow.open(stage, scenario, saved, new SystemPicker(stage));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, failure) -> session.dialogs().report(failure));
        } catch (RuntimeException e) {
            closed.completeExceptionally(e);
        }
    }

    static Result explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (message.contains("display")) return Result.NO_DISPLAY;
            if (message.matches("(?s).*(gtk|gdk|libx11|libxtst).*")) return Result.NO_GTK;
        }
        throw new IllegalStateException("JavaFX could not start", failure);
    }
}
