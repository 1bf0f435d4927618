package org.drexplorer.ui.proposal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.jspecify.annotations.Nullable;

/** The proposal panel: q_a and q_b with drag handles, and a slider with typed entry for each setting. */
final class ProposalController implements View {
    private static final List<String> KINDS = List.of("3-Gaussian", "Gaussian", "no jump");

    private final Session session;
    private final Map<String, SliderEntry> entries = new LinkedHashMap<>();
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

    ProposalController(Session session) {
        this.session = session;
    }

    @FXML
    void initialize() {
        proposalPlot.attach(session);
        proposalPlot.gestures().setOnDrag((handle, x, y) -> {
            if (jump() instanceof Jump.Moving moving)
                session.retune(Settings.of(
                        JumpKeys.key(variable().name(), handle), ProposalPlot.dragged(moving, handle, x, y)));
        });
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
            entries.clear();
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
        showing = false;
        Tuning tuning = session.tuning();
        List<Axis> knobs = Knobs.of(session.model(), tuning, index());
        if (!knobs.stream().map(Axis::key).toList().equals(List.copyOf(entries.keySet()))) {
            entries.clear();
            for (Axis knob : knobs) {
                String id = knob.key().replaceFirst("^[^.]*\\.", "").replace(".jump.", "_");
                entries.put(
                        knob.key(),
                        new SliderEntry(
                                id,
                                knob,
                                knob.key().equals(Tuning.STAGES),
                                text -> session.retune(Settings.of(knob.key(), text))));
            }
            rows.getChildren().setAll(entries.values());
        }
        entries.forEach((key, entry) ->
                entry.show(((Number) tuning.settings().value(key).orElseThrow()).doubleValue()));
    }

    @Override
    public void refresh(Snapshot run) {
        Quantity quantity = variable().quantity();
        Tuning tuning = session.tuning();
        if (readout != null) readout.refresh(tuning, session.tunedParameter());
        int index = index();
        proposalPlot.show(List.of(quantity, tuning, index), () -> ProposalPlot.of(quantity, tuning, index));
    }
}
