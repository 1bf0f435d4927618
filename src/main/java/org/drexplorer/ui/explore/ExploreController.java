package org.drexplorer.ui.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import org.drexplorer.figure.chain.MixtureMarks;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.targets.formula.DeclaredModel;
import org.drexplorer.ui.control.ColumnMenu;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.plot.TargetMaps;
import org.drexplorer.ui.proposal.ProposalHandles;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;

/** The Explore tab: one excursion played on the target, the strip and the alpha table at once, beside the live traces. */
final class ExploreController implements View {

    /** The button goes round this many of the heaviest secondary modes. */
    private static final int SECONDARY_MODES = 5;

    /** At start-up, so many frames are drawn before other work may take the processor. */
    private static final int FRAMES_ALONE = 5;

    private final CurrentRun currentRun;
    private final ExploreModel exploreModel;
    private final ModeEditor editor;
    private final Appearance appearance;
    private final BackgroundWork background;
    private final Jobs jobs;
    private final Plots plots;
    private final ProposalHandles proposalHandles;
    private final TargetMaps maps;
    private final ColumnMenu columns = new ColumnMenu();
    private Optional<Terrain> terrain = Optional.empty();
    private boolean closedIn;
    private int restarts;
    private long framesDrawn;
    private String nextCaption = "";

    @FXML
    private Node page;

    @FXML
    private MenuButton traced;

    @FXML
    private CheckBox plain;

    @FXML
    private CheckBox outlined;

    @FXML
    private ToggleButton editModes;

    @FXML
    private Button restartInSecondaryMode;

    @FXML
    private ToggleButton pickStart;

    @FXML
    private Label caption;

    @FXML
    private Label selection;

    @FXML
    private FigureView slices;

    @FXML
    private FigureView shownProposal;

    @FXML
    private FigureView traces;

    @FXML
    private FigureView strip;

    @FXML
    private FigureView alphaTable;

    ExploreController(
            CurrentRun currentRun,
            ExploreModel exploreModel,
            ModeEditor editor,
            Appearance appearance,
            BackgroundWork background,
            Jobs jobs,
            Plots plots,
            ProposalHandles proposalHandles) {
        this.currentRun = currentRun;
        this.exploreModel = exploreModel;
        this.editor = editor;
        this.appearance = appearance;
        this.background = background;
        this.jobs = jobs;
        this.plots = plots;
        this.proposalHandles = proposalHandles;
        maps = new TargetMaps(currentRun, background);
    }

    @FXML
    void initialize() {
        List.of(slices, traces, strip, alphaTable).forEach(view -> view.attach(plots));
        together().forEach(FigureView::waitForOthers);
        proposalHandles.attach(shownProposal);
        slices.gestures().setOnPick(this::pick);
        slices.gestures().setOnDrag(editor::drag);
        slices.gestures().setOnTap(editor::tap);
        editModes.setOnAction(event -> {
            if (!editModes.isSelected()) return;
            editModes.setSelected(false);
            currentRun.unsaved().confirmDiscard(() -> {
                pickStart.setSelected(false);
                editModes.setSelected(true);
            });
        });
        currentRun.onNewRun(
                () -> List.of(traces, strip).forEach(view -> view.zoom().clear()));
        currentRun.onNewProblem(() -> {
            Model model = currentRun.model();
            closedIn = false;
            if (!editor.isRestarting()) editModes.setSelected(false);
            if (!editModes.isSelected()) {
                slices.zoom().clear();
                terrain = Optional.empty();
            }
            Controls.show(plain, model.hasProfile());
            Controls.show(editModes, model.movableModes().isPresent());
        });
        columns.attach(currentRun, traced, true);
        OnScreen.onLeaving(page, () -> {
            together().forEach(FigureView::reveal);
            maps.cancel();
        });
    }

    /** The views of the excursion, which change in the same frame as each other and as the caption. */
    private List<FigureView> together() {
        return List.of(slices, strip, alphaTable);
    }

    private void pick(String plot, double x, double y) {
        if (!plot.contains(",")) return;
        if (pickStart.isSelected()) restartAt(plot, x, y);
        else if (editModes.isSelected()) editor.add(x, y);
    }

    private void restartAt(String plot, double x, double y) {
        pickStart.setSelected(false);
        int[] axes =
                Arrays.stream(plot.split(",", -1)).mapToInt(Integer::parseInt).toArray();
        double[] point = currentRun.snapshot().get().point().clone();
        point[axes[0]] = x;
        if (axes[1] >= 0) point[axes[1]] = y;
        Model model = currentRun.model();
        boolean maximised = !plain.isSelected() && model.hasProfile();
        restartFrom(() -> maximised ? model.completed(point) : point);
    }

    /** Each press takes the next mode, so that the same seed gives another chain. */
    @FXML
    void restartInSecondaryMode() {
        exploreModel.modes().filter(modes -> modes.count() > 1).ifPresent(modes -> {
            int mode = 1 + restarts++ % Math.min(SECONDARY_MODES, modes.count() - 1);
            restartFrom(() -> modes.start(mode));
        });
    }

    private void restartFrom(Supplier<double[]> point) {
        Scenario scenario = currentRun.restartScenario();
        jobs.run("Restarting", progress -> scenario.startingAt(point.get()), currentRun::askAndRestart);
    }

    @Override
    public void refresh(Snapshot latest) {
        double now = System.nanoTime() / 1e9;
        editor.apply(now);
        if (together().stream().anyMatch(FigureView::isDrawing)) return;
        together().forEach(FigureView::reveal);
        caption.setText(nextCaption);
        if (!slices.frames().isEmpty() && ++framesDrawn >= FRAMES_ALONE)
            background.firstPicture().shown();
        Snapshot run = currentRun.snapshot().get();
        ExploreModel.Shown current = exploreModel.at(run, now);
        Optional<MovableModes> movable = editor.modes().filter(unused -> editModes.isSelected());
        nextCaption = movable.isPresent()
                ? "Drag a mode to move it, and " + (run.point().length == 1 ? "up or down" : "the handle on its ring")
                        + " to reweight it. Click an empty spot to add one, and a cross to remove one."
                : current.caption();
        selection.setText(Replay.selection(run));
        Controls.show(
                selection,
                !appearance.presenting().get()
                        && (run.counts().excursions() > 0 || run.tuning().probability() > 0));
        restartInSecondaryMode.setDisable(
                exploreModel.modes().filter(modes -> modes.count() > 1).isEmpty());
        Controls.show(outlined, run.tuning().mixture().isPresent());
        proposalHandles.show(shownProposal);
        closeIn(run);
        showTarget(run, current, movable);
        // A projector has room for one trace, unless the presenter has picked others.
        List<Integer> chosen = appearance.presenting().get()
                        && columns.chosen().equals(run.model().featured())
                ? columns.chosen().subList(0, 1)
                : columns.chosen();
        Optional<Long> played = current.moment()
                .filter(unused -> current.playing())
                .map(moment -> moment.recorded().step());
        traces.show(new ExplorePlots.LiveTraces(run, chosen, played));
        current.moment().ifPresentOrElse(moment -> showExcursion(moment, current.table()), () -> {
            strip.showMessage("Each stage of an excursion appears here, higher where it is more likely.");
            alphaTable.showMessage(
                    "The alpha table appears with the first excursion. “Next excursion” goes straight to it.");
        });
    }

    /** A user's bounds can be thousands of times wider than the modes, so the view goes to those once they are learned. */
    private void closeIn(Snapshot run) {
        if (closedIn
                || !(run.model() instanceof DeclaredModel)
                || run.tuning().learned().isEmpty()) return;
        closedIn = true;
        if (slices.zoom().isEmpty())
            slices.zoom()
                    .putAll(MixtureMarks.closeUps(
                            run.model(), run.tuning().learned().get().mixture()));
    }

    private void showTarget(Snapshot run, ExploreModel.Shown current, Optional<MovableModes> movable) {
        // While a mode is dragged, the last map stays until the next is ready.
        terrain = maps.get(run.model(), 3, current.point(), !plain.isSelected(), slices.zoom())
                .or(() -> terrain);
        terrain.ifPresentOrElse(
                found -> slices.show(
                        new ExplorePlots.Slices(current, found, !plain.isSelected(), movable, outlined.isSelected())),
                () -> slices.showMessage(maps.placeholder()));
    }

    private void showExcursion(Moment moment, Optional<WorkedTable> table) {
        strip.show(new ExplorePlots.Stages(moment));
        if (moment.sketch().isPresent()) alphaTable.show(new ExplorePlots.Factors(moment));
        else table.ifPresent(worked -> alphaTable.show(new ExplorePlots.NewestRows(moment, worked)));
    }
}
