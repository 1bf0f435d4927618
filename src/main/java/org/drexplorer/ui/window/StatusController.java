package org.drexplorer.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.concurrent.Task;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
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
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.ModeSearches;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.View;
import org.drexplorer.ui.view.Views;
import org.jspecify.annotations.Nullable;

/** The status bar: the run's counts, notices, and the progress of long work. */
final class StatusController implements View {
    private record CheckVisits(Visits visits, Snapshot run) implements Work<Optional<Visits.Warning>> {
        @Override
        public void run(Consumer<Optional<Visits.Warning>> publish) {
            publish.accept(visits.check(run));
        }
    }

    private final CurrentRun currentRun;
    private final ModeSearches searches;
    private final Notice notice;
    private final Jobs jobs;
    private final Views views;
    /** The highest log density in the rows that have been looked at. */
    private double reached = Double.NEGATIVE_INFINITY;

    private int rowsSeen;
    private Visits visits = new Visits();
    private final BackgroundValue<Optional<Visits.Warning>> warning;

    private @Nullable View evaluations;

    @FXML
    private VBox outsideSlot;

    @FXML
    private HBox wrongBar;

    @FXML
    private Label wrong;

    @FXML
    private Button restartExactly;

    @FXML
    private HBox noticeBar;

    @FXML
    private Label noticeText;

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

    StatusController(
            CurrentRun currentRun,
            ModeSearches searches,
            Notice notice,
            BackgroundWork background,
            Jobs jobs,
            Views views) {
        this.currentRun = currentRun;
        this.searches = searches;
        this.notice = notice;
        this.jobs = jobs;
        this.views = views;
        warning = background.perRun();
    }

    @FXML
    void initialize() {
        wrong.textProperty()
                .bind(currentRun
                        .snapshot()
                        .map(run -> !run.scenario().isWrong()
                                ? ""
                                : run.tuning().rule().isExact()
                                        ? "WRONG SAMPLER: Eq. 4 is in use again, but the chain still holds the samples of the naive retry."
                                        : Tuning.WRONG + "."));
        wrongBar.visibleProperty().bind(wrong.textProperty().isNotEmpty());
        wrongBar.managedProperty().bind(wrongBar.visibleProperty());
        restartExactly
                .visibleProperty()
                .bind(currentRun.snapshot().map(run -> run.tuning().rule().isExact()));
        restartExactly.managedProperty().bind(restartExactly.visibleProperty());
        noticeText.textProperty().bind(notice.text());
        noticeBar.visibleProperty().bind(notice.text().isNotEmpty());
        noticeBar.managedProperty().bind(noticeBar.visibleProperty());
        counts.textProperty().bind(currentRun.snapshot().map(StatusController::describe));
        Controls.show(missed, false);
        currentRun.onNewRun(() -> {
            reached = Double.NEGATIVE_INFINITY;
            rowsSeen = 0;
            visits = new Visits();
        });
        outcome.textProperty().bind(jobs.outcome());
        jobs.running().addListener((ListChangeListener<Task<?>>) change -> showJob());
        showJob();
    }

    @Override
    public void refresh(Snapshot run) {
        if (evaluations == null && run.model().outside().isPresent()) {
            Views.Loaded<View> loaded = views.load("evaluations", View.class);
            outsideSlot.getChildren().add(loaded.root());
            evaluations = loaded.controller();
        }
        if (evaluations != null) evaluations.refresh(run);
        reached = Math.max(reached, HighestPeak.reached(run.chains(), rowsSeen));
        rowsSeen = run.steps();
        Optional<String> remark =
                searches.highestPeak().filter(peak -> run.steps() > 0).flatMap(peak -> peak.missedBy(reached));
        warning.follow(new CheckVisits(visits, run));
        List<Visits.Warning> warnings = Stream.concat(
                        warning.value().flatMap(found -> found).stream(),
                        remark.map(full -> new Visits.Warning("A far higher peak is not reached yet", full)).stream())
                .toList();
        Controls.showText(missed, warnings.isEmpty() ? "" : warnings.get(0).brief());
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
        List<Task<?>> running = jobs.running();
        return running.isEmpty() ? Optional.empty() : Optional.of(running.get(running.size() - 1));
    }

    private void showJob() {
        Controls.show(jobBox, newest().isPresent());
        Controls.show(outcome, newest().isEmpty());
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
    void restartExactly() {
        currentRun.askAndRestart(currentRun.scenario().get().tunedTo(currentRun.tuning()));
    }

    @FXML
    void dismiss() {
        notice.set("");
    }
}
