package org.drexplorer.ui.explore;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.study.Chain;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.internal.Teaching;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Work;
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

    /** On a chain of its own, since the live one keeps its accepted excursions longer than the others. */
    private record CountTextbook(Scenario scenario) implements Work<Double> {
        private static final int COUNTED = 5000;

        @Override
        public void run(Consumer<Double> publish) {
            Chain chain = new Chain(scenario, 0);
            long textbook = Stream.generate(chain::step)
                    .limit(100L * COUNTED)
                    .flatMap(step -> Stream.ofNullable(step.excursion()))
                    .limit(COUNTED)
                    .filter(made -> Teaching.isTextbook(new RecordedExcursion(1, made, scenario.tuning())))
                    .count();
            publish.accept((double) textbook / COUNTED);
        }
    }

    private final CurrentRun currentRun;
    private final BackgroundValue<Double> textbook;
    private final FigureView plot = new FigureView();
    private final Label selection = new Label();
    private final VBox node = new SteadyBox();
    private final Replay replay = new Replay();
    private final TargetMaps maps;

    public LiveTarget(CurrentRun currentRun, BackgroundWork background, Plots plots) {
        this.currentRun = currentRun;
        textbook = background.perProblem();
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
        Optional<Moment> moment =
                replay.at(run, now, Teaching::isTextbook, any -> true).filter(unused -> !replay.isOver(now));
        textbook.request(new CountTextbook(currentRun.scenario().get()));
        selection.setText("Only jumps that succeed in this way are replayed."
                + textbook.value()
                        .map(share -> " About " + Math.round(100 * share)
                                + " in 100 do; most of the others fail, or are accepted at once.")
                        .orElse(""));
        maps.get(run.model(), 1, run.point(), false, plot.zoom())
                .ifPresent(terrain -> plot.show(new Replayed(run, terrain, moment)));
    }
}
