package org.drexplorer.ui.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.chain.SignalFigure;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Finding;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Showing;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;

/** The Signal tab: the data with the signal of the current sample, and the best fit along the main parameter. */
final class SignalController implements View {
    private final Session session;
    private final BackgroundValue<List<Scan>> scans;
    private final BackgroundValue<Map.Entry<List<Double>, Figure>> signal;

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

    SignalController(Session session) {
        this.session = session;
        scans = session.perProblem();
        found = session.perProblem();
        signal = session.perProblem();
    }

    @FXML
    private Node page;

    @FXML
    void initialize() {
        Showing.onLeaving(page, () -> {
            scans.cancel();
            found.cancel();
        });
        data.attach(session);
        profile.attach(session);
        session.onNewProblem(() -> {
            data.zoom().clear();
            profile.zoom().clear();
        });
    }

    @Override
    public void refresh(Snapshot run) {
        Model model = run.model();
        found.want(List.of(model), publish -> publish.accept(model.finding()));
        Optional<Finding> answer = found.value().orElse(Optional.empty());
        Views.show(finding, answer.isPresent());
        answer.ifPresent(said -> {
            headline.setText(said.headline());
            Views.say(
                    cautions,
                    String.join("\n", said.cautions())
                            .replace("target.harmonics", "harmonics (Run > Target settings)")
                            .replace("target.trend", "trend (Run > Target settings)"));
            details.setText(String.join(" ", said.details()));
        });
        double[] point = run.point();
        List<Double> where = Arrays.stream(point).boxed().toList();
        if (model.hasSignal()) {
            signal.follow(where, () -> Map.entry(where, SignalFigure.data(model, point, SignalFigure.CURRENT_SAMPLE)));
            signal.value()
                    .ifPresent(shown -> data.show(
                            List.of(shown),
                            shown::getValue,
                            () -> Recipe.of("window-signal").with(Viewpoint.THROUGH, shown.getKey())));
        }
        Map<String, Range> zoom = Map.copyOf(profile.zoom());
        scans.want(
                List.of(zoom), publish -> publish.accept(Activity.MAPS.during(() -> SignalFigure.scans(model, zoom))));
        scans.value()
                .ifPresentOrElse(
                        found -> profile.show(
                                List.of(found, where),
                                () -> SignalFigure.profiles(model, found, point, SignalFigure.CURRENT_SAMPLE),
                                () -> Recipe.of("window-profile").with(Viewpoint.THROUGH, where)),
                        () -> profile.say(scans.excuse("Finding the best fit at each value…")));
    }

    @Override
    public List<String> usualPlots() {
        return session.model().hasSignal() ? List.of() : List.of("profile");
    }
}
