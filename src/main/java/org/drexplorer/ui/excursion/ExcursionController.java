package org.drexplorer.ui.excursion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.catalogue.ExcursionPage;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.method.WorkedSketch;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.ExcursionFilm;
import org.drexplorer.figure.table.PathFigure;
import org.drexplorer.figure.table.StageStrip;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotChoice;
import org.drexplorer.ui.plot.SliceFeed;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Showing;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The Excursion tab: one recorded excursion, or a sandbox, in three linked views; or the two flows in their place. */
final class ExcursionController implements View {
    /** An excursion with its table, and the target that it ran on. */
    private record Specimen(Model model, RecordedExcursion recorded, WorkedTable table, boolean placed) {
        boolean isSketched() {
            return Moment.atEnd(recorded).sketch().isPresent();
        }
    }

    private final Session session;
    private final SliceFeed feed;
    private final BackgroundValue<Specimen> specimen;
    private final Playhead playhead = new Playhead();
    private final ExcursionChoice choice = new ExcursionChoice();
    private @Nullable Specimen shown;
    private @Nullable Terrain ground;
    private @Nullable Sandbox placed;
    /** The sandbox's own tuning, when the open target is not a small one in one dimension. */
    private @Nullable Tuning borrowedTuning;

    private boolean showing;

    /** A lesson plays the sandbox when it first opens it, since the controls may be hidden. */
    private boolean playOnArrival;

    private boolean sandboxPlayed;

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

    ExcursionController(Session session) {
        this.session = session;
        feed = new SliceFeed(session);
        specimen = session.perRun();
    }

    @FXML
    void initialize() {
        List.of(path, table, worked, stageStrip).forEach(view -> view.attach(session));
        Views.list(recent, List.of(), recorded -> "step " + Numbers.count(recorded.step()) + ": " + recorded.outcome());
        recent.setOnShowing(event -> listRecent());
        recent.setOnAction(event -> {
            if (showing || recent.getValue() == null) return;
            choice.handled.set(true);
            choice.choose(recent.getValue());
        });
        // A box cannot take new items while it reports a choice of its own.
        choice.chosen.addListener((property, before, now) -> {
            if (!Objects.equals(now, recent.getValue())) listRecent();
        });
        sandbox.selectedProperty().bindBidirectional(choice.sandbox);
        flowsController.setOnBack(() -> chooseFlows(false));
        Showing.onLeaving(page, () -> {
            flowsChosen = false;
            choice.handled.set(false);
            feed.cancel();
        });
        sandbox.selectedProperty().addListener((property, before, on) -> openSandbox(on));
        play.selectedProperty().addListener((property, before, on) -> {
            play.setText(on ? "Pause" : "Play");
            if (on) choice.handled.set(true);
            if (on) playhead.play(System.nanoTime() / 1e9);
        });
        scrub.valueProperty().addListener((property, before, stage) -> {
            if (!showing) move(() -> playhead.toStage((int) Math.round(stage.doubleValue())));
        });
        tableZoom.visibleProperty().bind(tableZoom.disableProperty().not());
        tableZoom.valueProperty().addListener((property, before, now) -> zoomTable());
        table.gestures()
                .setOnPick((id, x, y) -> table.frames().stream()
                        .map(Frame::plot)
                        .filter(plot -> plot.id().equals(id))
                        .findFirst()
                        .map(plot -> AlphaFigure.cellAt(plot, x, y))
                        .ifPresent(cell -> move(() -> playhead.select(cell.i(), cell.j()))));
        stageStrip.gestures().setOnPick((id, stage, y) -> move(() -> playhead.select(0, (int) Math.round(stage))));
        path.gestures().setOnDrag((handle, x, y) -> {
            if (placed != null) placed = placed.moved(Integer.parseInt(handle), x);
        });
        session.onNewRun(() -> {
            shown = null;
            choice.handled.set(false);
            choice.choose(null);
            listRecent();
        });
        session.onNewProblem(() -> {
            path.zoom().clear();
            sandboxPlayed = false;
        });
    }

    private void listRecent() {
        RecordedExcursion chosen = choice.chosen.get();
        List<RecordedExcursion> listed =
                new ArrayList<>(session.snapshot().get().excursions());
        if (chosen != null && !listed.contains(chosen)) listed.add(0, chosen);
        Collections.reverse(listed);
        showing = true;
        recent.getItems().setAll(listed);
        recent.setValue(chosen);
        showing = false;
    }

    private void openSandbox(boolean on) {
        placed = null;
        borrowedTuning = null;
        path.zoom().clear();
        Model model = session.model();
        if (on && Sandbox.suits(model)) {
            placed = Sandbox.on(model, session.tuning());
        } else if (on) {
            session.jobs().run("Opening the sandbox", progress -> ScenarioFile.open("mountains"), scenario -> {
                if (!sandbox.isSelected()) return;
                borrowedTuning = scenario.tuning();
                placed = Sandbox.on(scenario.model(), scenario.tuning());
            });
        }
    }

    @Override
    public void act(Lesson.Action action) {
        if (action == Lesson.Action.SANDBOX) {
            playOnArrival = !sandboxPlayed;
            sandboxPlayed = true;
            sandbox.setSelected(true);
        }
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
        choice.waitingAfter.set(session.snapshot().get().steps());
        session.sampler().nextExcursion(true);
    }

    @FXML
    void exportFilm() {
        Specimen now = shown;
        Terrain terrain = ground;
        Snapshot run = session.snapshot().get();
        if (now == null || terrain == null) return;
        ExportDialog.ofFilm(
                session,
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
        move(() -> playhead.toStage(playhead.cursor().j() - 1));
    }

    @FXML
    void cellBack() {
        move(() -> playhead.moveTo(playhead.previous()));
    }

    @FXML
    void cellForward() {
        move(() -> playhead.moveTo(playhead.next()));
    }

    @FXML
    void stageForward() {
        move(() -> playhead.toStage(playhead.cursor().decided() + 1));
    }

    private void move(Runnable change) {
        choice.handled.set(true);
        play.setSelected(false);
        change.run();
        if (tableZoom.getValue() > 0) zoomTable();
    }

    /** From the whole table, at 0, to five rows around the selected cell, at 1. */
    private void zoomTable() {
        table.zoom().clear();
        if (tableZoom.getValue() == 0) return;
        double all = Math.max(5, playhead.cursor().j());
        double rows = all * Math.pow(5 / all, tableZoom.getValue());
        Range starts = new Range(0, all - rows);
        table.zoom()
                .put(
                        AlphaFigure.COLUMNS,
                        AlphaFigure.columnsFor(starts.clamp(playhead.focus().i() + 0.5 - rows / 2), rows));
        table.zoom()
                .put(
                        AlphaFigure.ROWS,
                        AlphaFigure.rowsFor(starts.clamp(playhead.focus().j() - 0.5 - rows / 2), rows));
    }

    @Override
    public void refresh(Snapshot run) {
        if (page.getItems().contains(flows)) flowsController.refresh(run);
        if (!page.getItems().contains(recordedPane)) return;
        choice.follow(run, recent.getItems());
        request(run.model());
        exportFilm.setDisable(shown == null || ground == null);
        specimen.value().ifPresentOrElse(this::show, () -> {
            path.say(
                    choice.waitingAfter.get() >= 0
                            ? "Waiting for an accepted excursion…"
                            : "No excursion yet. Press “Next excursion” or “Next accepted”, or try the sandbox.");
            table.say("The excursion's alpha table appears here.");
            stageStrip.say("");
            worked.say("Select a cell of the table to see it worked out.");
        });
    }

    private void request(Model model) {
        Sandbox points = placed;
        RecordedExcursion recorded = choice.chosen.get();
        if (points != null) {
            Tuning tuning = borrowedTuning != null ? borrowedTuning : session.tuning();
            if (!tuning.isReady()) return;
            Sandbox used = tuning.rule().learns()
                    ? new Sandbox(points.model(), points.points().subList(0, tuning.mostStages() + 1))
                    : points;
            specimen.want(List.of(points, tuning), publish -> {
                RecordedExcursion made = used.excursion(tuning);
                publish.accept(new Specimen(points.model(), made, new WorkedTable(made.excursion()), true));
            });
        } else if (recorded != null) {
            specimen.want(
                    List.of(recorded.step()),
                    publish -> publish.accept(
                            new Specimen(model, recorded, new WorkedTable(recorded.excursion()), false)));
        } else {
            specimen.clear();
        }
    }

    private void show(Specimen now) {
        showing = true;
        if (!now.equals(shown)
                && !(shown != null
                        && shown.placed()
                        && now.placed()
                        && shown.table().stages() == now.table().stages())) {
            play.setSelected(false);
            if (now.isSketched())
                playhead.loadBeats(Moment.atEnd(now.recorded()).beat() + 1);
            else
                playhead.load(
                        now.table().stages(),
                        now.placed()
                                ? now.table().stages()
                                : Moment.atEnd(now.recorded()).decidingStage());
            scrub.setMax(Math.max(2, playhead.stages()));
            tableZoom.setDisable(
                    now.isSketched() || now.recorded().tuning().rule().learns());
            tableZoom.setValue(0);
            table.zoom().clear();
        }
        shown = now;
        if (playOnArrival && now.placed()) {
            playOnArrival = false;
            play.setSelected(true);
        }
        if (play.isSelected()) playhead.advance(System.nanoTime() / 1e9);
        if (playhead.atEnd()) play.setSelected(false);
        if (!scrub.isValueChanging()) scrub.setValue(playhead.cursor().j());
        showing = false;
        ground = feed.get(now.model(), 1, now.recorded().excursion().origin().point(), true, path.zoom())
                .orElse(null);
        if (ground == null && now.model().outside().isPresent()) path.say(feed.excuse());
        if (now.isSketched())
            showSketch(
                    now.model(), Moment.atBeat(now.recorded(), playhead.cursor().j() - 1));
        else showTable(now, playhead.cursor(), playhead.focus());
    }

    private void showSketch(Model model, Moment moment) {
        Terrain terrain = ground;
        Function<String, Supplier<Recipe>> recipe = recipes(moment, Cell.FIRST, 1);
        if (terrain != null)
            path.show(
                    List.of(moment, terrain),
                    () -> SketchFigures.path(model, terrain, moment),
                    recipe.apply("window-path"));
        table.show(List.of(moment), () -> SketchFigures.words(moment), recipe.apply("window-table"));
        worked.show(List.of(moment), () -> new WorkedSketch(moment), recipe.apply("window-worked"));
        stageStrip.show(List.of(moment), () -> StageStrip.of(moment), recipe.apply("window-stages"));
    }

    private void showTable(Specimen now, Cell cursor, Cell focus) {
        double rows = playhead.rowsShown();
        Moment moment = new Moment(now.recorded(), cursor.j(), cursor.i(), 1);
        Function<String, Supplier<Recipe>> recipe = recipes(moment, focus, rows);
        table.show(
                List.of(now, cursor, focus, rows),
                () -> AlphaFigure.explored(moment, now.table(), focus, rows),
                recipe.apply("window-table"));
        stageStrip.show(List.of(moment), () -> StageStrip.of(moment), recipe.apply("window-stages"));
        worked.show(
                List.of(now, cursor, focus),
                () -> WorkedFigure.of(moment, now.table(), focus),
                recipe.apply("window-worked"));
        if (ground != null)
            path.show(
                    List.of(now, ground, cursor, focus),
                    new PathFigure(now.model(), ground, now.recorded(), cursor, focus, now.placed())::figure,
                    recipe.apply("window-path"));
    }

    /** A sandbox is an excursion of step 0, which only its points can bring back. */
    private static Function<String, Supplier<Recipe>> recipes(Moment moment, Cell focus, double rows) {
        return name -> () -> {
            Recipe recipe = Viewpoint.at(Recipe.of(name), moment)
                    .with(Viewpoint.FOCUS, focus)
                    .with(Viewpoint.ROWS, rows);
            return moment.recorded().step() > 0
                    ? recipe
                    : recipe.without(Viewpoint.EXCURSION)
                            .with(
                                    Viewpoint.SANDBOX,
                                    moment.excursion().path().stream()
                                            .map(state -> state.point()[0])
                                            .toList());
        };
    }
}
