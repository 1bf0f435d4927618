package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TabPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Settings;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Latest;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;

/** The Tune tab: the two loss maps with the present setting as a handle on each, above the tuning tools. */
final class TuneController implements View {
    static final String NO_TRIPLE = "This needs a 3-Gaussian jump. Give a parameter one in the proposal panel.";

    private final Session session;
    private final Latest<Map.Entry<ApMeasure, LossMap>> ap;
    private final Latest<LossMap> cpe;
    private final Latest<double[][]> errors;
    private double bearable = Losses.DEFAULT_TOLERANCE;

    @FXML
    private ComboBox<ApMeasure> measure;

    @FXML
    private Entry tolerance;

    @FXML
    private Button undo;

    @FXML
    private FigureView apMap;

    @FXML
    private FigureView cpeMap;

    @FXML
    private TabPane pages;

    @FXML
    private View realityController;

    @FXML
    private AdvisorController advisorController;

    @FXML
    private View measuredController;

    @FXML
    private FigureView theory;

    TuneController(Session session) {
        this.session = session;
        ap = session.lasting();
        cpe = session.lasting();
        errors = session.lasting();
    }

    @FXML
    void initialize() {
        List.of(apMap, cpeMap, theory).forEach(view -> view.attach(session));
        Views.list(measure, List.of(ApMeasure.values()), ApMeasure::title);
        session.onNewProblem(() -> measure.setValue(
                session.tunedJump().filter(Losses::ruledByRarePaths).isPresent()
                        ? ApMeasure.LEVEL_ACCEPTANCE
                        : ApMeasure.MEASURED));
        tolerance.show(Numbers.plain(bearable, 6));
        tolerance.setOnEntry(text -> {
            bearable = Entry.number(text, Losses.TOLERANCES);
            tolerance.show(Numbers.plain(bearable, 6));
        });
        advisorController.setTolerance(() -> bearable);
        undo.disableProperty().bind(session.retunes().nothingToUndo());
        apMap.gestures()
                .setOnDrag((handle, na, nb) -> session.tunedParameter()
                        .ifPresent(i -> session.retune(
                                JumpKeys.weights(name(i), SliderEntry.roundWeight(na), SliderEntry.roundWeight(nb)))));
        cpeMap.gestures()
                .setOnDrag((handle, stages, nb) -> session.tunedParameter()
                        .ifPresent(i ->
                                session.retune(Settings.of(JumpKeys.key(name(i), "nb"), SliderEntry.roundWeight(nb))
                                        .with(Tuning.STAGES, (long) new Range(1, Tuning.MAX_STAGES)
                                                .clamp(Numbers.round(Math.rint(stages), 2))))));
    }

    private String name(int parameter) {
        return session.model().variables().get(parameter).name();
    }

    @FXML
    void undo() {
        session.retunes().undo();
    }

    @Override
    public void act(Lesson.Action action) {
        pages.getSelectionModel().select(action == Lesson.Action.RESTART ? 0 : 1);
        advisorController.act(action);
    }

    @Override
    public void refresh(Snapshot run) {
        Optional<Jump.Triple> tuned = session.tunedJump().filter(Losses::supports);
        int page = pages.getSelectionModel().getSelectedIndex();
        if (page < 3)
            List.of(realityController, advisorController, measuredController)
                    .get(page)
                    .refresh(run);
        if (tuned.isEmpty()) {
            List.of(apMap, cpeMap, theory)
                    .forEach(view -> view.say(session.tunedJump().isEmpty() ? NO_TRIPLE : Losses.UNSUPPORTED));
            return;
        }
        Jump.Triple jump = tuned.get();
        showMaps(jump, session.tuning().stages(), measure.getValue(), bearable);
        if (page == 3) {
            Quantity quantity = session.model()
                    .variables()
                    .get(session.tunedParameter().orElseThrow())
                    .quantity();
            errors.want(List.of(true), publish -> publish.accept(TheoryFigure.closedFormErrors()));
            errors.value()
                    .ifPresentOrElse(
                            values -> theory.show(
                                    List.of(jump, quantity),
                                    () -> Split.row(List.of(
                                            TheoryFigure.validity(values, jump), TheoryFigure.shift(jump, quantity)))),
                            () -> theory.say("Integrating…"));
        }
    }

    private void showMaps(Jump.Triple jump, int stages, ApMeasure wanted, double limit) {
        // Na and Nb are the maps' own axes, so moving them needs no new map.
        Jump.Triple shape = jump.withWeights(0, 0);
        ap.want(
                List.of(shape, stages, wanted, limit),
                publish -> LossMap.ap(shape, stages, wanted, limit, map -> publish.accept(Map.entry(wanted, map))));
        cpe.want(List.of(shape, Math.max(2000, stages), limit), publish -> LossMap.cpe(shape, stages, limit, publish));
        ap.value()
                .ifPresent(map -> apMap.show(
                        List.of(map, jump, limit), () -> LossFigure.ap(map.getValue(), map.getKey(), limit, jump)));
        cpe.value()
                .ifPresent(map ->
                        cpeMap.show(List.of(map, jump, stages, limit), () -> LossFigure.cpe(map, limit, jump, stages)));
    }

    @Override
    public void hidden() {
        List.of(ap, cpe, errors).forEach(Latest::cancel);
    }
}
