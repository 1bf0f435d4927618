package org.drexplorer.figure.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.binaries.BinariesFigure;
import org.drexplorer.figure.binaries.CensusTables;
import org.drexplorer.figure.chain.ModeMarks;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.SignalFigure;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.method.WorkedSketch;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.PathFigure;
import org.drexplorer.figure.table.StageStrip;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;

/** The window's plots, drawn again without the window: each from its scenario and its {@link Viewpoint}. */
final class WindowFigures {
    private static final String PREFIX = "window-";
    private static final int SIDE = 200;

    private WindowFigures() {}

    static Optional<Catalogue.Entry> entry(Recipe recipe) {
        Viewpoint view = new Viewpoint(recipe);
        return Optional.of(recipe.name())
                .filter(name -> name.startsWith(PREFIX))
                .flatMap(name -> Optional.ofNullable(makers(view).get(name.substring(PREFIX.length())))
                        .or(() -> MeasuredFigures.maker(name.substring(PREFIX.length()), view)))
                .map(maker -> shaped(recipe, maker));
    }

    /** For the page of a plot that cannot be drawn again. */
    static Catalogue.Entry unnamed(Recipe recipe) {
        return shaped(recipe, subject -> Figure.message(""));
    }

    /** A wide figure stacks its panels in a single column, and needs the height for that. */
    private static Catalogue.Entry shaped(Recipe recipe, Function<Subject, Figure> maker) {
        double aspect =
                new Range(0.3, 1.4).clamp(recipe.reader().number(Viewpoint.ASPECT, 0.6, SettingsReader.POSITIVE));
        return new Catalogue.Entry(recipe.name(), aspect, aspect < 0.5 ? 1.6 : Math.max(0.8, aspect), maker);
    }

    private static Map<String, Function<Subject, Figure>> makers(Viewpoint view) {
        Map<String, Function<Subject, Figure>> makers = new HashMap<>();
        makers.put("target", s -> target(s, view));
        makers.put(
                "landscape",
                s -> TargetFigure.alone(
                        s.model(),
                        Terrain.of(
                                s.fixedModel(),
                                s.scenario().start(),
                                false,
                                view.recipe().zoom(),
                                1,
                                SIDE)));
        makers.put(
                "traces",
                s -> view.has(Viewpoint.EXCURSION)
                        ? Traces.of(
                                s.run(),
                                columns(s, view, 1),
                                view.reader().integer(Viewpoint.EXCURSION, 1, Integer.MAX_VALUE))
                        : Traces.of(s.run(), columns(s, view, 1)));
        makers.put(
                "proposal",
                s -> ProposalPlot.of(s.model(), s.scenario().prepared(s.tuning(), s.progress()), view.parameter(s)));
        makers.put("finalists", s -> FinalistsRecipe.figure(view));
        makers.put("stages", s -> StageStrip.of(view.moment(s)));
        makers.put("rows", s -> rows(view.moment(s)));
        makers.put("path", s -> path(s, view));
        makers.put("table", s -> table(view.moment(s), view));
        makers.put("worked", s -> worked(view.moment(s), view));
        makers.put("signal", s -> SignalFigure.data(s.model(), through(s, view), SignalFigure.CURRENT_SAMPLE));
        makers.put(
                "profile",
                s -> SignalFigure.profiles(
                        s.model(),
                        SignalFigure.scans(s.model(), view.recipe().zoom()),
                        through(s, view),
                        SignalFigure.CURRENT_SAMPLE));
        makers.put(
                "burn-in",
                s -> Traces.withBurnIn(
                        s.run(), columns(s, view, 0).get(0), view.recipe().burnIn(), from(view)));
        makers.put("corner", s -> ofColumns(posterior(s, view), view, Corner::of));
        makers.put("autocorrelation", s -> ofColumns(posterior(s, view), view, AutocorrelationPlot::of));
        makers.put("summary", s -> SummaryTable.of(posterior(s, view), ColumnChoice.USUAL));
        makers.put("binaries", s -> BinariesFigure.of(s.run(), Optional.of(s.counted(from(view))), true));
        makers.put("catalogue", s -> CensusTables.catalogue(s.counted(from(view))));
        makers.put(
                "moves",
                s -> s.model().population().isPresent()
                        ? PosteriorTables.moves(posterior(s, view))
                        : PosteriorTables.movesAndModes(posterior(s, view)));
        return makers;
    }

    private static List<Integer> columns(Subject subject, Viewpoint view, int extra) {
        return view.indices(Viewpoint.COLUMNS, subject.model().variables().size() + extra);
    }

    private static Figure ofColumns(
            Posterior posterior, Viewpoint view, BiFunction<Posterior, List<Integer>, Figure> maker) {
        return maker.apply(
                posterior,
                view.indices(Viewpoint.COLUMNS, posterior.model().variables().size()));
    }

    private static double[] through(Subject subject, Viewpoint view) {
        return view.numbers(Viewpoint.THROUGH, subject.fixedModel().variables().size());
    }

    private static int from(Viewpoint view) {
        return (int) view.reader().integer(Viewpoint.FROM, 0, 0, Integer.MAX_VALUE);
    }

    private static Posterior posterior(Subject subject, Viewpoint view) {
        return Posterior.of(
                subject.run(), from(view), Posterior.LIVE_DRAWS, new Modes(subject.model()), subject.progress());
    }

    private static Figure target(Subject subject, Viewpoint view) {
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
                Terrain.of(
                        run.model(),
                        point,
                        view.reader().flag(Viewpoint.MAXIMISED, true),
                        view.recipe().zoom(),
                        3,
                        SIDE),
                overlay,
                view.reader().flag(Viewpoint.OUTLINED, true));
    }

    private static Figure rows(Moment moment) {
        return moment.sketch().isPresent()
                ? new WorkedSketch(moment)
                : AlphaFigure.following(moment, new WorkedTable(moment.excursion()));
    }

    private static Figure path(Subject subject, Viewpoint view) {
        Moment moment = view.moment(subject);
        Model model = view.has(Viewpoint.SANDBOX) ? view.scenario(subject).model() : subject.modelOf(moment.recorded());
        Terrain terrain = Terrain.of(
                model, moment.excursion().origin().point(), true, view.recipe().zoom(), 1, SIDE);
        if (moment.sketch().isPresent()) return SketchFigures.path(model, terrain, moment);
        return new PathFigure(
                        model,
                        terrain,
                        moment.recorded(),
                        new Cell(moment.column(), moment.stage()),
                        view.cell(Viewpoint.FOCUS, moment.stage()),
                        view.has(Viewpoint.SANDBOX))
                .figure();
    }

    private static Figure table(Moment moment, Viewpoint view) {
        if (moment.sketch().isPresent()) return SketchFigures.words(moment);
        return AlphaFigure.explored(
                moment,
                new WorkedTable(moment.excursion()),
                view.cell(Viewpoint.FOCUS, moment.stage()),
                view.reader().number(Viewpoint.ROWS, new Range(1, Tuning.MAX_STAGES)));
    }

    private static Figure worked(Moment moment, Viewpoint view) {
        if (moment.sketch().isPresent()) return new WorkedSketch(moment);
        return WorkedFigure.of(moment, new WorkedTable(moment.excursion()), view.cell(Viewpoint.FOCUS, moment.stage()));
    }
}
