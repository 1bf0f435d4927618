package org.drexplorer.figure.catalogue.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.binaries.BinariesFigure;
import org.drexplorer.figure.binaries.CensusTables;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.chain.ModeMarks;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.SignalFigure;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Run;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.payoff.NamedModes;

/** The window's plots of the run, drawn again without the window: each from its scenario and its {@link Viewpoint}. */
final class WindowFigures {
    /** The cells along one side of a map of the target. */
    static final int SIDE = 200;

    private WindowFigures() {}

    static Figure landscape(Subject subject, RecipeReader view) {
        return TargetFigure.alone(
                subject.model(),
                Terrain.of(subject.fixedModel(), subject.scenario().start(), false, view.zoom(), 1, SIDE));
    }

    static Figure traces(Subject subject, RecipeReader view) {
        return view.has(Viewpoint.EXCURSION)
                ? Traces.of(
                        subject.run(),
                        columns(subject, view, 1),
                        view.reader().integer(Viewpoint.EXCURSION, 1, Integer.MAX_VALUE))
                : Traces.of(subject.run(), columns(subject, view, 1));
    }

    static Figure proposal(Subject subject, RecipeReader view) {
        return ProposalPlot.of(
                subject.model(),
                subject.scenario().prepared(subject.tuning(), subject.progress()),
                view.parameter(subject));
    }

    static Figure signal(Subject subject, RecipeReader view) {
        return SignalFigure.data(subject.model(), through(subject, view), SignalFigure.CURRENT_SAMPLE);
    }

    static Figure profile(Subject subject, RecipeReader view) {
        return SignalFigure.profiles(
                subject.model(),
                SignalFigure.scans(subject.model(), view.zoom()),
                through(subject, view),
                SignalFigure.CURRENT_SAMPLE);
    }

    static Figure burnIn(Subject subject, RecipeReader view) {
        return Traces.withBurnIn(
                subject.run(), columns(subject, view, 0).get(0), view.recipe().burnIn(), from(view));
    }

    static Figure corner(Subject subject, RecipeReader view) {
        return ofColumns(posterior(subject, view), view, Corner::of);
    }

    static Figure autocorrelation(Subject subject, RecipeReader view) {
        return ofColumns(posterior(subject, view), view, AutocorrelationPlot::of);
    }

    static Figure summary(Subject subject, RecipeReader view) {
        return SummaryTable.of(posterior(subject, view), ColumnChoice.USUAL);
    }

    static Figure binaries(Subject subject, RecipeReader view) {
        Posterior posterior = counted(subject, view);
        return BinariesFigure.of(subject.run(), Optional.of(posterior), true);
    }

    static Figure catalogue(Subject subject, RecipeReader view) {
        return CensusTables.catalogue(counted(subject, view));
    }

    /** As the window counts: from as many draws, and as far as it had come. */
    private static Posterior counted(Subject subject, RecipeReader view) {
        // This refuses a target without binaries.
        if (subject.model().population().isEmpty()) return subject.counted(0);
        Snapshot run = subject.run();
        long to = view.reader().integer(RecipeReader.COUNTED_TO, run.steps(), 0, Integer.MAX_VALUE);
        Snapshot counted = to < run.steps()
                ? Run.of(run.scenario().withSteps(to), subject.progress()).snapshot()
                : run;
        return Posterior.withoutModes(counted, from(view), Posterior.LIVE_DRAWS);
    }

    static Figure moves(Subject subject, RecipeReader view) {
        return subject.model().population().isPresent()
                ? PosteriorTables.moves(posterior(subject, view))
                : PosteriorTables.movesAndModes(posterior(subject, view));
    }

    private static List<Integer> columns(Subject subject, RecipeReader view, int extra) {
        return view.indices(Viewpoint.COLUMNS, subject.model().variables().size() + extra);
    }

    private static Figure ofColumns(
            Posterior posterior, RecipeReader view, BiFunction<Posterior, List<Integer>, Figure> maker) {
        return maker.apply(
                posterior,
                view.indices(Viewpoint.COLUMNS, posterior.model().variables().size()));
    }

    private static double[] through(Subject subject, RecipeReader view) {
        return view.numbers(Viewpoint.THROUGH, subject.fixedModel().variables().size());
    }

    private static int from(RecipeReader view) {
        return (int) view.reader().integer(Viewpoint.FROM, 0, 0, Integer.MAX_VALUE);
    }

    private static Posterior posterior(Subject subject, RecipeReader view) {
        return Posterior.of(
                subject.run(), from(view), Posterior.LIVE_DRAWS, new Modes(subject.model()), subject.progress());
    }

    static Figure target(Subject subject, RecipeReader view) {
        Snapshot run = subject.run();
        double[] point = through(subject, view);
        Overlay overlay = Overlay.ofChain(run);
        if (view.has(Viewpoint.SMALL_STEP))
            overlay = run.smallStep().map(Overlay::of).orElse(overlay);
        else if (view.has(Viewpoint.EXCURSION))
            overlay = view.reader().flag(Viewpoint.PLAYING, false)
                    ? Overlay.of(view.moment(subject))
                    : Overlay.after(run, view.moment(subject));
        if (view.has(Viewpoint.MODE)) {
            NamedModes modes = NamedModes.of(subject.scenario());
            overlay = overlay.under(projection -> ModeMarks.names(projection, modes, point, view.text(Viewpoint.MODE)));
        }
        return TargetFigure.of(
                run,
                Terrain.of(run.model(), point, view.reader().flag(Viewpoint.MAXIMISED, true), view.zoom(), 3, SIDE),
                overlay,
                view.reader().flag(Viewpoint.OUTLINED, true));
    }
}
