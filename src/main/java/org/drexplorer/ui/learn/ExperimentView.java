package org.drexplorer.ui.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.lesson.ExperimentFigure;
import org.drexplorer.figure.lesson.internal.Behind;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.DensityException;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.lesson.Experiment;
import org.drexplorer.study.lesson.Measure;
import org.drexplorer.study.lesson.Reading;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;

/** Measures a page's experiment in the background, and draws it. The second side stays empty until the page is tried. */
final class ExperimentView {
    /** A measurement with what it was of, since the last one stays until the next is ready. */
    private record Measured(
            Experiment experiment, long seed, Optional<Tuning> retuned, Reading reading, Optional<Figure> picture) {}

    private record MeasureSide(
            Experiment experiment, Scenario scenario, Optional<Tuning> retuned, long seed, ExperimentView view)
            implements Work<Measured> {
        @Override
        public void run(Consumer<Measured> publish) {
            try {
                Scenario side = retuned.map(scenario::tunedTo).orElse(scenario).withSeed(seed);
                publish.accept(new Measured(
                        experiment,
                        seed,
                        retuned,
                        experiment.measure().of(side),
                        Behind.picture(experiment.measure(), side)));
            } catch (BadInput | DensityException e) {
                view.failure = "This cannot be measured: " + e.getMessage() + ".";
            }
        }
    }

    private record Sides(Measure measure, List<ExperimentFigure.Side> sides) implements PlotContent {
        @Override
        public Figure figure() {
            return ExperimentFigure.of(measure, sides);
        }
    }

    private final CurrentRun currentRun;
    private final FigureView plot = new FigureView();
    private final BackgroundValue<Measured> before;
    private final BackgroundValue<Measured> after;
    /** The second side again, after the student has moved a slider. */
    private final BackgroundValue<Measured> own;

    private volatile String failure = "";
    private Optional<Reading> attempt = Optional.empty();

    ExperimentView(CurrentRun currentRun, BackgroundWork background, Plots plots) {
        this.currentRun = currentRun;
        before = background.perWindow();
        after = background.perWindow();
        own = background.perWindow();
        plot.setId("lessonResult");
        plot.setTitle("Before and after");
        plot.setUserData(Lesson.RESULT);
        plot.attach(plots);
    }

    FigureView plot() {
        return plot;
    }

    void clear() {
        List.of(before, after, own).forEach(BackgroundValue::clear);
        failure = "";
        plot.showMessage("");
    }

    /** What to say while a tried page has no result. */
    String placeholder() {
        return failure.isEmpty() ? "Measuring…" : failure;
    }

    /** Called on every frame. Returns the page's own result, once it is tried and measured. */
    Optional<Experiment.Result> refresh(Lesson.Page page, Experiment experiment, boolean tried) {
        long seed = currentRun.scenario().get().seed();
        Optional<Measured> first = experiment
                .before()
                .flatMap(arm -> measured(before, experiment, arm.scenario(), seed, Optional.empty()));
        Scenario planned = experiment.after().scenario();
        Optional<Measured> second =
                tried ? measured(after, experiment, planned, seed, Optional.empty()) : Optional.empty();
        Tuning tuning = currentRun.tuning();
        boolean moved = currentRun.scenario().get().problem().equals(planned.problem())
                && (tried
                        ? !tuning.changesSince(planned.tuning())
                                .without(LearnedKeys::owns)
                                .keys()
                                .isEmpty()
                        : page.setup().goal().isPresent());
        Optional<Measured> yours =
                moved ? measured(own, experiment, planned, seed, Optional.of(tuning)) : Optional.empty();
        attempt = yours.filter(found -> found.retuned().equals(Optional.of(tuning)))
                .map(Measured::reading);
        List<ExperimentFigure.Side> sides = new ArrayList<>();
        experiment.before().ifPresent(arm -> sides.add(side(arm.label(), first, placeholder())));
        if (moved) sides.add(side("Your setting", yours, placeholder()));
        else if (tried || page.focus().plots().contains(Lesson.RESULT))
            sides.add(side(experiment.after().label(), second, tried ? placeholder() : "What do you expect?"));
        plot.show(new Sides(experiment.measure(), sides));
        return second.filter(unused -> first.isPresent() == experiment.before().isPresent())
                .map(found -> new Experiment.Result(experiment, first.map(Measured::reading), found.reading()));
    }

    /** The reading of the student's present setting, as of the last {@link #refresh}. */
    Optional<Reading> attempt() {
        return attempt;
    }

    private static ExperimentFigure.Side side(String label, Optional<Measured> found, String waiting) {
        return new ExperimentFigure.Side(
                label, found.map(Measured::reading), waiting, found.flatMap(Measured::picture));
    }

    private Optional<Measured> measured(
            BackgroundValue<Measured> value,
            Experiment experiment,
            Scenario scenario,
            long seed,
            Optional<Tuning> retuned) {
        value.request(new MeasureSide(experiment, scenario, retuned, seed, this));
        return value.value().filter(found -> found.experiment().equals(experiment) && found.seed() == seed);
    }
}
