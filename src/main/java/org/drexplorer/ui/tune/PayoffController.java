package org.drexplorer.ui.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.NaPayoff;
import org.drexplorer.figure.tuning.PayoffFigure;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.method.ExcursionRule;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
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
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;

/** The payoff map and the stage curve, which start by themselves and follow the settings, with a sentence on both, and the pins. */
final class PayoffController implements View {
    private static final long MAP_EVALUATIONS = 30_000_000;
    private static final long CURVE_EVALUATIONS = 6_000_000;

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
    private List<?> read = List.of();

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
        CostMeasure measure = cost.get();
        List<PinnedFigure.Row> rows = new ArrayList<>(pins.rows(modes));
        rows.add(new PinnedFigure.Row(
                "Now",
                currentRun.tuning(),
                curve.map(found -> found.current(Counted.ALL)).orElse(Rate.UNKNOWN),
                curve.map(found -> found.current(Counted.LATER)).orElse(Rate.UNKNOWN)));
        pinned.setAccessibleText(
                rows.stream().map(row -> row.describe(currentRun.model())).collect(Collectors.joining("\n")));
        pinned.show(
                List.of(rows, measure),
                () -> PinnedFigure.of(modes, rows, measure),
                () -> Viewpoint.with(Recipe.of("window-pinned"), rows).with(Viewpoint.COST, measure.word()));
    }

    private Optional<StageCurve> newestCurve(KnownModes modes) {
        Tuning tuning = currentRun.tuning();
        CostMeasure measure = cost.get();
        return curves.of(
                List.of(modes, ofExcursion(tuning), measure),
                publish -> StageCurve.measure(
                        modes, tuning, measure, Payoff.affordable(modes.model(), CURVE_EVALUATIONS), publish));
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
                        List.of(curve, which, tuning.mostStages()),
                        () -> PayoffFigure.curve(modes, curve, which, tuning.mostStages()),
                        () -> recipe(
                                "window-stage-curve",
                                which,
                                Payoff.affordable(modes.model(), CURVE_EVALUATIONS),
                                curve.evaluations(),
                                isCurrent(curve))),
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
        CostMeasure measure = cost.get();
        Optional<PayoffMap> newest = maps.of(
                List.of(modes, behindMap(tuning, parameter), measure),
                publish -> PayoffMap.measure(
                        modes, tuning, parameter, measure, Payoff.affordable(modes.model(), MAP_EVALUATIONS), publish));
        List<LossMap> paper = overlay.isSelected() && tuning.rule().uses("nb") && Losses.supports(jump)
                ? lossMaps(jump, tuning.stages())
                : List.of();
        double limit = losses.tolerance();
        newest.ifPresentOrElse(
                map -> payoffMap.show(
                        List.of(map, which, jump, paper),
                        () -> PayoffFigure.map(
                                modes,
                                map,
                                which,
                                jump,
                                Optional.of(paper)
                                        .filter(both -> both.size() == 2)
                                        .map(both -> LossFigure.tolerable(
                                                both.get(0), both.get(1), tuning.stages(), limit))),
                        () -> recipe(
                                        "window-payoff",
                                        which,
                                        Payoff.affordable(modes.model(), MAP_EVALUATIONS),
                                        map.evaluations(),
                                        isCurrent(map, parameter))
                                .with(Viewpoint.PARAMETER, parameter)
                                .with(Viewpoint.TOLERANCE, limit)
                                .only(key -> paper.size() == 2 || !key.equals(Viewpoint.TOLERANCE))),
                () -> payoffMap.showMessage(maps.placeholder("Measuring…")));
        Optional<PayoffMap> current = newest.filter(map -> isCurrent(map, parameter));
        surface = current.map(map -> map.of(which)).filter(PayoffSurface::isKnown);
        Optional<ChainCheck> checked = current.flatMap(map -> check.of(modes, tuning, map, which));
        if (current.isEmpty()) {
            check.cancel();
            showReading(maps.placeholder("Measuring these settings…"));
        } else if (curve.isPresent() && !read.equals(List.of(current, curve, which, checked))) {
            read = List.of(current, curve, which, checked);
            reading.setText((tuning.rule().uses("nb")
                            ? PayoffReading.of(modes, current.get(), curve.get(), which, checked)
                            : NaPayoff.reading(modes, current.get(), which, jump.na())
                                    + checked.map(found -> " " + found.text()).orElse(""))
                    + (!tuning.rule().isExact() ? " This is measured with Eq. 4, not with the naive retry." : ""));
        }
    }

    /** A measurement of earlier settings, which stays on show until the next is ready, cannot be drawn again. */
    private Recipe recipe(String name, Counted which, long budget, long spent, boolean current) {
        return Recipe.of(current ? name : "")
                .with(Recipe.COST, cost.get().word())
                .with(Viewpoint.COUNTED, which)
                .with(Viewpoint.BUDGET, budget)
                .with(Viewpoint.EVALUATIONS, spent);
    }

    private List<LossMap> lossMaps(Jump.Triple jump, int stages) {
        return Stream.of(
                        losses.ap(jump, stages, ApMeasure.MEASURED)
                                .filter(map -> map.getKey() == ApMeasure.MEASURED)
                                .map(Map.Entry::getValue),
                        losses.cpe(jump, stages))
                .flatMap(Optional::stream)
                .toList();
    }

    private void showReading(String text) {
        read = List.of();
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
