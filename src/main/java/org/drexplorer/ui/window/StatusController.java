package org.drexplorer.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.concurrent.Task;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.diagnosis.HighestPeak;
import org.drexplorer.study.story.Caption;
import org.drexplorer.study.story.Visits;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The status bar: the run's counts, notices, and the progress of long work. */
final class StatusController implements View {
    private final Session session;
    /** The highest log density in the rows that have been looked at. */
    private double reached = Double.NEGATIVE_INFINITY;

    private int rowsSeen;
    private Visits visits = new Visits();
    private final BackgroundValue<Optional<Visits.Warning>> warning;

    private @Nullable View evaluations;

    @FXML
    private VBox outsideSlot;

    @FXML
    private Label wrong;

    @FXML
    private HBox noticeBar;

    @FXML
    private Label notice;

    @FXML
    private Label counts;

    @FXML
    private Label missed;

    @FXML
    private HBox jobBox;

    @FXML
    private Label job;

    @FXML
    private ProgressBar progress;

    @FXML
    private Label outcome;

    StatusController(Session session) {
        this.session = session;
        warning = session.perRun();
    }

    @FXML
    void initialize() {
        wrong.setText(Tuning.WRONG + ". Choose another method and reset.");
        wrong.visibleProperty()
                .bind(session.snapshot().map(run -> run.scenario().isWrong()));
        wrong.managedProperty().bind(wrong.visibleProperty());
        notice.textProperty().bind(session.notice());
        noticeBar.visibleProperty().bind(session.notice().isNotEmpty());
        noticeBar.managedProperty().bind(noticeBar.visibleProperty());
        counts.textProperty().bind(session.snapshot().map(StatusController::describe));
        Views.show(missed, false);
        session.onNewRun(() -> {
            reached = Double.NEGATIVE_INFINITY;
            rowsSeen = 0;
            visits = new Visits();
        });
        outcome.textProperty().bind(session.jobs().outcome());
        session.jobs().running().addListener((ListChangeListener<Task<?>>) change -> showJob());
        showJob();
    }

    @Override
    public void refresh(Snapshot run) {
        if (evaluations == null && run.model().outside().isPresent()) {
            Views.Loaded<View> loaded = Views.load("evaluations", session, View.class);
            outsideSlot.getChildren().add(loaded.root());
            evaluations = loaded.controller();
        }
        if (evaluations != null) evaluations.refresh(run);
        reached = Math.max(reached, HighestPeak.reached(run.chains(), rowsSeen));
        rowsSeen = run.steps();
        Optional<String> remark = session.searches()
                .highestPeak()
                .filter(peak -> run.steps() > 0)
                .flatMap(peak -> peak.missedBy(reached));
        Visits ofRun = visits;
        warning.follow(List.of(run.steps(), run.tuning()), () -> ofRun.check(run));
        List<Visits.Warning> warnings = Stream.concat(
                        warning.value().flatMap(found -> found).stream(),
                        remark.map(full -> new Visits.Warning("A far higher peak is not reached yet", full)).stream())
                .toList();
        Views.say(missed, warnings.isEmpty() ? "" : warnings.get(0).brief());
        missed.getTooltip().setText(warnings.stream().map(Visits.Warning::full).collect(Collectors.joining("\n\n")));
    }

    private static String describe(Snapshot run) {
        if (!run.tuning().isReady() && run.notice().isEmpty()) return Caption.LEARNING;
        Counts all = run.counts();
        return "step " + Numbers.count(run.steps()) + " · " + Numbers.count(all.evaluations(), "likelihood") + " · "
                + Numbers.count(all.excursions(), "excursion") + ", " + Numbers.count(all.excursionsAccepted())
                + " accepted"
                + (all.excursions() < 20
                        ? ""
                        : " (" + Numbers.fixed(100.0 * all.excursionsAccepted() / all.excursions(), 0) + "%)")
                + " · "
                + (!run.running()
                        ? "paused"
                        : run.stepsPerSecond() == 0
                                ? "running"
                                : Numbers.count(Math.round(Numbers.round(run.stepsPerSecond(), 2))) + " steps/s");
    }

    private Optional<Task<?>> newest() {
        List<Task<?>> running = session.jobs().running();
        return running.isEmpty() ? Optional.empty() : Optional.of(running.get(running.size() - 1));
    }

    private void showJob() {
        Views.show(jobBox, newest().isPresent());
        Views.show(outcome, newest().isEmpty());
        progress.progressProperty().unbind();
        progress.setProgress(0);
        newest().ifPresent(task -> {
            job.setText(task.getTitle());
            progress.progressProperty().bind(task.progressProperty());
        });
    }

    @FXML
    void cancel() {
        newest().ifPresent(Task::cancel);
    }

    @FXML
    void dismiss() {
        session.notice().set("");
    }
}
