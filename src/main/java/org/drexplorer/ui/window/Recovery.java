package org.drexplorer.ui.window;

import java.nio.file.Path;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.drexplorer.io.Autosave;
import org.drexplorer.io.FileTrouble;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.session.Asking;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Session;

/** Keeps the open scenario and its retunes on disk, and offers back those of a window that did not end by quitting. */
public final class Recovery {
    /** The steps alone are noted this seldom, in seconds. A retune is noted within one. */
    private static final int STEPS_INTERVAL = 10;

    private final Session session;
    private final Autosave own;
    private final BackgroundValue<Boolean> writing;
    private boolean quit;
    private int ticks;
    private int stepsNoted;

    private Recovery(Session session, Path root) {
        this.session = session;
        own = Autosave.ofThisProcess(root);
        writing = session.lasting();
    }

    /** Beside Java's own preferences, if those were moved, and otherwise in the home folder. */
    public static Path usualRoot() {
        return Path.of(
                System.getProperty("java.util.prefs.userRoot", System.getProperty("user.home")),
                ".dr-explorer",
                "recovery");
    }

    public static void install(Stage stage, Session session, Path root) {
        Recovery recovery = new Recovery(session, root);
        Timeline clock = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), event -> recovery.tick()));
        clock.setCycleCount(Animation.INDEFINITE);
        clock.play();
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> clock.stop());
        stage.addEventHandler(MainWindow.QUIT, event -> recovery.end());
        Scenario opened = session.scenario().get();
        session.jobs()
                .run(
                        "Looking for unsaved work",
                        progress -> Autosave.abandoned(root).stream()
                                .filter(copy -> !copy.isStartOf(opened))
                                .findFirst(),
                        found -> found.ifPresent(recovery::offer));
    }

    private void tick() {
        Snapshot run = session.snapshot().get();
        if (++ticks % STEPS_INTERVAL == 0 || stepsNoted > run.steps()) stepsNoted = run.steps();
        Scenario scenario = run.scenario();
        writing.follow(List.of(scenario, stepsNoted), () -> write(scenario.withSteps(run.steps())));
    }

    private synchronized boolean write(Scenario scenario) {
        if (quit || !ProgramScenario.isSavable(scenario)) return false;
        try {
            own.write(scenario);
            return true;
        } catch (FileTrouble e) {
            quit = true;
            Platform.runLater(() ->
                    session.notice().set("This run could not be brought back after a crash: " + e.getMessage() + "."));
            return false;
        }
    }

    private synchronized void end() {
        quit = true;
        own.delete();
    }

    private void offer(Autosave copy) {
        session.dialogs()
                .ask(
                        "Bring back your last run?",
                        "DR Explorer did not end by quitting last time. Its scenario and retunes were kept, and replaying them gives the same chain again.",
                        "Bring it back",
                        () -> restore(copy),
                        new ButtonType("Discard it", ButtonBar.ButtonData.OTHER),
                        copy::delete);
    }

    private void restore(Autosave copy) {
        session.jobs()
                .run(
                        "Bringing it back",
                        progress -> {
                            Scenario scenario = copy.read(new Asking(session));
                            // The old copy goes only once this process has its own.
                            if (write(scenario)) copy.delete();
                            return scenario;
                        },
                        scenario -> session.unsaved().unlessRunIsKept(() -> {
                            session.open(scenario, null);
                            if (scenario.steps() > 0) session.sampler().runTo(scenario.steps());
                        }));
    }
}
