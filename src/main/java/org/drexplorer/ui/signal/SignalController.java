package org.drexplorer.ui.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.chain.SignalFigure;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Finding;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;

/** The Signal tab: the data with the signal of the current sample, and the best fit along the main parameter. */
final class SignalController implements View {
    private record Find(Model model) implements Work<Optional<Finding>> {
        @Override
        public void run(Consumer<Optional<Finding>> publish) {
            publish.accept(model.finding());
        }
    }

    private record FitSignal(Model model, List<Double> point) implements Work<Signal> {
        @Override
        public void run(Consumer<Signal> publish) {
            publish.accept(new Signal(point, SignalFigure.data(model, array(point), SignalFigure.CURRENT_SAMPLE)));
        }
    }

    private record ScanProfiles(Model model, Map<String, Range> zoom) implements Work<List<Scan>> {
        @Override
        public void run(Consumer<List<Scan>> publish) {
            publish.accept(Activity.MAPS.during(() -> SignalFigure.scans(model, zoom)));
        }
    }

    private record Signal(List<Double> point, Figure figure) implements PlotContent {
        @Override
        public Recipe recipe() {
            return NamedPlot.SIGNAL.inWindow().with(Viewpoint.THROUGH, point);
        }
    }

    private record Profiles(Model model, List<Scan> scans, List<Double> point) implements PlotContent {
        @Override
        public Figure figure() {
            return SignalFigure.profiles(model, scans, array(point), SignalFigure.CURRENT_SAMPLE);
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.PROFILE.inWindow().with(Viewpoint.THROUGH, point);
        }
    }

    private final CurrentRun currentRun;
    private final Plots plots;
    private final BackgroundValue<List<Scan>> scans;
    private final BackgroundValue<Signal> signal;

    private final BackgroundValue<Optional<Finding>> found;

    @FXML
    private VBox finding;

    @FXML
    private Label headline;

    @FXML
    private Label cautions;

    @FXML
    private Label details;

    @FXML
    private FigureView data;

    @FXML
    private FigureView profile;

    SignalController(CurrentRun currentRun, BackgroundWork background, Plots plots) {
        this.currentRun = currentRun;
        this.plots = plots;
        scans = background.perProblem();
        found = background.perProblem();
        signal = background.perProblem();
    }

    @FXML
    private Node page;

    @FXML
    void initialize() {
        OnScreen.onLeaving(page, () -> {
            scans.cancel();
            found.cancel();
        });
        data.attach(plots);
        profile.attach(plots);
        currentRun.onNewProblem(() -> {
            data.zoom().clear();
            profile.zoom().clear();
        });
    }

    @Override
    public void refresh(Snapshot run) {
        Model model = run.model();
        found.request(new Find(model));
        Optional<Finding> answer = found.value().orElse(Optional.empty());
        Controls.show(finding, answer.isPresent());
        answer.ifPresent(said -> {
            headline.setText(said.headline());
            Controls.showText(
                    cautions,
                    String.join("\n", said.cautions())
                            .replace("target.harmonics", "harmonics (Run > Target settings)")
                            .replace("target.trend", "trend (Run > Target settings)"));
            details.setText(String.join(" ", said.details()));
        });
        List<Double> point = Arrays.stream(run.point()).boxed().toList();
        if (model.hasSignal()) {
            signal.follow(new FitSignal(model, point));
            signal.value().ifPresent(data::show);
        }
        scans.request(new ScanProfiles(model, Map.copyOf(profile.zoom())));
        scans.value()
                .ifPresentOrElse(
                        found -> profile.show(new Profiles(model, found, point)),
                        () -> profile.showMessage(scans.placeholder("Finding the best fit at each value…")));
    }

    @Override
    public List<String> usualPlots() {
        return currentRun.model().hasSignal() ? List.of() : List.of("profile");
    }

    private static double[] array(List<Double> point) {
        return point.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
