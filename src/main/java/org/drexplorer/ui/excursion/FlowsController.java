package org.drexplorer.ui.excursion;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.catalogue.FlowsRecipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.flows.FlowsFigure;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.flows.FlowTarget;
import org.drexplorer.study.flows.ThreePoints;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Showing;
import org.jspecify.annotations.Nullable;

/** The two flows of the Excursion tab, with the switch between Eq. 4 and the naive retry. */
final class FlowsController {
    /** Steps a second at which a histogram fills while one watches: the more, the rarer the excursions are. */
    private static final Range BRISK = new Range(5000, 20_000);

    private static final double EXCURSIONS_A_SECOND = 500;

    /** A scanned target, and a finished run of it where the session's own cannot be shown. */
    private record Scene(
            FlowTarget target, ThreePoints first, @Nullable Snapshot standIn, String note) {
        Scene(FlowTarget target, @Nullable Snapshot standIn, String note) {
            this(target, target.firstPoints(), standIn, note);
        }
    }

    private final Session session;
    private final BackgroundValue<Scene> scene;
    private Runnable onBack = () -> {};
    private @Nullable ThreePoints dragged;

    /** The switch's position while the mountains are borrowed, when it leaves the session's sampler alone. */
    private boolean borrowedNaive;

    /** The speed that was found, and that which took its place; NaN if it was left alone. */
    private double speedBefore = Double.NaN;

    private double speedGiven = Double.NaN;
    private boolean arrived;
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

    /** Its exports carry the stand-in's scenario, and those of the other view the session's. */
    @FXML
    private FigureView standInFlows;

    FlowsController(Session session) {
        this.session = session;
        scene = session.perProblem();
    }

    @FXML
    void initialize() {
        for (FigureView view : List.of(ownFlows, standInFlows)) {
            view.attach(session);
            view.gestures()
                    .setOnDrag((handle, x, y) ->
                            scene.value().ifPresent(now -> dragged = points(now).moved(Integer.parseInt(handle), x)));
        }
        rule.selectedToggleProperty().addListener((property, before, now) -> {
            if (!showing && now != null) choose(naiveRule.isSelected());
        });
        // In presentation mode the space bar belongs to the run.
        for (ToggleButton button : List.of(exactRule, naiveRule))
            button.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER) button.setSelected(true);
            });
        session.onNewProblem(this::resetPoints);
        Showing.onLeaving(pane, () -> {
            arrived = false;
            scene.cancel();
            if (session.speed().get() == speedGiven) session.speed().set(speedBefore);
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
    private void hurry() {
        double brisk = BRISK.clamp(EXCURSIONS_A_SECOND / session.tuning().probability());
        if (borrows() || session.speed().get() >= brisk) return;
        speedBefore = session.speed().get();
        speedGiven = brisk;
        session.speed().set(brisk);
    }

    private boolean borrows() {
        return !FlowTarget.suits(session.model(), session.tuning());
    }

    private void choose(boolean naive) {
        if (borrows()) {
            borrowedNaive = naive;
            return;
        }
        session.retuneOrExplain((naive ? Tuning.Method.NAIVE : Tuning.Method.PAPER).setting());
        hurry();
        session.sampler().setRunning(true);
    }

    private ThreePoints points(Scene now) {
        return dragged != null ? dragged : now.first();
    }

    void refresh(Snapshot run) {
        if (!arrived) hurry();
        arrived = true;
        Tuning tuning = session.tuning();
        boolean naive = borrows() ? borrowedNaive : !tuning.rule().isExact();
        showing = true;
        rule.selectToggle(!borrows() && !FlowTarget.compares(tuning) ? null : naive ? naiveRule : exactRule);
        showing = false;

        Scenario scenario = session.scenario().get();
        Tuning sampling = run.tuning();
        boolean own = FlowsRecipe.showsOwnChain(scenario, sampling);
        if (own)
            scene.want(
                    List.of(scenario.problem()),
                    publish -> publish.accept(new Scene(new FlowTarget(scenario.model()), null, "")));
        else
            scene.want(List.of(scenario.problem(), sampling.settings(), naive), publish -> {
                Scenario standIn = FlowsRecipe.standIn(scenario, sampling, naive);
                publish.accept(new Scene(
                        new FlowTarget(standIn.model()),
                        Run.of(standIn, Progress.NONE).snapshot(),
                        FlowsRecipe.note(scenario, sampling)));
            });
        ownFlows.setVisible(own);
        standInFlows.setVisible(!own);
        FigureView view = own ? ownFlows : standInFlows;
        scene.value()
                .filter(now -> own == (now.standIn() == null))
                .ifPresentOrElse(now -> show(view, now, run), () -> view.say("Working out the flows…"));
    }

    private void show(FigureView view, Scene now, Snapshot live) {
        Snapshot standIn = now.standIn();
        Snapshot run = standIn != null ? standIn : live;
        ThreePoints points = points(now);
        if (standIn != null) view.setSource(standIn.scenario());
        view.show(
                List.of(now, points, run.steps(), run.retune()),
                () -> FlowsFigure.of(now.target(), points, run, now.note()),
                () -> FlowsRecipe.of(points).with(Viewpoint.STEPS, run.steps()));
    }
}
