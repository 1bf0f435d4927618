package org.drexplorer.ui.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.tuning.NaPayoff;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.method.ExcursionRule;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffReading;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.targets.Settings;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.model.ModeSearches;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;
import org.jspecify.annotations.Nullable;

/** The payoff map and the stage curve, which start by themselves and follow the settings, with a sentence on both, and the pins. */
final class PayoffController implements View {
    /** What the sentence was written from. */
    private record Read(PayoffMap map, StageCurve curve, Counted counted, Optional<ChainCheck> check) {}

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final ModeSearches searches;
    private final LossMaps losses;
    private final Pins pins;
    private final CostChoice cost;
    private final JumpEditor jumpEditor;
    private final Plots plots;
    private final Measurement<PayoffMap> maps;
    private final Measurement<StageCurve> curves;
    private final BestCheck check;
    private Optional<PayoffSurface> surface = Optional.empty();
    private @Nullable Read read;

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
    private FigureView pinned;

    @FXML
    private Button unpin;

    @FXML
    private HBox choices;

    PayoffController(
            CurrentRun currentRun,
            ProposalModel proposalModel,
            ModeSearches searches,
            LossMaps losses,
            Pins pins,
            CostChoice cost,
            JumpEditor jumpEditor,
            BackgroundWork background,
            Plots plots) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.searches = searches;
        this.losses = losses;
        this.pins = pins;
        this.cost = cost;
        this.jumpEditor = jumpEditor;
        this.plots = plots;
        maps = background.measurement(Activity.PAYOFF);
        curves = background.measurement(Activity.PAYOFF);
        check = new BestCheck(background);
    }

    @FXML
    void initialize() {
        List.of(payoffMap, stageCurve, pinned).forEach(view -> view.attach(plots));
        choices.getChildren().add(0, cost.newControl("payoffCost"));
        Controls.list(counted, List.of(Counted.values()), Counted::title);
        counted.setValue(Counted.ALL);
        OnScreen.onLeaving(page, this::stop);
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
                .ifPresent(i -> proposalModel.adopt(weighted(i, found.bestNa(), found.bestNb()))));
    }

    @FXML
    void pin() {
        pins.add(currentRun.tuning());
    }

    @FXML
    void unpin() {
        pins.clear();
    }

    private Tuning weighted(int parameter, double na, double nb) {
        return currentRun.tuning().with(jumpEditor.weights(parameter, na, nb), currentRun.model());
    }

    /** The settings that an excursion depends on: all but how often one is made, and a mixture that it does not use. */
    static Map<String, Settings.Entry> ofExcursion(Tuning tuning, String... leftOut) {
        return tuning.settings()
                .without(key -> key.endsWith(".probability")
                        || (LearnedKeys.owns(key) && !tuning.rule().learns())
                        || List.of(leftOut).contains(key))
                .entries();
    }

    private Map<String, Settings.Entry> behindMap(Tuning tuning, int parameter) {
        String name = currentRun.model().variables().get(parameter).name();
        return ofExcursion(tuning, JumpKeys.key(name, "na"), JumpKeys.key(name, "nb"));
    }

    @Override
    public void prepare(Lesson.Action action) {
        counted.setValue(action == Lesson.Action.PAYOFF_LATER ? Counted.LATER : Counted.ALL);
    }

    @Override
    public void refresh(Snapshot run) {
        showControls(currentRun.tuning().rule());
        Optional<KnownModes> found = searches.modes();
        basis.setText(
                found.filter(KnownModes::hasChoice).map(KnownModes::describe).orElse(""));
        surface = Optional.empty();
        Optional<StageCurve> current = Optional.empty();
        if (found.filter(KnownModes::hasChoice).isEmpty()) {
            showReading(found.map(KnownModes::describe).orElseGet(searches::placeholder));
            payoffMap.showMessage("");
            stageCurve.showMessage("");
        } else if (currentRun.tuning().rule().learns()) {
            current = showLearned(found.get());
        } else {
            current = showCurve(found.get());
            showMap(found.get(), current);
        }
        takeBest.setDisable(surface.isEmpty());
        unpin.setDisable(pins.isEmpty());
        if (found.filter(KnownModes::hasChoice).isPresent()) showPins(found.get(), current);
        else pinned.showMessage("");
    }

    private void showControls(ExcursionRule rule) {
        List.of(counted, countedName).forEach(part -> Controls.show(part, rule.uses(Tuning.STAGES)));
        if (!counted.isVisible()) counted.setValue(Counted.ALL);
        Controls.show(overlay, rule.uses("nb"));
        Controls.show(takeBest, rule.uses("na"));
        takeBest.setText(rule.uses("nb") ? "Take the best Na and Nb" : "Take the best Na");
    }

    /** The curve is measured only for the bar of the present tuning. */
    private Optional<StageCurve> showLearned(KnownModes modes) {
        maps.cancel();
        check.cancel();
        payoffMap.showMessage("");
        stageCurve.showMessage("");
        showReading(
                "The learned stage has no Na, Nb or stages to tune: it draws from its mixture, and steps locally if that is rejected."
                        + " Pin it to compare its payoff with another method's, which you choose in the proposal panel.");
        return Pins.canBeMeasured(currentRun.tuning()) ? newestCurve(modes).filter(this::isCurrent) : Optional.empty();
    }

    private void showPins(KnownModes modes, Optional<StageCurve> curve) {
        List<PinnedFigure.Row> rows = new ArrayList<>(pins.rows(modes));
        rows.add(new PinnedFigure.Row(
                "Now",
                currentRun.tuning(),
                curve.map(found -> found.current(Counted.ALL)).orElse(Rate.UNKNOWN),
                curve.map(found -> found.current(Counted.LATER)).orElse(Rate.UNKNOWN)));
        pinned.show(new PayoffPlots.PinnedBars(modes, rows, cost.get()));
    }

    private Optional<StageCurve> newestCurve(KnownModes modes) {
        Tuning tuning = currentRun.tuning();
        return curves.of(
                new PayoffPlots.MeasureCurve(modes, ofExcursion(tuning), new Uncompared<>(tuning), cost.get()));
    }

    private boolean isCurrent(StageCurve curve) {
        return curve.cost().equals(cost.get()) && ofExcursion(curve.tuning()).equals(ofExcursion(currentRun.tuning()));
    }

    private boolean isCurrent(PayoffMap map, int parameter) {
        return map.cost().equals(cost.get())
                && behindMap(map.tuning(), parameter).equals(behindMap(currentRun.tuning(), parameter));
    }

    /** Returns the curve if it is that of the present tuning. */
    private Optional<StageCurve> showCurve(KnownModes modes) {
        Tuning tuning = currentRun.tuning();
        Counted which = counted.getValue();
        Optional<StageCurve> newest = newestCurve(modes);
        newest.ifPresentOrElse(
                curve -> stageCurve.show(
                        new PayoffPlots.OverStages(modes, curve, isCurrent(curve), which, tuning.mostStages())),
                () -> stageCurve.showMessage(curves.placeholder("Measuring…")));
        return newest.filter(this::isCurrent);
    }

    private void showMap(KnownModes modes, Optional<StageCurve> curve) {
        Tuning tuning = currentRun.tuning();
        if (proposalModel.tunedParameter().isEmpty() || !tuning.rule().uses("na")) {
            maps.cancel();
            check.cancel();
            payoffMap.showMessage("");
            showReading(
                    !tuning.rule().uses("na")
                            ? "This method has no Na and Nb to map. The curve gives its payoff against the number of stages."
                            : "This tuning has no Na and Nb to map. “Tune for me” finds a 3-Gaussian jump, or choose one in the proposal panel.");
            return;
        }
        int parameter = proposalModel.tunedParameter().getAsInt();
        Jump.Triple jump = proposalModel.tunedJump().orElseThrow();
        Counted which = counted.getValue();
        Optional<PayoffMap> newest = maps.of(new PayoffPlots.MeasureMap(
                modes, behindMap(tuning, parameter), new Uncompared<>(tuning), parameter, cost.get()));
        Optional<PayoffPlots.Tolerable> paper =
                overlay.isSelected() && tuning.rule().uses("nb") && Losses.supports(jump)
                        ? tolerable(jump, tuning.stages())
                        : Optional.empty();
        newest.ifPresentOrElse(
                map -> payoffMap.show(
                        new PayoffPlots.OverWeights(modes, map, isCurrent(map, parameter), which, jump, paper)),
                () -> payoffMap.showMessage(maps.placeholder("Measuring…")));
        Optional<PayoffMap> current = newest.filter(map -> isCurrent(map, parameter));
        surface = current.map(map -> map.of(which)).filter(PayoffSurface::isKnown);
        Optional<ChainCheck> checked = current.flatMap(map -> check.of(modes, tuning, map, which));
        if (current.isEmpty()) {
            check.cancel();
            showReading(maps.placeholder("Measuring these settings…"));
        } else if (curve.isPresent() && !new Read(current.get(), curve.get(), which, checked).equals(read)) {
            read = new Read(current.get(), curve.get(), which, checked);
            reading.setText((tuning.rule().uses("nb")
                            ? PayoffReading.of(modes, current.get(), curve.get(), which, checked)
                            : NaPayoff.reading(modes, current.get(), which, jump.na())
                                    + checked.map(found -> " " + found.text()).orElse(""))
                    + (!tuning.rule().isExact() ? " This is measured with Eq. 4, not with the naive retry." : ""));
        }
    }

    private Optional<PayoffPlots.Tolerable> tolerable(Jump.Triple jump, int stages) {
        Optional<LossMap> cpe = losses.cpe(jump, stages);
        return losses.ap(jump, stages, ApMeasure.MEASURED)
                .filter(ap -> ap.getKey() == ApMeasure.MEASURED)
                .flatMap(ap ->
                        cpe.map(other -> new PayoffPlots.Tolerable(ap.getValue(), other, stages, losses.tolerance())));
    }

    private void showReading(String text) {
        read = null;
        reading.setText(text);
    }

    private void stop() {
        maps.cancel();
        curves.cancel();
        losses.cancel();
        check.cancel();
        pins.cancel();
        searches.cancelModes();
    }
}
