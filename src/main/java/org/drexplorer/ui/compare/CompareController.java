package org.drexplorer.ui.compare;

import java.util.List;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import org.drexplorer.figure.race.RaceTable;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.payoff.DimensionStudy;
import org.drexplorer.study.race.Race;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;

/** The Compare tab: races the samplers on the open target, with the present tuning for C. */
final class CompareController implements View {
    private static final int DIMENSIONS_PAGE = 1;

    private record MeasureDimensions(long seed) implements Work<DimensionStudy> {
        @Override
        public void run(Consumer<DimensionStudy> publish) {
            DimensionStudy.measure(seed, publish);
        }
    }

    private final CurrentRun currentRun;
    private final RaceModel raceModel;
    private final Jobs jobs;
    private final Plots plots;
    private final BackgroundValue<DimensionStudy> study;

    @FXML
    private TabPane pages;

    @FXML
    private Button race;

    @FXML
    private Entry evaluations;

    @FXML
    private Entry replicates;

    @FXML
    private Button copyResults;

    @FXML
    private TabPane details;

    @FXML
    private FigureView costs;

    @FXML
    private FigureView dimensions;

    @FXML
    private FigureView racers;

    @FXML
    private FigureView results;

    @FXML
    private View benefitController;

    CompareController(CurrentRun currentRun, RaceModel raceModel, BackgroundWork background, Jobs jobs, Plots plots) {
        this.currentRun = currentRun;
        this.raceModel = raceModel;
        this.jobs = jobs;
        this.plots = plots;
        study = background.perWindow();
    }

    @FXML
    void initialize() {
        List.of(costs, racers, results, dimensions).forEach(view -> view.attach(plots));
        evaluations.setOnEntry(
                text -> raceModel.evaluations.set(Entry.whole(text, Race.FEWEST_EVALUATIONS, Race.MOST_EVALUATIONS)));
        replicates.setOnEntry(text -> raceModel.replicates.set((int) Entry.whole(text, 1, Race.MOST_REPLICATES)));
        race.textProperty().bind(raceModel.job.running().map(running -> running ? "Cancel" : "Start the race"));
        currentRun.onNewProblem(raceModel::clear);
        OnScreen.onLeaving(dimensions, study::cancel);
    }

    @Override
    public void prepare(Lesson.Action action) {
        if (action == Lesson.Action.RACE) pages.getSelectionModel().selectFirst();
    }

    @Override
    public void act(Lesson.Action action) {
        if (action == Lesson.Action.DIMENSIONS) pages.getSelectionModel().select(DIMENSIONS_PAGE);
        if (action != Lesson.Action.RACE) return;
        prepare(action);
        raceModel.job.cancel();
        toggle();
    }

    @FXML
    void toggle() {
        if (!raceModel.job.cancel()) currentRun.confirmIfSlow("The race", raceModel.cost(), this::begin);
    }

    private void begin() {
        Scenario scenario = currentRun.scenario().get().tunedTo(currentRun.tuning());
        List.of(costs, racers, results).forEach(view -> {
            view.setSource(scenario);
            view.zoom().clear();
        });
        raceModel.start(scenario);
    }

    @FXML
    void copy() {
        Race now = raceModel.race().orElse(null);
        if (now == null) return;
        Dialogs.copy(RaceTable.of(now, now.standings(), now.scenario().model().featured())
                .tabSeparated());
        jobs.outcome().set("Copied the table");
    }

    @Override
    public void refresh(Snapshot run) {
        benefitController.refresh(run);
        if (pages.getSelectionModel().getSelectedIndex() == DIMENSIONS_PAGE) showDimensions();
        boolean running = raceModel.job.running().getValue();
        evaluations.show(Long.toString(raceModel.evaluations.get()));
        replicates.show(Integer.toString(raceModel.replicates.get()));
        Race now = raceModel.race().orElse(null);
        copyResults.setDisable(now == null);
        if (now == null) {
            List.of(costs, racers, results)
                    .forEach(
                            view -> view.showMessage(
                                    running
                                            ? "Tuning the samplers…"
                                            : "Does delayed rejection pay on this target? The race sets it against rare and frequent big jumps, parallel tempering, the best plain jump and climbing stage that a search finds, and a learned mixture."
                                                    + " All start in the same mode, take the same small step, and get the same number of likelihood evaluations."));
            return;
        }
        ComparePlots.RaceSoFar soFar = new ComparePlots.RaceSoFar(now, now.revision());
        int page = details.getSelectionModel().getSelectedIndex();
        if (page == 0) costs.show(new ComparePlots.Costs(soFar));
        if (page == 1) results.show(new ComparePlots.Results(soFar));
        if (page == 2) racers.show(new ComparePlots.Racers(soFar));
    }

    private void showDimensions() {
        study.request(new MeasureDimensions(currentRun.scenario().get().seed()));
        study.value()
                .ifPresentOrElse(
                        found -> dimensions.show(new ComparePlots.Dimensions(found)),
                        () -> dimensions.showMessage("Measuring…"));
    }
}
