package org.drexplorer.ui.explore;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.story.Moment;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.plot.TargetMaps;
import org.drexplorer.ui.view.Shared;
import org.drexplorer.ui.view.SteadyBox;
import org.drexplorer.ui.view.View;

/** The target with its chain and the excursion that is being replayed, without the rest of the Explore tab. */
@Shared
public final class LiveTarget implements View {
    private record Replayed(Snapshot run, Terrain terrain, Optional<Moment> moment) implements PlotContent {
        @Override
        public Figure figure() {
            return TargetFigure.of(run, terrain, moment.map(Overlay::of).orElseGet(() -> Overlay.ofChain(run)));
        }
    }

    private final FigureView plot = new FigureView();
    private final Label selection = new Label();
    private final VBox node = new SteadyBox();
    private final Replay replay = new Replay();
    private final TargetMaps maps;

    public LiveTarget(CurrentRun currentRun, BackgroundWork background, Plots plots) {
        maps = new TargetMaps(currentRun, background);
        currentRun.onNewRun(replay::clear);
        plot.setId("liveTarget");
        plot.setTitle("Target");
        plot.attach(plots);
        plot.setFocusTraversable(false);
        VBox.setVgrow(plot, Priority.ALWAYS);
        node.getChildren().setAll(plot, selection);
        node.getStyleClass().add("live-target");
        selection.getStyleClass().add("words");
        background.firstPicture().shown();
    }

    public Node node() {
        return node;
    }

    @Override
    public void refresh(Snapshot run) {
        double now = System.nanoTime() / 1e9;
        Optional<Moment> moment = replay.at(run, now).filter(unused -> !replay.isOver(now));
        selection.setText(Replay.selection(run));
        maps.get(run.model(), 1, run.point(), false, plot.zoom())
                .ifPresent(terrain -> plot.show(new Replayed(run, terrain, moment)));
    }
}
