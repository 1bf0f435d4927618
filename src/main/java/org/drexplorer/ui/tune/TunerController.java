package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.FinalistsRecipe;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.tuning.FinalistsFigure;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.payoff.SearchProgress;
import org.drexplorer.study.tune.Finalist;
import org.drexplorer.study.tune.Tuner;
import org.drexplorer.study.tune.TunerResult;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.View;

/** "Tune for me": the cost and the locks, the finalists side by side, and a button to adopt each. */
final class TunerController implements View {
    private static final String INTRODUCTION =
            "“Tune for me” finds the modes, fits the small step and the start, and tunes each method."
                    + " It seeks the right share of every mode, and then the most effective samples for the cost. Nothing changes until you adopt a result.";

    private static final Map<String, String> LOCKS = Map.of(
            "sigma1",
            "σ₁",
            "sigma2",
            "σ₂",
            "mu",
            "μ",
            "na",
            "Na",
            "nb",
            "Nb",
            "sigma",
            "σ",
            "probability",
            "p",
            "jump",
            "no jump",
            "small_step",
            "small step");

    private record Bars(List<FinalistsFigure.Row> rows, String unit) implements PlotContent {
        @Override
        public Figure figure() {
            return FinalistsFigure.of(rows, unit);
        }

        @Override
        public Recipe recipe() {
            return FinalistsRecipe.of(rows, unit);
        }

        @Override
        public Optional<String> text() {
            return Optional.of(rows.stream().map(FinalistsFigure.Row::describe).collect(Collectors.joining("\n")));
        }
    }

    private final CurrentRun currentRun;
    private final TunerModel tunerModel;
    private final CostChoice cost;
    private final Plots plots;

    @FXML
    private HBox controls;

    @FXML
    private Button tuneForMe;

    @FXML
    private MenuButton locks;

    @FXML
    private ProgressBar tuneProgress;

    @FXML
    private Label tuneVerdict;

    @FXML
    private Label tuneWarnings;

    @FXML
    private FigureView finalists;

    @FXML
    private FlowPane adoptions;

    TunerController(CurrentRun currentRun, TunerModel tunerModel, CostChoice cost, Plots plots) {
        this.currentRun = currentRun;
        this.tunerModel = tunerModel;
        this.cost = cost;
        this.plots = plots;
    }

    @FXML
    void initialize() {
        finalists.attach(plots);
        controls.getChildren().add(1, cost.newControl("tunerCost"));
        tuneForMe.textProperty().bind(tunerModel.job.running().map(running -> running ? "Cancel" : "Tune for me"));
        tuneProgress.visibleProperty().bind(tunerModel.job.running());
        locks.textProperty()
                .bind(Bindings.size(tunerModel.locked)
                        .map(count -> count.intValue() == 0 ? "Lock" : count + " locked"));
        tunerModel.outcome.addListener((property, before, now) -> {
            adoptions.getChildren().clear();
            if (now != null) offer(now);
        });
        currentRun.onNewProblem(() -> {
            tunerModel.follow(currentRun.scenario().get().problem());
            listLocks();
        });
        currentRun.tuningProperty().addListener((property, before, now) -> {
            if (before.method() != now.method()
                    || !before.settings().keys().equals(now.settings().keys())) listLocks();
        });
    }

    private void listLocks() {
        List<String> keys = Tuner.keys(currentRun.tuning());
        tunerModel.locked.retainAll(keys);
        locks.getItems().setAll(keys.stream().map(this::lock).toList());
    }

    private MenuItem lock(String key) {
        CheckMenuItem item = new CheckMenuItem(labelOf(key));
        item.setMnemonicParsing(false);
        item.setId("lock_" + key.substring(key.lastIndexOf('.') + 1));
        item.setSelected(tunerModel.locked.contains(key));
        item.setOnAction(event -> {
            if (!tunerModel.locked.remove(key)) tunerModel.locked.add(key);
        });
        return item;
    }

    private static String labelOf(String key) {
        String[] parts = key.split("\\.", -1);
        String last = parts[parts.length - 1];
        String symbol = LOCKS.getOrDefault(last, last);
        return parts[0].equals("parameter") ? symbol + (last.equals("jump") ? " for " : " of ") + parts[1] : symbol;
    }

    @FXML
    void toggle() {
        if (tunerModel.job.cancel()) return;
        long budget = Tuner.usualBudget(currentRun.model());
        currentRun.confirmIfSlow(
                "Tuning",
                (double) budget,
                () -> tunerModel.start(currentRun.scenario().get().tunedTo(currentRun.tuning()), cost.get(), budget));
    }

    private void offer(TunerResult result) {
        finalists.setSource(result.scenario());
        adoptions.getChildren().add(new Label("Adopt"));
        TunerModel.contenders(result)
                .forEach(finalist -> adoptions.getChildren().add(adoption(finalist, result)));
    }

    private Button adoption(Finalist finalist, TunerResult result) {
        Button button = new Button();
        button.setId("adopt_" + finalist.name());
        button.setAccessibleText("Adopt " + finalist.title());
        button.setTooltip(
                new Tooltip(
                        finalist.equals(result.before())
                                ? "Restart the run as it was set before tuning"
                                : "Restart the run with this finalist, and with the small step and the start that the tuner fitted"));
        if (finalist.equals(result.best())) button.getStyleClass().add("accent");
        button.setOnAction(event -> currentRun.askAndRestart(finalist.scenario()));
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> (isInForce(finalist.scenario()) ? "✓ " : "") + finalist.title(),
                        currentRun.scenario(),
                        currentRun.tuningProperty()));
        return button;
    }

    private boolean isInForce(Scenario scenario) {
        return scenario.problem().equals(currentRun.scenario().get().problem())
                && scenario.tuning().changesSince(currentRun.tuning()).keys().stream()
                        .allMatch(LearnedKeys::owns);
    }

    @Override
    public void refresh(Snapshot run) {
        boolean running = tunerModel.job.running().getValue();
        TunerResult outcome = running ? null : tunerModel.outcome.get();
        Optional<SearchProgress> progress = tunerModel.progress();
        tuneProgress.setProgress(progress.map(SearchProgress::fraction).orElse(0.0));
        Controls.show(adoptions, outcome != null);
        Controls.showText(tuneWarnings, outcome == null ? "" : String.join("\n", outcome.warnings()));
        if (outcome != null) {
            show(outcome);
            return;
        }
        tuneVerdict.setText(
                !running ? INTRODUCTION : progress.map(now -> now.phase() + "…").orElse("Tuning…"));
        finalists.showMessage("The best setting of each method appears here, beside your own.");
    }

    private void show(TunerResult outcome) {
        tuneVerdict.setText(outcome.verdict());
        finalists.show(new Bars(TunerModel.rows(outcome), outcome.cost().unit()));
    }
}
