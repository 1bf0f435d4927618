package org.drexplorer.ui;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.drexplorer.common.Cores;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Picture;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.Typeface;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.io.Opening;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.ui.model.ConsentDialog;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.SystemPicker;
import org.drexplorer.ui.window.LastOpened;
import org.drexplorer.ui.window.MainWindow;
import org.drexplorer.ui.window.Recovery;
import org.drexplorer.ui.window.Session;
import org.drexplorer.ui.window.Splash;
import org.drexplorer.ui.window.Welcome;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and shows the window. JavaFX can start only once in a process. */
public final class Launcher {
    /** How an attempt to open the window ended. */
    public enum Result {
        CLOSED,
        NO_DISPLAY,
        NO_GTK
    }

    /** JavaFX warns that it was loaded from a plain jar, which is how we ship it. Loggers are held weakly, hence the field. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private final CompletableFuture<Result> closed = new CompletableFuture<>();
    private @Nullable Stage stage;
    /** Whether loading the explorer's controls ahead of time would only be in the way. */
    private volatile boolean skipsWarmUp;

    /** Completes when JavaFX has started, or with the reason why it cannot. */
    private final CompletableFuture<Optional<Result>> started = CompletableFuture.supplyAsync(
            this::start, work -> Cores.daemons("start").newThread(work).start());

    /** Begins to start JavaFX in the background, so that a scenario can be worked out meanwhile. */
    public Launcher() {}

    private Optional<Result> start() {
        if (System.getProperty("os.name").equals("Linux")
                && System.getProperty("glass.platform") == null
                && Objects.toString(System.getenv("DISPLAY"), "").isBlank()) return Optional.of(Result.NO_DISPLAY);
        JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
        UnsafeWarning.silence();
        try {
            Platform.startup(this::warmUp);
            return Optional.empty();
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            return Optional.of(explain(e));
        }
    }

    /** The one stage, which shows the splash until the explorer takes its place. */
    private Stage stage() {
        Stage made = stage;
        if (made != null) return made;
        made = new Stage();
        made.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(Result.CLOSED));
        Splash.show(made);
        stage = made;
        return made;
    }

    /** A dialog keeps the size that it opened with, so the theme must come before it. */
    private Stage themed() {
        quietly(MainWindow::warmUp);
        return stage();
    }

    private void warmUp() {
        quietly(this::stage);
        // The system asks for a new window's first paint a little after it is shown.
        oncePainted(150, () -> {
            if (!skipsWarmUp) quietly(MainWindow::warmUp);
        });
    }

    private static void oncePainted(int millis, Runnable next) {
        PauseTransition painted = new PauseTransition(javafx.util.Duration.millis(millis));
        painted.setOnFinished(event -> Platform.runLater(next));
        painted.play();
    }

    private static void quietly(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError e) {
            // Opening the window meets the same fault, and can explain it.
        }
    }

    /** Opens where the user was last, or else on the opening screen. It returns as {@link #show} does. */
    public Result resume() {
        LastOpened last = LastOpened.load();
        skipsWarmUp = last.isNone();
        // This is read while JavaFX starts.
        Optional<Opening.Start> found = last.read();
        if (found.isEmpty()) {
            Scenario small = Welcome.scenario();
            return run(() -> welcome(small));
        }
        return run(() -> stage -> {
            Session session = explorer(stage, found.get());
            if (found.get().opening().lesson().isEmpty()) MainWindow.select(stage.getScene(), last.tab());
            return session;
        });
    }

    /** Opens a preset as it is. It returns as {@link #show} does. */
    public Result showPreset(String name) {
        // This is read while JavaFX starts.
        Opening.Start start = Opening.unasked(name).orElseThrow();
        warmUpFigures(() -> Traces.of(
                Snapshot.before(start.scenario()), start.scenario().model().featured()));
        return run(() -> stage -> explorer(stage, start));
    }

    private static Function<Stage, Session> welcome(Scenario small) {
        warmUpFigures(() -> TargetFigure.of(
                Snapshot.before(small), Terrain.of(small.model(), small.start(), false, Map.of(), 1, 0)));
        return stage -> MainWindow.welcome(stage, small, new SystemPicker(stage));
    }

    /** Draws a picture and throws it away, to load the code for it while JavaFX's thread builds the window. */
    private static void warmUpFigures(Supplier<Figure> figure) {
        Cores.daemons("start")
                .newThread(() -> quietly(() -> Picture.of(figure.get(), 600, 300, 1, 13, Style.LIGHT, Map.of())))
                .start();
    }

    /** Returns when the window has been closed, or the thread interrupted. */
    public Result show(Scenario scenario, @Nullable SavedRun saved, Opening opening) {
        return run(() -> {
            Opening.Start start = opening.pending()
                    .map(read -> read.apply(new ConsentDialog(
                            new Dialogs(CompletableFuture.supplyAsync(this::themed, Platform::runLater)
                                    .join()))))
                    .orElseGet(() -> new Opening.Start(scenario, saved, opening));
            return stage -> explorer(stage, start);
        });
    }

    private static Session explorer(Stage stage, Opening.Start start) {
        return MainWindow.open(stage, start.scenario(), start.saved(), new SystemPicker(stage), start.opening());
    }

    /** {@code reading} runs on this thread, and what it returns fills the stage on JavaFX's. */
    private Result run(Supplier<Function<Stage, Session>> reading) {
        Optional<Result> failure = started.join();
        if (failure.isPresent()) return failure.get();
        try {
            Typeface.check();
            openSoon(reading.get());
            return closed.get();
        } catch (InterruptedException | CancellationException e) {
            return Result.CLOSED;
        } catch (ExecutionException e) {
            throw new IllegalStateException("the window could not be opened", e.getCause());
        } finally {
            Platform.exit();
        }
    }

    private void openSoon(Function<Stage, Session> filling) {
        Platform.runLater(() -> oncePainted(30, () -> open(filling)));
    }

    /** The build of the application starts it once, to record the classes that the opening screen and the explorer need. */
    private void visitExplorerAndClose(Stage stage) {
        oncePainted(3000, () -> ((Button) stage.getScene().lookup("#wayLisa")).fire());
        CompletableFuture.delayedExecutor(10, TimeUnit.SECONDS).execute(() -> closed.complete(Result.CLOSED));
    }

    private void open(Function<Stage, Session> filling) {
        if (closed.isDone()) return;
        skipsWarmUp = true;
        try {
            Stage stage = stage();
            Session session = filling.apply(stage);
            if (Boolean.getBoolean("drexplorer.rehearsal")) visitExplorerAndClose(stage);
            else session.get(Recovery.class).install(stage, Recovery.usualRoot());
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, failure) -> session.get(Dialogs.class).report(failure));
        } catch (RuntimeException | LinkageError e) {
            closed.completeExceptionally(e);
        }
    }

    private static Result explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (message.contains("display")) return Result.NO_DISPLAY;
            if (message.matches("(?s).*(gtk|gdk|libx11|libxtst).*")) return Result.NO_GTK;
        }
        throw new IllegalStateException("JavaFX could not start", failure);
    }
}
