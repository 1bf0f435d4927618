package org.drexplorer.ui.excursion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.catalogue.ExcursionPage;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.ExcursionFilm;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.story.Moment;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotChoice;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.plot.TargetMaps;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;
import org.jspecify.annotations.Nullable;

/** The Excursion tab: one recorded excursion, or a sandbox, in three linked views; or the two flows in their place. */
final class ExcursionController implements View {
    private final CurrentRun currentRun;
    private final SandboxModel sandboxModel;
    private final ExcursionChoice excursionChoice;
    private final Plots plots;
    private final ExportDialog exportDialog;
    private final TargetMaps maps;
    private final BackgroundValue<WorkedExcursion> workedExcursion;
    private final TableCursor tableCursor = new TableCursor();
    private @Nullable WorkedExcursion shown;
    private @Nullable Terrain targetMap;
    private boolean showing;

    /** Whether the user has asked for the two flows. A lesson asks by naming the plot. */
    private boolean flowsChosen;

    @FXML
    private SplitPane page;

    @FXML
    private Node recordedPane;

    @FXML
    private Node flows;

    @FXML
    private FlowsController flowsController;

    @FXML
    private ComboBox<RecordedExcursion> recent;

    @FXML
    private ToggleButton sandbox;

    @FXML
    private ToggleButton play;

    @FXML
    private Button exportFilm;

    @FXML
    private Label chosenBecause;

    @FXML
    private Slider scrub;

    @FXML
    private Slider tableZoom;

    @FXML
    private FigureView path;

    @FXML
    private FigureView table;

    @FXML
    private FigureView worked;

    @FXML
    private FigureView stageStrip;

    ExcursionController(
            CurrentRun currentRun,
            SandboxModel sandboxModel,
            ExcursionChoice excursionChoice,
            BackgroundWork background,
            Plots plots,
            ExportDialog exportDialog) {
        this.currentRun = currentRun;
        this.sandboxModel = sandboxModel;
        this.excursionChoice = excursionChoice;
        this.plots = plots;
        this.exportDialog = exportDialog;
        maps = new TargetMaps(currentRun, background);
        workedExcursion = background.perRun();
    }

    @FXML
    void initialize() {
        List.of(path, table, worked, stageStrip).forEach(view -> view.attach(plots));
        Controls.list(
                recent, List.of(), recorded -> "step " + Numbers.count(recorded.step()) + ": " + recorded.outcome());
        recent.setOnShowing(event -> listRecent());
        recent.setOnAction(event -> {
            if (showing || recent.getValue() == null) return;
            excursionChoice.heldByUser.set(true);
            excursionChoice.choose(recent.getValue());
        });
        // A box cannot take new items while it reports a choice of its own.
        excursionChoice.chosen.addListener((property, before, now) -> {
            if (!Objects.equals(now, recent.getValue())) listRecent();
        });
        sandbox.selectedProperty().bindBidirectional(sandboxModel.open());
        flowsController.setOnBack(() -> chooseFlows(false));
        OnScreen.onLeaving(page, () -> {
            flowsChosen = false;
            excursionChoice.heldByUser.set(false);
            maps.cancel();
        });
        sandbox.selectedProperty()
                .addListener((property, before, on) -> path.zoom().clear());
        play.selectedProperty().addListener((property, before, on) -> {
            play.setText(on ? "Pause" : "Play");
            if (on) excursionChoice.heldByUser.set(true);
            if (on) tableCursor.play(System.nanoTime() / 1e9);
        });
        scrub.valueProperty().addListener((property, before, stage) -> {
            if (!showing) move(() -> tableCursor.toStage((int) Math.round(stage.doubleValue())));
        });
        tableZoom.visibleProperty().bind(tableZoom.disableProperty().not());
        tableZoom.valueProperty().addListener((property, before, now) -> zoomTable());
        table.gestures()
                .setOnPick((id, x, y) -> table.frames().stream()
                        .map(Frame::plot)
                        .filter(plot -> plot.id().equals(id))
                        .findFirst()
                        .map(plot -> AlphaFigure.cellAt(plot, x, y))
                        .ifPresent(cell -> move(() -> tableCursor.select(cell.i(), cell.j()))));
        stageStrip.gestures().setOnPick((id, stage, y) -> move(() -> tableCursor.select(0, (int) Math.round(stage))));
        path.gestures().setOnDrag((handle, x, y) -> sandboxModel.move(Integer.parseInt(handle), x));
        currentRun.onNewRun(() -> {
            shown = null;
            excursionChoice.heldByUser.set(false);
            excursionChoice.choose(null);
            listRecent();
        });
        currentRun.onNewProblem(() -> path.zoom().clear());
    }

    private void listRecent() {
        RecordedExcursion chosen = excursionChoice.chosen.get();
        List<RecordedExcursion> listed =
                new ArrayList<>(currentRun.snapshot().get().excursions());
        if (chosen != null && !listed.contains(chosen)) listed.add(0, chosen);
        Collections.reverse(listed);
        showing = true;
        recent.getItems().setAll(listed);
        recent.setValue(chosen);
        showing = false;
    }

    @Override
    public void act(Lesson.Action action) {
        if (action == Lesson.Action.SANDBOX) sandboxModel.openForLesson();
        if (action == Lesson.Action.NEXT_ACCEPTED) nextAccepted();
    }

    @Override
    public void prepare(Lesson.Action action) {
        if (flowsChosen && (action == Lesson.Action.SANDBOX || action == Lesson.Action.NEXT_ACCEPTED))
            chooseFlows(false);
        flowsChosen = false;
    }

    @Override
    public List<String> usualPlots() {
        return flowsChosen ? List.of("flows") : List.of();
    }

    @FXML
    void openFlows() {
        chooseFlows(true);
    }

    private void chooseFlows(boolean chosen) {
        flowsChosen = chosen;
        PlotChoice.apply(page, usualPlots());
        // The button that had the focus has just left the screen.
        page.applyCss();
        page.layout();
        Node next = page.lookup(chosen ? "#exactRule" : "#openFlows");
        if (next != null) next.requestFocus();
    }

    @FXML
    void nextAccepted() {
        excursionChoice.waitingAfter.set(currentRun.snapshot().get().steps());
        currentRun.sampler().nextExcursion(true);
    }

    @FXML
    void exportFilm() {
        WorkedExcursion now = shown;
        Terrain terrain = targetMap;
        Snapshot run = currentRun.snapshot().get();
        if (now == null || terrain == null) return;
        exportDialog.ofFilm(
                () -> now.isSketched()
                        ? SketchFigures.film(
                                now.model(),
                                terrain,
                                now.recorded(),
                                run.scenario().withSteps(run.steps()))
                        : new ExcursionFilm(now.model(), terrain, now.recorded(), now.table())
                                .film(run.scenario().withSteps(run.steps())),
                new ExcursionPage(
                        now.model(), terrain, now.recorded(), run.scenario().withSteps(run.steps())));
    }

    @FXML
    void stageBack() {
        move(() -> tableCursor.toStage(tableCursor.builtTo().j() - 1));
    }

    @FXML
    void cellBack() {
        move(() -> tableCursor.moveTo(tableCursor.previous()));
    }

    @FXML
    void cellForward() {
        move(() -> tableCursor.moveTo(tableCursor.next()));
    }

    @FXML
    void stageForward() {
        move(() -> tableCursor.toStage(tableCursor.builtTo().decided() + 1));
    }

    private void move(Runnable change) {
        excursionChoice.heldByUser.set(true);
        play.setSelected(false);
        change.run();
        if (tableZoom.getValue() > 0) zoomTable();
    }

    /** From the whole table, at 0, to five rows around the selected cell, at 1. */
    private void zoomTable() {
        table.zoom().clear();
        if (tableZoom.getValue() == 0) return;
        double all = Math.max(5, tableCursor.builtTo().j());
        double rows = all * Math.pow(5 / all, tableZoom.getValue());
        Range starts = new Range(0, all - rows);
        table.zoom()
                .put(
                        AlphaFigure.COLUMNS,
                        AlphaFigure.columnsFor(starts.clamp(tableCursor.focus().i() + 0.5 - rows / 2), rows));
        table.zoom()
                .put(
                        AlphaFigure.ROWS,
                        AlphaFigure.rowsFor(starts.clamp(tableCursor.focus().j() - 0.5 - rows / 2), rows));
    }

    @Override
    public void refresh(Snapshot run) {
        if (page.getItems().contains(flows)) flowsController.refresh(run);
        if (!page.getItems().contains(recordedPane)) return;
        excursionChoice.follow(run, recent.getItems());
        request(run);
        chosenBecause.setText(excursionChoice.reason(run));
        exportFilm.setDisable(shown == null || targetMap == null);
        workedExcursion.value().ifPresentOrElse(this::show, () -> {
            path.showMessage(
                    run.tuning().probability() == 0
                            ? "There are no excursions while p is 0. Raise it, or try the sandbox."
                            : excursionChoice.waitingAfter.get() >= 0
                                    ? "Waiting for an accepted excursion…"
                                    : "No excursion yet. Press “Next excursion” or “Next accepted”, or try the sandbox.");
            table.showMessage("The excursion's alpha table appears here.");
            stageStrip.showMessage("");
            worked.showMessage("Select a cell of the table to see it worked out.");
        });
    }

    private void request(Snapshot run) {
        Sandbox points = sandboxModel.points().orElse(null);
        RecordedExcursion recorded = excursionChoice.chosen.get();
        if (points != null) {
            Tuning tuning = sandboxModel.tuning();
            if (!tuning.isReady()) return;
            workedExcursion.request(new WorkedExcursion.OfSandbox(points, tuning));
        } else if (recorded != null) {
            workedExcursion.request(new WorkedExcursion.OfRun(recorded, new Uncompared<>(run)));
        } else {
            workedExcursion.clear();
        }
    }

    private void show(WorkedExcursion now) {
        showing = true;
        if (!now.equals(shown)
                && !(shown != null
                        && shown.placed()
                        && now.placed()
                        && shown.table().stages() == now.table().stages())) {
            play.setSelected(false);
            if (now.isSketched())
                tableCursor.loadBeats(Moment.atEnd(now.recorded()).beat() + 1);
            else
                tableCursor.load(
                        now.table().stages(),
                        now.placed()
                                ? now.table().stages()
                                : Moment.atEnd(now.recorded()).decidingStage());
            scrub.setMax(Math.max(2, tableCursor.stages()));
            tableZoom.setDisable(
                    now.isSketched() || now.recorded().tuning().rule().learns());
            tableZoom.setValue(0);
            table.zoom().clear();
        }
        shown = now;
        if (now.placed() && sandboxModel.takePlayRequest()) play.setSelected(true);
        if (play.isSelected()) tableCursor.advance(System.nanoTime() / 1e9);
        if (tableCursor.atEnd()) play.setSelected(false);
        if (!scrub.isValueChanging()) scrub.setValue(tableCursor.builtTo().j());
        showing = false;
        targetMap = maps.get(now.model(), 1, now.recorded().excursion().origin().point(), true, path.zoom())
                .orElse(null);
        if (targetMap == null && now.model().outside().isPresent()) path.showMessage(maps.placeholder());
        Cell cursor = tableCursor.builtTo();
        ExcursionPlots.Position at = now.isSketched()
                ? new ExcursionPlots.Position(now, Moment.atBeat(now.recorded(), cursor.j() - 1), Cell.FIRST, 1)
                : new ExcursionPlots.Position(
                        now,
                        new Moment(now.recorded(), cursor.j(), cursor.i(), 1),
                        tableCursor.focus(),
                        tableCursor.rowsShown());
        table.show(new ExcursionPlots.AlphaCells(at));
        stageStrip.show(new ExcursionPlots.Stages(at));
        worked.show(new ExcursionPlots.ChosenCell(at));
        if (targetMap != null) path.show(new ExcursionPlots.PathOnTarget(at, targetMap));
    }
}
