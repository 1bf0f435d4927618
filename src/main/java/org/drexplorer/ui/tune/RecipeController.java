package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TabPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;

/** The paper's way: the two loss maps with the present setting as a handle on each, above the advisor. */
final class RecipeController implements View {
    static final Set<Lesson.Action> ACTIONS = Set.of(Lesson.Action.READ_TARGET, Lesson.Action.ADVISE);

    private record Integrate() implements Work<double[][]> {
        @Override
        public void run(Consumer<double[][]> publish) {
            publish.accept(TheoryFigure.closedFormErrors());
        }
    }

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final LossMaps losses;
    private final JumpEditor jumpEditor;
    private final Plots plots;
    private final BackgroundValue<double[][]> errors;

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

    RecipeController(
            CurrentRun currentRun,
            ProposalModel proposalModel,
            LossMaps losses,
            JumpEditor jumpEditor,
            BackgroundWork background,
            Plots plots) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.losses = losses;
        this.jumpEditor = jumpEditor;
        this.plots = plots;
        errors = background.perWindow();
    }

    @FXML
    private Node page;

    @FXML
    void initialize() {
        OnScreen.onLeaving(page, this::stop);
        List.of(apMap, cpeMap, theory).forEach(view -> view.attach(plots));
        Controls.list(measure, List.of(ApMeasure.values()), ApMeasure::title);
        currentRun.onNewProblem(() -> measure.setValue(
                proposalModel.tunedJump().filter(Losses::ruledByRarePaths).isPresent()
                        ? ApMeasure.LEVEL_ACCEPTANCE
                        : ApMeasure.MEASURED));
        tolerance.setOnEntry(text -> losses.setTolerance(Entry.number(text, Losses.TOLERANCES)));
        apMap.gestures().setOnDrag((handle, na, nb) -> jumpEditor.dragWeights(na, nb));
        cpeMap.gestures()
                .setOnDrag((handle, stages, nb) -> proposalModel
                        .tunedParameter()
                        .ifPresent(i -> proposalModel.retune(JumpEditor.draggedStages(stages)
                                .with(
                                        JumpKeys.key(
                                                currentRun
                                                        .model()
                                                        .jumping()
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
        Optional<Jump.Triple> tuned = proposalModel.tunedJump().filter(Losses::supports);
        if (tuned.isEmpty()) {
            List.of(apMap, cpeMap, theory)
                    .forEach(view -> view.showMessage(
                            proposalModel.tunedJump().isEmpty() ? jumpEditor.noTriple() : Losses.UNSUPPORTED));
            return;
        }
        Jump.Triple jump = tuned.get();
        int stages = currentRun.tuning().stages();
        int parameter = proposalModel.tunedParameter().orElseThrow();
        losses.ap(jump, stages, measure.getValue())
                .ifPresent(
                        map -> apMap.show(new LossPlots.ApLoss(map.getValue(), map.getKey(), limit, parameter, jump)));
        losses.cpe(jump, stages)
                .ifPresent(map -> cpeMap.show(new LossPlots.CpeLoss(map, limit, parameter, jump, stages)));
        if (!advising) showTheory(parameter, jump);
    }

    private void showTheory(int parameter, Jump.Triple jump) {
        errors.request(new Integrate());
        errors.value()
                .ifPresentOrElse(
                        values -> theory.show(new LossPlots.Theory(values, currentRun.model(), parameter, jump)),
                        () -> theory.showMessage("Integrating…"));
    }

    private void stop() {
        losses.cancel();
        errors.cancel();
    }
}
