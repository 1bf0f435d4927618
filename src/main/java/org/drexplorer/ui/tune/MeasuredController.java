package org.drexplorer.ui.tune;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import org.drexplorer.common.Range;
import org.drexplorer.figure.tuning.SurveyFigure;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Survey;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.jspecify.annotations.Nullable;

/** The measured map: short trials on the actual target, whose settings a click adopts. */
final class MeasuredController implements View {
    private final Session session;
    private AtomicReference<@Nullable Survey> latest = new AtomicReference<>();
    private @Nullable Worker<?> work;

    @FXML
    private Button survey;

    @FXML
    private FigureView measuredMap;

    MeasuredController(Session session) {
        this.session = session;
    }

    @FXML
    void initialize() {
        measuredMap.attach(session);
        measuredMap.gestures().setOnPick(this::adopt);
        session.onNewProblem(() -> {
            if (work != null) work.cancel();
            latest = new AtomicReference<>();
        });
    }

    @FXML
    void toggle() {
        if (work != null && work.cancel()) return;
        session.tunedParameter().ifPresent(parameter -> {
            Scenario scenario = session.scenario().get();
            Tuning tuning = session.tuning();
            AtomicReference<@Nullable Survey> results = new AtomicReference<>();
            latest = results;
            work = session.jobs()
                    .run(
                            "Measuring",
                            progress -> Survey.measure(scenario, tuning, parameter, progress, results::set),
                            done -> {});
        });
    }

    private void adopt(String plot, double x, double y) {
        Survey found = latest.get();
        if (found == null) return;
        String name = session.model().variables().get(found.parameter()).name();
        Settings measured = JumpKeys.of(name, found.tuning().jumps().get(found.parameter()))
                .with(Tuning.STAGES, (long) found.tuning().stages());
        session.retune(
                plot.equals(SurveyFigure.WEIGHTS)
                        ? measured.with(JumpKeys.weights(name, nearest(Survey.NAS, x), nearest(Survey.NBS, y)))
                        : measured.with(Tuning.STAGES, (long) Collections.min(
                                Survey.STAGES, Comparator.comparingDouble(stages -> Math.abs(Math.log(stages / x))))));
    }

    private static double nearest(List<Double> values, double index) {
        return values.get((int) new Range(0, values.size() - 1).clamp(Math.rint(index)));
    }

    @Override
    public void refresh(Snapshot run) {
        boolean running = work != null && work.isRunning();
        survey.setText(running ? "Cancel" : "Measure");
        survey.setDisable(!running && session.tunedParameter().isEmpty());
        Survey found = latest.get();
        if (found != null) measuredMap.show(List.of(found), () -> SurveyFigure.of(found));
        else
            measuredMap.say(
                    running
                            ? "Measuring…"
                            : survey.isDisabled()
                                    ? TuneController.NO_TRIPLE
                                    : "Press Measure to try 33 settings on the actual target, and count how often each changes mode for its cost.");
    }
}
