package org.drexplorer.ui.compare;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.race.CostFigure;
import org.drexplorer.figure.race.DimensionFigure;
import org.drexplorer.figure.race.RaceFigure;
import org.drexplorer.figure.race.RaceTable;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.payoff.DimensionStudy;
import org.drexplorer.study.race.Race;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Dialogs;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Showing;
import org.drexplorer.ui.session.View;

/** The Compare tab: races the samplers on the open target, with the present tuning for C. */
final class CompareController implements View {
    private static final int DIMENSIONS_PAGE = 1;

    private final Session session;
    private final RaceModel model;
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

    CompareController(Session session) {
        this.session = session;
        study = session.lasting();
        model = new RaceModel(session.jobs());
    }

    @FXML
    void initialize() {
        List.of(costs, racers, results, dimensions).forEach(view -> view.attach(session));
        evaluations.setOnEntry(
                text -> model.evaluations.set(Entry.whole(text, Race.FEWEST_EVALUATIONS, Race.MOST_EVALUATIONS)));
        replicates.setOnEntry(text -> model.replicates.set((int) Entry.whole(text, 1, Race.MOST_REPLICATES)));
        race.textProperty().bind(model.job.running().map(running -> running ? "Cancel" : "Start the race"));
        session.onNewProblem(model::clear);
        Showing.onLeaving(dimensions, study::cancel);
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
        model.job.cancel();
        toggle();
    }

    @FXML
    void toggle() {
        if (!model.job.cancel()) session.afterEstimate("The race", model.cost(), this::begin);
    }

    private void begin() {
        Scenario scenario = session.scenario().get().tunedTo(session.tuning());
        List.of(costs, racers, results).forEach(view -> {
            view.setSource(scenario);
            view.zoom().clear();
        });
        model.start(scenario);
    }

    @FXML
    void copy() {
        Race now = model.race().orElse(null);
        if (now == null) return;
        Dialogs.copy(RaceTable.of(now, now.standings(), now.scenario().model().featured())
                .tabSeparated());
        session.jobs().outcome().set("Copied the table");
    }

    @Override
    public void refresh(Snapshot run) {
        benefitController.refresh(run);
        if (pages.getSelectionModel().getSelectedIndex() == DIMENSIONS_PAGE) showDimensions();
        boolean running = model.job.running().getValue();
        evaluations.show(Long.toString(model.evaluations.get()));
        replicates.show(Integer.toString(model.replicates.get()));
        Race now = model.race().orElse(null);
        copyResults.setDisable(now == null);
        if (now == null) {
            List.of(costs, racers, results)
                    .forEach(
                            view -> view.say(
                                    running
                                            ? "Tuning the samplers…"
                                            : "Does delayed rejection pay on this target? The race sets it against rare and frequent big jumps, parallel tempering, the best plain jump and climbing stage that a search finds, and a learned mixture."
                                                    + " All start in the same mode, take the same small step, and get the same number of likelihood evaluations."));
            return;
        }
        List<?> inputs = List.of(now, now.revision());
        List<Integer> featured = now.scenario().model().featured();
        int page = details.getSelectionModel().getSelectedIndex();
        boolean finished = now.isFinished();
        Function<String, Supplier<Recipe>> recipe = name -> () -> Recipe.of(finished ? name : "")
                .with(Viewpoint.EVALUATIONS, now.evaluations())
                .with(Viewpoint.REPLICATES, now.replicates());
        if (page == 0)
            costs.show(
                    inputs,
                    () -> CostFigure.of(now.standings(), now.isFinished() ? "" : "So far. ", now.remarks()),
                    recipe.apply("window-race-costs"));
        if (page == 1)
            results.showTable(
                    inputs, () -> RaceTable.of(now, now.standings(), featured), recipe.apply("window-race-table"));
        if (page == 2)
            racers.show(
                    inputs,
                    () -> RaceFigure.of(now.scenario(), now.standings(), featured.get(0)),
                    recipe.apply("window-race"));
    }

    private void showDimensions() {
        long seed = session.scenario().get().seed();

        study.want(List.of(seed), publish -> DimensionStudy.measure(seed, publish));
        study.value()
                .ifPresentOrElse(
                        found -> dimensions.show(
                                List.of(found),
                                () -> DimensionFigure.of(found),
                                () -> Recipe.of(found.fraction() < 1 ? "" : "dimensions")),
                        () -> dimensions.say("Measuring…"));
    }
}
