package org.drexplorer.ui.proposal;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.targets.Variable;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.View;
import org.jspecify.annotations.Nullable;

/** The proposal panel: q_a and q_b with drag handles, and a slider with typed entry for each setting. */
final class ProposalController implements View {
    private static final List<String> KINDS = List.of("3-Gaussian", "Gaussian", "no jump");

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final SmallBar smallBar;
    private final ProposalHandles proposalHandles;
    private @Nullable SliderRows sliders;

    private boolean showing;

    @FXML
    private ComboBox<String> parameter;

    @FXML
    private ComboBox<String> kind;

    @FXML
    private FigureView proposalPlot;

    @FXML
    private VBox rows;

    @FXML
    private FigureView smallOutcomes;

    @FXML
    private Label coverage;

    @FXML
    private Label misfit;

    @FXML
    private VariantsController variantsController;

    ProposalController(
            CurrentRun currentRun, ProposalModel proposalModel, SmallBar smallBar, ProposalHandles proposalHandles) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.smallBar = smallBar;
        this.proposalHandles = proposalHandles;
    }

    @FXML
    void initialize() {
        proposalHandles.attach(proposalPlot);
        rows.sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) proposalModel.watchDrags(scene);
        });
        proposalModel
                .parameter()
                .addListener(
                        (property, before, now) -> parameter.getSelectionModel().select(now.intValue()));
        SliderRows made = new SliderRows(currentRun, proposalModel, rows, false);
        sliders = made;
        kind.getItems().setAll(KINDS);
        kind.setOnAction(event -> {
            if (showing) return;
            proposalModel.retuneOrExplain(JumpKeys.of(variable().name(), jumpOfKind(KINDS.indexOf(kind.getValue()))));
            Platform.runLater(this::showTuning);
        });
        parameter.setOnAction(event -> {
            proposalPlot.zoom().clear();
            proposalModel.parameter().set(index());
            if (!showing) showTuning();
        });
        currentRun.onNewProblem(() -> {
            showing = true;
            parameter
                    .getItems()
                    .setAll(currentRun.model().jumping().stream()
                            .map(Variable::name)
                            .toList());
            parameter
                    .getSelectionModel()
                    .select(currentRun.tuning().tripleIndex().orElse(0));
            proposalModel.parameter().set(index());
            made.forget();
            showTuning();
        });
        smallBar.attach(smallOutcomes);
        currentRun.tuningProperty().addListener((property, before, now) -> showTuning());
    }

    private int index() {
        return Math.max(0, parameter.getSelectionModel().getSelectedIndex());
    }

    private Variable variable() {
        return currentRun.model().jumping().get(index());
    }

    private Jump jump() {
        return currentRun.tuning().jumps().get(index());
    }

    /** The scenario's own jump if it is of this kind, and otherwise one of about the same length. */
    private Jump jumpOfKind(int wanted) {
        Jump first = currentRun.scenario().get().tuning().jumps().get(index());
        if (kindOf(first) == wanted) return first;
        double reach = jump() instanceof Jump.Moving moving
                ? moving.reach()
                : Numbers.round(5 * variable().step(), 2);
        return List.of(
                        new Jump.Triple(reach / 5, reach / 5, reach, 0.15, 0.95),
                        new Jump.Single(reach),
                        new Jump.None())
                .get(wanted);
    }

    private static int kindOf(Jump jump) {
        return jump instanceof Jump.Triple ? 0 : jump instanceof Jump.Single ? 1 : 2;
    }

    private void showTuning() {
        showing = true;
        kind.getSelectionModel().select(kindOf(jump()));
        Tuning tuning = currentRun.tuning();
        Controls.show(kind, !tuning.rule().learns());
        Optional<LearnedModes> learned =
                tuning.learned().filter(unused -> tuning.rule().learns());
        Controls.showText(coverage, learned.map(Learning::coverage).orElse(""));
        Controls.show(misfit, learned.filter(found -> !found.fits()).isPresent());
        showing = false;
        if (sliders != null) sliders.show(ProposalSliders.of(currentRun.model(), currentRun.tuning(), index()));
    }

    @Override
    public void refresh(Snapshot run) {
        smallBar.show(smallOutcomes);
        proposalHandles.show(proposalPlot);
        variantsController.refresh();
    }
}
