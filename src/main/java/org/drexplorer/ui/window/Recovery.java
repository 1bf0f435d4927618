package org.drexplorer.ui.window;

import java.nio.file.Path;
import java.util.function.Consumer;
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
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.ConsentDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** Keeps the open scenario and its retunes on disk, and offers back those of a window that did not end by quitting. */
@Shared
public final class Recovery {
    /** The steps alone are noted this seldom, in seconds. A retune is noted within one. */
    private static final int STEPS_INTERVAL = 10;

    /** A copy holds the newest count of steps, but not every step is worth a new copy. */
    private record Note(Scenario scenario, int stepsNoted, Uncompared<Integer> steps, Recovery owner)
            implements Work<Boolean> {
        @Override
        public void run(Consumer<Boolean> publish) {
            publish.accept(owner.write(scenario.withSteps(steps.value())));
        }
    }

    private final CurrentRun currentRun;
    private final Notice notice;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private @Nullable Autosave own;
    private final BackgroundValue<Boolean> writing;
    private boolean quit;
    private int ticks;
    private int stepsNoted;

    Recovery(CurrentRun currentRun, Notice notice, BackgroundWork background, Jobs jobs, Dialogs dialogs) {
        this.currentRun = currentRun;
        this.notice = notice;
        this.jobs = jobs;
        this.dialogs = dialogs;
        writing = background.perWindow();
    }

    /** Beside Java's own preferences, if those were moved, and otherwise in the home folder. */
    public static Path usualRoot() {
        return Path.of(
                System.getProperty("java.util.prefs.userRoot", System.getProperty("user.home")),
                ".dr-explorer",
                "recovery");
    }

    public void install(Stage stage, Path root) {
        own = Autosave.ofThisProcess(root);
        Timeline clock = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1), event -> tick()));
        clock.setCycleCount(Animation.INDEFINITE);
        clock.play();
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> clock.stop());
        stage.addEventHandler(MainWindow.QUIT, event -> end());
        Scenario opened = currentRun.scenario().get();
        jobs.run(
                "Looking for unsaved work",
                progress -> Autosave.abandoned(root).stream()
                        .filter(copy -> !copy.isStartOf(opened))
                        .findFirst(),
                found -> found.ifPresent(this::offer));
    }

    private void tick() {
        Snapshot run = currentRun.snapshot().get();
        if (++ticks % STEPS_INTERVAL == 0 || stepsNoted > run.steps()) stepsNoted = run.steps();
        writing.follow(new Note(run.scenario(), stepsNoted, new Uncompared<>(run.steps()), this));
    }

    private synchronized boolean write(Scenario scenario) {
        if (quit || own == null || !ProgramScenario.isSavable(scenario)) return false;
        try {
            own.write(scenario);
            return true;
        } catch (FileTrouble e) {
            quit = true;
            Platform.runLater(
                    () -> notice.set("This run could not be brought back after a crash: " + e.getMessage() + "."));
            return false;
        }
    }

    private synchronized void end() {
        quit = true;
        if (own != null) own.delete();
    }

    private void offer(Autosave copy) {
        dialogs.ask(
                "Bring back your last run?",
                "DR Explorer did not close normally last time. Its scenario and retunes were kept, and replaying them gives the same chain again.",
                "Bring it back",
                () -> restore(copy),
                new ButtonType("Discard it", ButtonBar.ButtonData.OTHER),
                copy::delete);
    }

    private void restore(Autosave copy) {
        jobs.run(
                "Bringing it back",
                progress -> {
                    Scenario scenario = copy.read(new ConsentDialog(dialogs));
                    // The old copy goes only once this process has its own.
                    if (write(scenario)) copy.delete();
                    return scenario;
                },
                scenario -> currentRun.unsaved().confirmDiscard(() -> {
                    currentRun.open(scenario, null);
                    if (scenario.steps() > 0) currentRun.sampler().runTo(scenario.steps());
                }));
    }
}
