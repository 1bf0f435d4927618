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
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The proposal panel: q_a and q_b with drag handles, and a slider with typed entry for each setting. */
final class ProposalController implements View {
    private static final List<String> KINDS = List.of("3-Gaussian", "Gaussian", "no jump");

    private final Session session;
    private @Nullable KnobRows knobs;
    private @Nullable LossReadout readout;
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
    private Label loss;

    @FXML
    private Label lossWarning;

    @FXML
    private Label coverage;

    @FXML
    private Label misfit;

    @FXML
    private VariantsController variantsController;

    ProposalController(Session session) {
        this.session = session;
    }

    @FXML
    void initialize() {
        ProposalHandles.attach(session, proposalPlot);
        KnobRows made = new KnobRows(session, rows, false);
        knobs = made;
        kind.getItems().setAll(KINDS);
        kind.setOnAction(event -> {
            if (showing) return;
            session.retuneOrExplain(JumpKeys.of(variable().name(), jumpOfKind(KINDS.indexOf(kind.getValue()))));
            Platform.runLater(this::showTuning);
        });
        parameter.setOnAction(event -> {
            proposalPlot.zoom().clear();
            session.parameter().set(index());
            if (!showing) showTuning();
        });
        session.onNewProblem(() -> {
            showing = true;
            parameter
                    .getItems()
                    .setAll(session.model().variables().stream()
                            .map(Variable::name)
                            .toList());
            parameter.getSelectionModel().select(session.tuning().tripleIndex().orElse(0));
            session.parameter().set(index());
            made.forget();
            showTuning();
        });
        readout = new LossReadout(session, loss, lossWarning);
        session.retunes().tuning().addListener((property, before, now) -> showTuning());
    }

    private int index() {
        return Math.max(0, parameter.getSelectionModel().getSelectedIndex());
    }

    private Variable variable() {
        return session.model().variables().get(index());
    }

    private Jump jump() {
        return session.tuning().jumps().get(index());
    }

    /** The scenario's own jump if it is of this kind, and otherwise one of about the same length. */
    private Jump jumpOfKind(int wanted) {
        Jump first = session.scenario().get().tuning().jumps().get(index());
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
        Tuning tuning = session.tuning();
        Views.show(kind, !tuning.rule().learns());
        Optional<LearnedModes> learned =
                tuning.learned().filter(unused -> tuning.rule().learns());
        Views.say(coverage, learned.map(Learning::coverage).orElse(""));
        Views.show(misfit, learned.filter(found -> !found.fits()).isPresent());
        showing = false;
        if (knobs != null) knobs.show(Knobs.of(session.model(), session.tuning(), index()));
    }

    @Override
    public void refresh(Snapshot run) {
        if (readout != null) readout.refresh(session.tuning(), session.tunedParameter());
        ProposalHandles.show(session, proposalPlot);
        variantsController.refresh();
    }
}
