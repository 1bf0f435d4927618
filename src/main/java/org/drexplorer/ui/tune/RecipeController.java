package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TabPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Quantity;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Showing;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;

/** The paper's way: the two loss maps with the present setting as a handle on each, above the advisor. */
final class RecipeController implements View {
    static final Set<Lesson.Action> ACTIONS = Set.of(Lesson.Action.READ_TARGET, Lesson.Action.ADVISE);

    private final Session session;
    private final BackgroundValue<double[][]> errors;
    private LossMaps losses;

    @FXML
    private ComboBox<ApMeasure> measure;

    @FXML
    private Entry tolerance;

    @FXML
    private FigureView apMap;

    @FXML
    private FigureView cpeMap;

    @FXML
    private TabPane tools;

    @FXML
    private AdvisorController advisorController;

    @FXML
    private FigureView theory;

    RecipeController(Session session) {
        this.session = session;
        errors = session.lasting();
        losses = new LossMaps(session);
    }

    void connect(LossMaps shared) {
        losses = shared;
    }

    @FXML
    private Node page;

    @FXML
    void initialize() {
        Showing.onLeaving(page, this::stop);
        List.of(apMap, cpeMap, theory).forEach(view -> view.attach(session));
        Views.list(measure, List.of(ApMeasure.values()), ApMeasure::title);
        session.onNewProblem(() -> measure.setValue(
                session.tunedJump().filter(Losses::ruledByRarePaths).isPresent()
                        ? ApMeasure.LEVEL_ACCEPTANCE
                        : ApMeasure.MEASURED));
        tolerance.setOnEntry(text -> losses.setTolerance(Entry.number(text, Losses.TOLERANCES)));
        advisorController.setTolerance(() -> losses.tolerance());
        apMap.gestures().setOnDrag((handle, na, nb) -> TuneController.dragWeights(session, na, nb));
        cpeMap.gestures()
                .setOnDrag((handle, stages, nb) -> session.tunedParameter()
                        .ifPresent(i -> session.retune(TuneController.draggedStages(stages)
                                .with(
                                        JumpKeys.key(
                                                session.model()
                                                        .variables()
                                                        .get(i)
                                                        .name(),
                                                "nb"),
                                        SliderEntry.roundWeight(nb)))));
    }

    @Override
    public void act(Lesson.Action action) {
        tools.getSelectionModel().selectFirst();
        advisorController.act(action);
    }

    @Override
    public void refresh(Snapshot run) {
        double limit = losses.tolerance();
        tolerance.show(Numbers.plain(limit, 6));
        boolean advising = tools.getSelectionModel().getSelectedIndex() == 0;
        if (advising) advisorController.refresh(run);
        Optional<Jump.Triple> tuned = session.tunedJump().filter(Losses::supports);
        if (tuned.isEmpty()) {
            List.of(apMap, cpeMap, theory)
                    .forEach(view -> view.say(
                            session.tunedJump().isEmpty() ? TuneController.noTriple(session) : Losses.UNSUPPORTED));
            return;
        }
        Jump.Triple jump = tuned.get();
        int stages = session.tuning().stages();
        Recipe recipe = Recipe.NONE
                .with(Viewpoint.PARAMETER, session.tunedParameter().orElseThrow())
                .with(Viewpoint.TOLERANCE, limit);
        losses.ap(jump, stages, measure.getValue())
                .ifPresent(map -> apMap.show(
                        List.of(map, jump, limit),
                        () -> LossFigure.ap(map.getValue(), map.getKey(), limit, jump),
                        () -> recipe.named("window-ap-loss").with(Viewpoint.MEASURE, map.getKey())));
        losses.cpe(jump, stages)
                .ifPresent(map -> cpeMap.show(
                        List.of(map, jump, stages, limit),
                        () -> LossFigure.cpe(map, limit, jump, stages),
                        () -> recipe.named("window-cpe-loss")));
        if (!advising) showTheory(jump, recipe.named("window-theory"));
    }

    private void showTheory(Jump.Triple jump, Recipe recipe) {
        Quantity quantity = session.model()
                .variables()
                .get(session.tunedParameter().orElseThrow())
                .quantity();
        errors.want(List.of(true), publish -> publish.accept(TheoryFigure.closedFormErrors()));
        errors.value()
                .ifPresentOrElse(
                        values -> theory.show(
                                List.of(jump, quantity), () -> TheoryFigure.both(values, jump, quantity), () -> recipe),
                        () -> theory.say("Integrating…"));
    }

    private void stop() {
        losses.cancel();
        errors.cancel();
    }
}
