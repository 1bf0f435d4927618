package org.drexplorer.ui.excursion;

import java.util.List;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.FlowsRecipe;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.flows.FlowsFigure;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.flows.FlowTarget;
import org.drexplorer.study.flows.ThreePoints;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.OnScreen;
import org.jspecify.annotations.Nullable;

/** The two flows of the Excursion tab, with the switch between Eq. 4 and the naive retry. */
final class FlowsController {
    /** Steps a second at which a histogram fills while one watches: the more, the rarer the excursions are. */
    private static final Range FAST_SPEEDS = new Range(5000, 20_000);

    private static final double EXCURSIONS_A_SECOND = 500;

    /** A scanned target, and a finished run of it where the current run cannot be shown. */
    private record Prepared(
            FlowTarget target, ThreePoints first, @Nullable Snapshot standIn, String note) {
        Prepared(FlowTarget target, @Nullable Snapshot standIn, String note) {
            this(target, target.firstPoints(), standIn, note);
        }
    }

    private record ScanTarget(Model model) implements Work<Prepared> {
        @Override
        public void run(Consumer<Prepared> publish) {
            publish.accept(new Prepared(new FlowTarget(model), null, ""));
        }
    }

    private record RunStandIn(Scenario scenario, Tuning tuning, boolean naive) implements Work<Prepared> {
        @Override
        public void run(Consumer<Prepared> publish) {
            Scenario standIn = FlowsRecipe.standIn(scenario, tuning, naive);
            publish.accept(new Prepared(
                    new FlowTarget(standIn.model()),
                    Run.of(standIn, Progress.NONE).snapshot(),
                    FlowsRecipe.note(scenario, tuning)));
        }
    }

    private record Flows(Prepared prepared, ThreePoints points, Snapshot run) implements PlotContent {
        @Override
        public Figure figure() {
            return FlowsFigure.of(prepared.target(), points, run, prepared.note());
        }

        @Override
        public Recipe recipe() {
            return FlowsRecipe.of(points).with(Viewpoint.STEPS, run.steps());
        }
    }

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final Plots plots;
    private final BackgroundValue<Prepared> prepared;
    private Runnable onBack = () -> {};
    private @Nullable ThreePoints dragged;

    /** The switch's position while the example target is shown, when it leaves the current run alone. */
    private boolean exampleNaive;

    /** The speed that was found, and that which took its place; NaN if it was left alone. */
    private double speedBefore = Double.NaN;

    private double speedGiven = Double.NaN;
    private boolean spedUp;
    private boolean showing;

    @FXML
    private Node pane;

    @FXML
    private ToggleGroup rule;

    @FXML
    private ToggleButton exactRule;

    @FXML
    private ToggleButton naiveRule;

    @FXML
    private FigureView ownFlows;

    /** Its exports carry the stand-in's scenario, and those of the other view the current run's. */
    @FXML
    private FigureView standInFlows;

    FlowsController(CurrentRun currentRun, ProposalModel proposalModel, BackgroundWork background, Plots plots) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.plots = plots;
        prepared = background.perProblem();
    }

    @FXML
    void initialize() {
        for (FigureView view : List.of(ownFlows, standInFlows)) {
            view.attach(plots);
            view.gestures()
                    .setOnDrag((handle, x, y) -> prepared.value()
                            .ifPresent(now -> dragged = points(now).moved(Integer.parseInt(handle), x)));
        }
        rule.selectedToggleProperty().addListener((property, before, now) -> {
            if (!showing && now != null) choose(naiveRule.isSelected());
        });
        // In presentation mode the space bar belongs to the run.
        for (ToggleButton button : List.of(exactRule, naiveRule))
            button.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER) button.setSelected(true);
            });
        currentRun.onNewProblem(this::resetPoints);
        OnScreen.onLeaving(pane, () -> {
            spedUp = false;
            prepared.cancel();
            if (currentRun.speed().get() == speedGiven) currentRun.speed().set(speedBefore);
            speedGiven = Double.NaN;
        });
    }

    void setOnBack(Runnable action) {
        onBack = action;
    }

    @FXML
    void back() {
        onBack.run();
    }

    @FXML
    void resetPoints() {
        dragged = null;
        ownFlows.zoom().clear();
        standInFlows.zoom().clear();
    }

    /** Speeds up a slow chain for as long as its histogram is on screen. */
    private void speedUp() {
        double fast =
                FAST_SPEEDS.clamp(EXCURSIONS_A_SECOND / currentRun.tuning().probability());
        if (usesExampleTarget() || currentRun.speed().get() >= fast) return;
        speedBefore = currentRun.speed().get();
        speedGiven = fast;
        currentRun.speed().set(fast);
    }

    private boolean usesExampleTarget() {
        return !FlowTarget.suits(currentRun.model(), currentRun.tuning());
    }

    private void choose(boolean naive) {
        if (usesExampleTarget()) {
            exampleNaive = naive;
            return;
        }
        proposalModel.retuneOrExplain((naive ? Tuning.Method.NAIVE : Tuning.Method.PAPER).setting());
        speedUp();
        currentRun.sampler().setRunning(true);
    }

    private ThreePoints points(Prepared now) {
        return dragged != null ? dragged : now.first();
    }

    void refresh(Snapshot run) {
        if (!spedUp) speedUp();
        spedUp = true;
        Tuning tuning = currentRun.tuning();
        boolean naive = usesExampleTarget() ? exampleNaive : !tuning.rule().isExact();
        showing = true;
        rule.selectToggle(!usesExampleTarget() && !FlowTarget.compares(tuning) ? null : naive ? naiveRule : exactRule);
        showing = false;

        Scenario scenario = currentRun.scenario().get();
        Tuning sampling = run.tuning();
        boolean own = FlowsRecipe.showsOwnChain(scenario, sampling);
        if (own) prepared.request(new ScanTarget(scenario.model()));
        else prepared.request(new RunStandIn(scenario, sampling, naive));
        ownFlows.setVisible(own);
        standInFlows.setVisible(!own);
        FigureView view = own ? ownFlows : standInFlows;
        prepared.value()
                .filter(now -> own == (now.standIn() == null))
                .ifPresentOrElse(now -> show(view, now, run), () -> view.showMessage("Working out the flows…"));
    }

    private void show(FigureView view, Prepared now, Snapshot live) {
        Snapshot standIn = now.standIn();
        if (standIn != null) view.setSource(standIn.scenario());
        view.show(new Flows(now, points(now), standIn != null ? standIn : live));
    }
}
