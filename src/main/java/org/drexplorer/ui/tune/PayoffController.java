package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.method.ExcursionRule;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;

/** The payoff map and the stage curve, which start by themselves and follow the settings, with a sentence on both. */
final class PayoffController implements View {
    private static final String UNLIKE_BY_EYE =
            " “By eye” counts for each excursion from one mode, and this page for each evaluation, so their best settings can differ.";

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final PayoffModel model;
    private final LossMaps losses;
    private final JumpEditor jumpEditor;
    private final Plots plots;
    private Optional<PayoffSurface> surface = Optional.empty();

    @FXML
    private Node page;

    @FXML
    private ComboBox<Counted> counted;

    @FXML
    private CheckBox overlay;

    @FXML
    private Label countedName;

    @FXML
    private Button takeBest;

    @FXML
    private Label reading;

    @FXML
    private Label basis;

    @FXML
    private FigureView payoffMap;

    @FXML
    private FigureView stageCurve;

    @FXML
    private HBox choices;

    PayoffController(
            CurrentRun currentRun,
            ProposalModel proposalModel,
            PayoffModel model,
            LossMaps losses,
            JumpEditor jumpEditor,
            Plots plots) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.model = model;
        this.losses = losses;
        this.jumpEditor = jumpEditor;
        this.plots = plots;
    }

    @FXML
    void initialize() {
        List.of(payoffMap, stageCurve).forEach(view -> view.attach(plots));
        choices.getChildren().add(0, model.newCostControl());
        Controls.list(counted, List.of(Counted.values()), Counted::title);
        counted.setValue(Counted.ALL);
        currentRun.onNewProblem(() -> surface = Optional.empty());
        OnScreen.onLeaving(page, () -> {
            model.stop();
            losses.cancel();
        });
        overlay.setOnAction(event -> losses.cancel());
        payoffMap
                .gestures()
                .setOnDrag((handle, na, y) ->
                        jumpEditor.dragWeights(na, currentRun.tuning().rule().uses("nb") ? y : 1));
        stageCurve.gestures().setOnDrag((handle, stages, y) -> {
            if (currentRun.tuning().rule().uses(Tuning.STAGES)) proposalModel.retune(JumpEditor.draggedStages(stages));
        });
    }

    @FXML
    void takeBest() {
        surface.ifPresent(found -> proposalModel
                .tunedParameter()
                .ifPresent(i -> proposalModel.adopt(currentRun
                        .tuning()
                        .with(jumpEditor.weights(i, found.bestNa(), found.bestNb()), currentRun.model()))));
    }

    @Override
    public void prepare(Lesson.Action action) {
        counted.setValue(action == Lesson.Action.PAYOFF_LATER ? Counted.LATER : Counted.ALL);
    }

    @Override
    public void refresh(Snapshot run) {
        ExcursionRule rule = currentRun.tuning().rule();
        showControls(rule);
        Optional<KnownModes> modes = model.modes().filter(unused -> !rule.learns());
        basis.setText(modes.map(found -> found.describe() + UNLIKE_BY_EYE).orElse(""));
        surface = Optional.empty();
        if (modes.isPresent()) {
            showMap(modes.get(), showCurve(modes.get()));
        } else {
            stageCurve.showMessage("");
            showNoMap(
                    model.modes().isEmpty()
                            ? model.whyNoModes()
                            : "The learned stage has no Na, Nb or stages to tune: it draws from its mixture, and steps locally if that is rejected."
                                    + " Pin it under “By eye” to compare it with another method.");
        }
        takeBest.setDisable(surface.isEmpty());
    }

    private void showControls(ExcursionRule rule) {
        List.of(counted, countedName).forEach(part -> Controls.show(part, rule.uses(Tuning.STAGES)));
        if (!counted.isVisible()) counted.setValue(Counted.ALL);
        Controls.show(overlay, rule.uses("nb"));
        Controls.show(takeBest, rule.uses("na"));
        takeBest.setText(rule.uses("nb") ? "Take the best Na and Nb" : "Take the best Na");
    }

    /** Returns the curve if it is that of the present tuning. */
    private Optional<StageCurve> showCurve(KnownModes modes) {
        Optional<PayoffModel.Newest<StageCurve>> newest = model.curve(modes);
        newest.ifPresentOrElse(
                curve -> stageCurve.show(new PayoffPlots.OverStages(
                        modes,
                        curve.value(),
                        curve.current(),
                        counted.getValue(),
                        currentRun.tuning().mostStages())),
                () -> stageCurve.showMessage(model.curvePlaceholder()));
        return newest.flatMap(PayoffModel.Newest::ifCurrent);
    }

    private void showMap(KnownModes modes, Optional<StageCurve> curve) {
        Tuning tuning = currentRun.tuning();
        if (proposalModel.tunedParameter().isEmpty() || !tuning.rule().uses("na")) {
            showNoMap(
                    !tuning.rule().uses("na")
                            ? "This method has no Na and Nb to map. The curve gives its payoff against the number of stages."
                            : "This tuning has no Na and Nb to map. “Tune for me” finds a 3-Gaussian jump, or choose one in the proposal panel.");
            return;
        }
        Jump.Triple jump = proposalModel.tunedJump().orElseThrow();
        Counted which = counted.getValue();
        Optional<PayoffModel.Newest<PayoffMap>> newest =
                model.map(modes, proposalModel.tunedParameter().getAsInt());
        Optional<PayoffPlots.Tolerable> paper =
                overlay.isSelected() && tuning.rule().uses("nb") && Losses.supports(jump)
                        ? tolerable(jump, tuning.stages())
                        : Optional.empty();
        newest.ifPresentOrElse(
                map -> payoffMap.show(
                        new PayoffPlots.OverWeights(modes, map.value(), map.current(), which, jump, paper)),
                () -> payoffMap.showMessage(model.mapPlaceholder()));
        Optional<PayoffMap> current = newest.flatMap(PayoffModel.Newest::ifCurrent);
        surface = current.map(map -> map.of(which)).filter(PayoffSurface::isKnown);
        reading.setText(model.reading(modes, current, curve, which));
    }

    private void showNoMap(String why) {
        model.stopMap();
        payoffMap.showMessage("");
        reading.setText(why);
    }

    private Optional<PayoffPlots.Tolerable> tolerable(Jump.Triple jump, int stages) {
        Optional<LossMap> cpe = losses.cpe(jump, stages);
        return losses.ap(jump, stages, ApMeasure.MEASURED)
                .filter(ap -> ap.getKey() == ApMeasure.MEASURED)
                .flatMap(ap ->
                        cpe.map(other -> new PayoffPlots.Tolerable(ap.getValue(), other, stages, losses.tolerance())));
    }
}
