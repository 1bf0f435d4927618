package org.drexplorer.ui.explore;

import java.util.Arrays;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.ui.control.ColumnMenu;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.SliceFeed;
import org.drexplorer.ui.session.Latest;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;

/** The Explore tab: the target with the chain on it, the traces, and the alpha table being built. */
final class ExploreController implements View {
    private final Session session;
    private final SliceFeed feed;
    private final Latest<WorkedTable> table;
    private final Replay replay = new Replay();
    private final ColumnMenu columns = new ColumnMenu();

    @FXML
    private MenuButton traced;

    @FXML
    private CheckBox plain;

    @FXML
    private ToggleButton pickStart;

    @FXML
    private FigureView slices;

    @FXML
    private FigureView traces;

    @FXML
    private FigureView alphaTable;

    ExploreController(Session session) {
        this.session = session;
        feed = new SliceFeed(session);
        table = session.perRun();
    }

    @FXML
    void initialize() {
        List.of(slices, traces, alphaTable).forEach(view -> view.attach(session));
        slices.gestures().setOnPick(this::restartAt);
        session.onNewRun(() -> {
            replay.clear();
            traces.zoom().clear();
        });
        session.onNewProblem(() -> {
            slices.zoom().clear();
            Views.show(plain, session.model().hasProfile());
        });
        columns.attach(session, traced, true);
    }

    private void restartAt(String plot, double x, double y) {
        if (!pickStart.isSelected() || !plot.contains(",")) return;
        pickStart.setSelected(false);
        int[] axes =
                Arrays.stream(plot.split(",", -1)).mapToInt(Integer::parseInt).toArray();
        double[] point = session.snapshot().get().point().clone();
        point[axes[0]] = x;
        if (axes[1] >= 0) point[axes[1]] = y;
        Scenario scenario = session.again();
        boolean maximised = !plain.isSelected();
        session.jobs()
                .run(
                        "Restarting",
                        progress -> scenario.startingAt(scenario.model()
                                .newProfile()
                                .filter(profile -> maximised)
                                .map(profile -> profile.completed(point))
                                .orElse(point)),
                        session::askAndRestart);
    }

    @Override
    public void refresh(Snapshot run) {
        List<Integer> chosen = columns.chosen();
        traces.show(List.of(run, chosen), () -> Traces.of(run, chosen));
        feed.get(run.model(), 3, run.point(), !plain.isSelected(), slices.zoom())
                .ifPresentOrElse(
                        terrain -> slices.show(List.of(run, terrain), () -> TargetFigure.of(run, terrain)),
                        () -> slices.say("Mapping the target…"));
        double now = System.nanoTime() / 1e9;
        replay.choose(run, now)
                .ifPresentOrElse(
                        recorded -> showTable(recorded, now),
                        () -> alphaTable.say(
                                "The alpha table appears with the first excursion. “Next excursion” goes straight to it."));
    }

    private void showTable(RecordedExcursion recorded, double now) {
        table.want(List.of(recorded.step()), publish -> publish.accept(new WorkedTable(recorded.excursion())));
        table.value()
                .filter(worked -> worked.excursion().equals(recorded.excursion()))
                .ifPresent(worked -> {
                    Cell cursor = replay.cursor(worked.stages(), now);
                    alphaTable.show(List.of(worked, cursor), () -> AlphaFigure.of(recorded, worked, cursor));
                });
    }

    @Override
    public void hidden() {
        feed.cancel();
    }
}
