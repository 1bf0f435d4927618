package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.PayoffFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffReading;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.targets.Settings;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Measurement;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Showing;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;

/** The payoff map and the stage curve, which start by themselves and follow the settings, with a sentence on both. */
final class PayoffController implements View {
    private static final long MAP_EVALUATIONS = 30_000_000;
    private static final long CURVE_EVALUATIONS = 6_000_000;

    private final Session session;
    private final Measurement<PayoffMap> maps;
    private final Measurement<StageCurve> curves;
    private LossMaps losses;
    private Optional<PayoffSurface> surface = Optional.empty();
    private List<?> read = List.of();

    @FXML
    private Node page;

    @FXML
    private ComboBox<Counted> counted;

    @FXML
    private CheckBox overlay;

    @FXML
    private Button takeBest;

    @FXML
    private Label reading;

    @FXML
    private Label basis;

    @FXML
    private FigureView payoffMap;

    @FXML
    private FigureView stageCurve;

    @FXML
    private SearchController searchController;

    PayoffController(Session session) {
        this.session = session;
        maps = new Measurement<>(session, Activity.PAYOFF);
        curves = new Measurement<>(session, Activity.PAYOFF);
        losses = new LossMaps(session);
    }

    void connect(LossMaps shared) {
        losses = shared;
    }

    @FXML
    void initialize() {
        List.of(payoffMap, stageCurve).forEach(view -> view.attach(session));
        Views.list(counted, List.of(Counted.values()), Counted::title);
        counted.setValue(Counted.ALL);
        Showing.onLeaving(page, this::stop);
        overlay.setOnAction(event -> losses.cancel());
        payoffMap.gestures().setOnDrag((handle, na, nb) -> TuneController.dragWeights(session, na, nb));
        stageCurve.gestures().setOnDrag((handle, stages, y) -> {
            if (session.tuning().rule().uses(Tuning.STAGES)) session.retune(TuneController.draggedStages(stages));
        });
    }

    @FXML
    void takeBest() {
        surface.ifPresent(found ->
                session.tunedParameter().ifPresent(i -> session.adopt(weighted(i, found.bestNa(), found.bestNb()))));
    }

    private Tuning weighted(int parameter, double na, double nb) {
        return session.tuning()
                .with(
                        JumpKeys.weights(
                                session.model().variables().get(parameter).name(), na, nb),
                        session.model());
    }

    /** The settings that an excursion depends on: all but how often one is made. */
    static Map<String, Settings.Entry> ofExcursion(Tuning tuning, String... leftOut) {
        return tuning.settings()
                .without(key -> key.endsWith(".probability") || List.of(leftOut).contains(key))
                .entries();
    }

    private Map<String, Settings.Entry> behindMap(Tuning tuning, int parameter) {
        String name = session.model().variables().get(parameter).name();
        return ofExcursion(tuning, JumpKeys.key(name, "na"), JumpKeys.key(name, "nb"));
    }

    @Override
    public void prepare(Lesson.Action action) {
        counted.setValue(action == Lesson.Action.PAYOFF_LATER ? Counted.LATER : Counted.ALL);
    }

    @Override
    public void refresh(Snapshot run) {
        Optional<KnownModes> found = session.searches().modes();
        basis.setText(
                found.filter(KnownModes::hasChoice).map(KnownModes::describe).orElse(""));
        surface = Optional.empty();
        Optional<StageCurve> current = Optional.empty();
        if (found.filter(KnownModes::hasChoice).isEmpty()) {
            say(found.map(KnownModes::describe).orElseGet(session.searches()::excuse));
            payoffMap.say("");
            stageCurve.say("");
        } else if (searchController.isSearching()) {
            // The search needs the cores.
            maps.cancel();
            curves.cancel();
        } else {
            current = showCurve(found.get());
            showMap(found.get(), current);
        }
        takeBest.setDisable(surface.isEmpty());
        searchController.refresh(found.filter(KnownModes::hasChoice), current);
    }

    /** Returns the curve if it is that of the present tuning. */
    private Optional<StageCurve> showCurve(KnownModes modes) {
        Tuning tuning = session.tuning();
        Counted which = counted.getValue();
        Optional<StageCurve> newest = curves.of(
                List.of(modes, ofExcursion(tuning)),
                publish -> StageCurve.measure(
                        modes, tuning, Payoff.affordable(modes.model(), CURVE_EVALUATIONS), publish));
        newest.ifPresentOrElse(
                curve -> stageCurve.show(
                        List.of(curve, which, tuning.mostStages()),
                        () -> PayoffFigure.curve(modes, curve, which, tuning.mostStages()),
                        () -> recipe(
                                "window-stage-curve",
                                which,
                                Payoff.affordable(modes.model(), CURVE_EVALUATIONS),
                                curve.evaluations(),
                                ofExcursion(curve.tuning()).equals(ofExcursion(tuning)))),
                () -> stageCurve.say(curves.excuse("Measuring…")));
        return newest.filter(curve -> ofExcursion(curve.tuning()).equals(ofExcursion(tuning)));
    }

    private void showMap(KnownModes modes, Optional<StageCurve> curve) {
        Tuning tuning = session.tuning();
        if (session.tunedParameter().isEmpty() || !tuning.rule().uses("na")) {
            maps.cancel();
            payoffMap.say("");
            say(
                    "This tuning has no Na and Nb to map. “Tune for me” finds a 3-Gaussian jump, or choose one in the proposal panel.");
            return;
        }
        int parameter = session.tunedParameter().getAsInt();
        Jump.Triple jump = session.tunedJump().orElseThrow();
        Counted which = counted.getValue();
        Optional<PayoffMap> newest = maps.of(
                List.of(modes, behindMap(tuning, parameter)),
                publish -> PayoffMap.measure(
                        modes, tuning, parameter, Payoff.affordable(modes.model(), MAP_EVALUATIONS), publish));
        List<LossMap> paper = overlay.isSelected() && tuning.rule().uses("nb") && Losses.supports(jump)
                ? lossMaps(jump, tuning.stages())
                : List.of();
        double limit = losses.tolerance();
        newest.ifPresentOrElse(
                map -> payoffMap.show(
                        List.of(map, which, jump, paper),
                        () -> PayoffFigure.map(
                                modes,
                                map,
                                which,
                                jump,
                                Optional.of(paper)
                                        .filter(both -> both.size() == 2)
                                        .map(both -> LossFigure.tolerable(
                                                both.get(0), both.get(1), tuning.stages(), limit))),
                        () -> recipe(
                                        "window-payoff",
                                        which,
                                        Payoff.affordable(modes.model(), MAP_EVALUATIONS),
                                        map.evaluations(),
                                        behindMap(map.tuning(), parameter).equals(behindMap(tuning, parameter)))
                                .with(Viewpoint.PARAMETER, parameter)
                                .with(Viewpoint.TOLERANCE, limit)
                                .only(key -> paper.size() == 2 || !key.equals(Viewpoint.TOLERANCE))),
                () -> payoffMap.say(maps.excuse("Measuring…")));
        Optional<PayoffMap> current =
                newest.filter(map -> behindMap(map.tuning(), parameter).equals(behindMap(tuning, parameter)));
        surface = current.map(map -> map.of(which)).filter(PayoffSurface::isKnown);
        if (current.isEmpty()) {
            say(maps.excuse("Measuring these settings…"));
        } else if (curve.isPresent() && !read.equals(List.of(current, curve, which))) {
            read = List.of(current, curve, which);
            reading.setText(PayoffReading.of(modes, current.get(), curve.get(), which)
                    + (!tuning.rule().isExact() ? " This is measured with Eq. 4, not with the naive retry." : ""));
        }
    }

    /** A measurement of earlier settings, which stays on show until the next is ready, cannot be drawn again. */
    private static Recipe recipe(String name, Counted which, long budget, long spent, boolean current) {
        return Recipe.of(current ? name : "")
                .with(Viewpoint.COUNTED, which)
                .with(Viewpoint.BUDGET, budget)
                .with(Viewpoint.EVALUATIONS, spent);
    }

    private List<LossMap> lossMaps(Jump.Triple jump, int stages) {
        return Stream.of(
                        losses.ap(jump, stages, ApMeasure.MEASURED)
                                .filter(map -> map.getKey() == ApMeasure.MEASURED)
                                .map(Map.Entry::getValue),
                        losses.cpe(jump, stages))
                .flatMap(Optional::stream)
                .toList();
    }

    private void say(String text) {
        read = List.of();
        reading.setText(text);
    }

    private void stop() {
        maps.cancel();
        curves.cancel();
        losses.cancel();
        session.searches().cancelModes();
    }
}
