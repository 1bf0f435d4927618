package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.tuning.internal.ByEye;
import org.drexplorer.figure.tuning.internal.ExampleRows;
import org.drexplorer.figure.tuning.internal.Headline;
import org.drexplorer.figure.tuning.internal.OverModes;
import org.drexplorer.figure.tuning.internal.Strips;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.OutcomeModel;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;
import org.jspecify.annotations.Nullable;

/** The page "By eye": the outcomes of the excursions, with the handles and strips that retune them. */
final class ByEyeController implements View {
    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final OutcomeModel outcomes;
    private final ByEyeModel model;
    private final Pins pins;
    private final Plots plots;
    private Optional<ByEye> picture = Optional.empty();
    private @Nullable KnownModes listed;
    private boolean showing;

    @FXML
    private Node page;

    @FXML
    private Node tuningPane;

    @FXML
    private ComboBox<Integer> fromMode;

    @FXML
    private Label alongName;

    @FXML
    private ComboBox<String> along;

    @FXML
    private Button usePapers;

    @FXML
    private Button replayOne;

    @FXML
    private MenuButton restore;

    @FXML
    private FigureView outcomesPlot;

    @FXML
    private ExampleController exampleController;

    ByEyeController(
            CurrentRun currentRun,
            ProposalModel proposalModel,
            OutcomeModel outcomes,
            ByEyeModel model,
            Pins pins,
            Plots plots) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.outcomes = outcomes;
        this.model = model;
        this.pins = pins;
        this.plots = plots;
    }

    @FXML
    void initialize() {
        outcomesPlot.attach(plots);
        outcomesPlot.gestures().setSliders(Strips.ALL);
        outcomesPlot.gestures().setOnDrag(this::drag);
        outcomesPlot.gestures().setOnPick(this::pick);
        OnScreen.onLeaving(page, model::stop);
        // A drag does not wait for the next frame.
        currentRun
                .tuningProperty()
                .addListener((property, before, now) -> Platform.runLater(() -> {
                    if (OnScreen.of(page).getValue() && picture.isPresent()) showPicture();
                }));
        currentRun.onNewProblem(() -> {
            picture = Optional.empty();
            showing = true;
            along.getItems().clear();
            fromMode.getItems().clear();
            showing = false;
        });
        fromMode.setOnAction(event -> {
            if (showing || fromMode.getValue() == null) return;
            outcomes.choose(fromMode.getValue());
            outcomesPlot.zoom().clear();
        });
        along.setOnAction(event -> {
            int chosen = along.getSelectionModel().getSelectedIndex();
            if (!showing && chosen >= 0) proposalModel.parameter().set(chosen);
        });
        pins.all().addListener((InvalidationListener) change -> listPins());
        listPins();
        exampleController.open().addListener((property, before, open) -> {
            tuningPane.setVisible(!open);
            if (!open) outcomesPlot.requestFocus();
        });
    }

    private void listPins() {
        restore.getItems().clear();
        for (Pins.Pin pin : pins.all()) addItem("Restore " + pin.name(), () -> proposalModel.adopt(pin.tuning()));
        addItem("Clear the pins", pins::clear);
        restore.setDisable(pins.all().isEmpty());
    }

    private void addItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        restore.getItems().add(item);
    }

    private void drag(String handle, double x, double y) {
        if (picture.isEmpty()) return;
        OverModes over = picture.get().jump();
        Model target = currentRun.model();
        if (Strips.ALL.contains(handle)) {
            picture.get()
                    .strips()
                    .filter(strips -> strips.pool().plan().parameter().equals(outcomes.weighted()))
                    .ifPresent(strips -> proposalModel.retune(
                            handle.equals(Strips.STAGES)
                                    ? JumpEditor.draggedStages(x)
                                    : strips.draggedWeight(handle, x)));
        } else if (currentRun.tuning().jumps().get(over.variable()) instanceof Jump.Moving jump
                && (jump instanceof Jump.Single) == handle.equals("sigma")) {
            double offset = x - over.origin().centre(over.variable());
            proposalModel.retune(Settings.of(
                    JumpKeys.key(target.jumping().get(over.variable()).name(), handle),
                    ProposalPlot.dragged(jump, handle, offset, y)));
        }
    }

    private void pick(String plot, double x, double y) {
        if (plot.equals(Headline.PINS) && y >= 0 && y < pins.all().size())
            proposalModel.adopt(pins.all().get((int) y).tuning());
        if (plot.equals(ExampleRows.PLOT)) replay((int) Math.max(0, y));
    }

    private void replay(int row) {
        if (outcomesPlot.onScreen() instanceof ByEye shown
                && shown.headline().current()
                && row < shown.examples().size()) exampleController.play(shown, row);
    }

    @FXML
    void replayOne() {
        replay(0);
    }

    @FXML
    void pin() {
        pins.add(currentRun.tuning());
    }

    @FXML
    void usePapers() {
        outcomes.origin().ifPresent(origin -> {
            Tuning papers = model.papers(origin);
            proposalModel.adopt(papers);
            papers.tripleIndex().ifPresent(proposalModel.parameter()::set);
        });
    }

    private void showPicture() {
        Optional<ByEyeModel.Shown> shown = model.shown();
        picture = shown.map(ByEyeModel.Shown::picture);
        shown.ifPresentOrElse(outcomesPlot::show, () -> outcomesPlot.showMessage(outcomes.placeholder()));
    }

    @Override
    public void refresh(Snapshot run) {
        showPicture();
        showChoices();
        Controls.show(
                usePapers, outcomes.weighted().isEmpty() && outcomes.origin().isPresent());
        replayOne.setDisable(picture.filter(
                        now -> now.headline().current() && !now.examples().isEmpty())
                .isEmpty());
        exampleController.refresh(run);
    }

    private void showChoices() {
        showing = true;
        KnownModes modes = outcomes.modes().orElse(null);
        if (!Objects.equals(modes, listed)) {
            listed = modes;
            fromMode.setValue(null);
            fromMode.getItems().clear();
            if (modes != null)
                Controls.list(
                        fromMode,
                        IntStream.range(0, modes.count()).boxed().toList(),
                        mode -> NamedModes.nameOf(mode) + ": " + modes.place(mode));
        }
        fromMode.setDisable(modes == null);
        outcomes.origin().ifPresent(origin -> fromMode.setValue(origin.mode()));
        List<String> names =
                currentRun.model().jumping().stream().map(Variable::name).toList();
        if (!names.equals(along.getItems())) along.getItems().setAll(names);
        along.getSelectionModel().select(proposalModel.parameter().get());
        List.of(alongName, along).forEach(part -> Controls.show(part, names.size() > 1));
        showing = false;
    }
}
