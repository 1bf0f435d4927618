package org.drexplorer.ui.window;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.Preset;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.explore.LiveTarget;
import org.drexplorer.ui.learn.LessonModel;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.problem.ConnectDialog;
import org.drexplorer.ui.view.Shared;

/** The opening screen: one small target, one sentence and three ways on. It is built in code, to spare the start the FXML loader. */
@Shared
public final class Welcome {
    private static final String SENTENCE =
            "Small steps would never leave one peak, so the chain sometimes makes a big jump (amber),"
                    + " and if that is rejected it tries again nearby (blue): this is delayed rejection.";

    /** Steps a second. */
    private static final double SPEED = 400;

    private final CurrentRun currentRun;
    private final LessonModel lessons;
    private final Jobs jobs;
    private final FilePicker picker;
    private final FileActions fileActions;
    private final ConnectDialog connectDialog;
    private Runnable onLeave = () -> {};
    private final VBox root = new VBox();
    private final Timeline frames = new Timeline();
    private boolean tuning;

    /** The scenario that the opening runs. Excursions are frequent, so that the chain has crossed often within seconds. */
    public static Scenario scenario() {
        return ScenarioFile.open("mountains", null, Settings.of("delayed_rejection.probability", 0.25));
    }

    Welcome(
            CurrentRun currentRun,
            LessonModel lessons,
            Jobs jobs,
            FilePicker picker,
            LiveTarget liveTarget,
            FileActions fileActions,
            ConnectDialog connectDialog) {
        this.currentRun = currentRun;
        this.lessons = lessons;
        this.jobs = jobs;
        this.picker = picker;
        this.fileActions = fileActions;
        this.connectDialog = connectDialog;
        Label sentence = new Label(SENTENCE);
        sentence.getStyleClass().add("idea");
        sentence.setWrapText(true);
        sentence.setMinHeight(Region.USE_PREF_SIZE);
        VBox.setVgrow(liveTarget.node(), Priority.ALWAYS);
        root.setId("welcome");
        root.getChildren().addAll(sentence, liveTarget.node(), choices(), waiting());
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) event.acceptTransferModes(TransferMode.COPY);
        });
        root.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> {
                onLeave.run();
                fileActions.open(file.toPath());
            });
            event.setDropCompleted(true);
        });
        frames.getKeyFrames().add(new KeyFrame(javafx.util.Duration.millis(33), event -> {
            currentRun.pull();
            // Nobody is asked whether to keep this run.
            currentRun
                    .unsaved()
                    .markSaved(currentRun.sampler(), currentRun.snapshot().get().steps());
            liveTarget.refresh(currentRun.snapshot().get());
        }));
        frames.setCycleCount(Animation.INDEFINITE);
    }

    private HBox choices() {
        Button learn = new Button("Learn how it works");
        learn.setId("wayLearn");
        learn.getStyleClass().add("accent");
        learn.setOnAction(event -> {
            tuning = false;
            jobs.run("Opening the lesson", progress -> Lesson.open("1"), lesson -> {
                onLeave.run();
                lessons.begin(lesson);
            });
        });
        MenuButton own = new MenuButton(
                "Tune my own problem",
                null,
                ownProblem("wayFormula", "Type a formula…", fileActions::editFormula),
                ownProblem("wayServer", "Connect to Python or a server…", () -> connectDialog.show()),
                ownProblem(
                        "wayData",
                        "Open a data file…",
                        () -> picker.open("Open data").ifPresent(fileActions::openData)));
        own.setId("wayTune");
        own.setPopupSide(javafx.geometry.Side.TOP);
        Button lisa = new Button("See the paper's LISA binary");
        lisa.setId("wayLisa");
        lisa.setOnAction(event -> {
            tuning = false;
            fileActions.openPreset(Preset.named("lisa").orElseThrow());
        });
        HBox choices = new HBox(learn, own, lisa);
        choices.getStyleClass().add("ways");
        return choices;
    }

    private MenuItem ownProblem(String id, String text, Runnable dialog) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setOnAction(event -> {
            tuning = true;
            dialog.run();
        });
        return item;
    }

    /** In place of the status bar: the job that is running, and a way to cancel it. */
    private HBox waiting() {
        ObservableList<Task<?>> running = jobs.running();
        Label title = new Label();
        title.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> running.isEmpty() ? "" : running.get(0).getTitle() + "…", running));
        Hyperlink cancel = new Hyperlink("Cancel");
        cancel.setOnAction(event -> List.copyOf(running).forEach(Task::cancel));
        HBox row = new HBox(title, cancel);
        row.getStyleClass().add("waiting");
        row.visibleProperty().bind(Bindings.isNotEmpty(running));
        return row;
    }

    /** Plays the current run, and returns the screen. {@code showExplorer} puts the main window in its place. */
    Parent start(Runnable showExplorer) {
        onLeave = showExplorer;
        tuning = false;
        currentRun.speed().set(SPEED);
        frames.play();
        return root;
    }

    /** Whether the last way that the user chose was a problem of their own. */
    boolean leadsToTuning() {
        return tuning;
    }

    void stop() {
        frames.stop();
    }
}
