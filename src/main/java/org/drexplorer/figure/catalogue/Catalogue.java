package org.drexplorer.figure.catalogue;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.binaries.BinariesFigure;
import org.drexplorer.figure.binaries.CensusTables;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.figure.race.BenefitFigure;
import org.drexplorer.figure.race.CostFigure;
import org.drexplorer.figure.race.DimensionFigure;
import org.drexplorer.figure.race.RaceFigure;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.ExcursionFilm;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.PayoffFigure;
import org.drexplorer.figure.tuning.SurveyFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Survey;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.DimensionStudy;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.race.Race;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Quantity;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;

/** Every figure that the command line can draw. A new one is one more line of {@link #entries}. */
public final class Catalogue {
    /**
     * A named figure.
     *
     * @param wide its height over its width, across two columns
     * @param narrow the same, in one column
     * @param preset the scenario that it is drawn of when none is given
     */
    public record Entry(String name, double wide, double narrow, String preset, Function<Subject, Figure> maker) {
        Entry(String name, double wide, double narrow, Function<Subject, Figure> maker) {
            this(name, wide, narrow, "lisa", maker);
        }

        public Page page(PageSize size, Style style) {
            return size.page(size == PageSize.ONE_COLUMN ? narrow : wide, style);
        }
    }

    /** The figure that can also be an animation. */
    public static final String EXCURSION = "excursion";

    private static final double TOLERANCE = Losses.DEFAULT_TOLERANCE;

    private Catalogue() {}

    /** The entries; those of the posterior leave out the first {@code burnIn} steps. */
    public static List<Entry> entries(int burnIn) {
        return entries(burnIn, CostMeasure.EVALUATIONS);
    }

    /** The same, with the payoff in any measure of cost. */
    public static List<Entry> entries(int burnIn, CostMeasure cost) {
        return entries(burnIn, cost, ColumnChoice.USUAL);
    }

    static List<Entry> entries(int burnIn, CostMeasure cost, ColumnChoice columns) {
        return List.of(
                new Entry("overview", 0.75, 2.6, s -> overview(s.run(), () -> s.posterior(burnIn))),
                new Entry("slices", 0.4, 2, Catalogue::slices),
                new Entry("traces", 0.55, 0.9, s -> Traces.of(s.run(), columns.among(s.model()))),
                new Entry("proposal", 0.4, 0.6, Catalogue::proposal),
                new Entry("alpha-table", 0.45, 1.5, Catalogue::table),
                new Entry(EXCURSION, 0.48, 1.7, Catalogue::excursion),
                FlowsRecipe.entry(Recipe.NONE),
                new Entry("payoff", 0.6, 2.1, s -> payoff(s, Counted.ALL, cost)),
                new Entry("payoff-later", 0.6, 2.1, s -> payoff(s, Counted.LATER, cost)),
                new Entry(
                        "ap-loss",
                        0.65,
                        0.85,
                        s -> ofJumps(
                                s,
                                LossFigure.ap(
                                        LossMap.finished(map -> LossMap.ap(
                                                s.triple(), s.tuning().stages(), ApMeasure.MEASURED, TOLERANCE, map)),
                                        ApMeasure.MEASURED,
                                        TOLERANCE,
                                        s.triple()))),
                new Entry(
                        "cpe-loss",
                        0.65,
                        0.85,
                        s -> ofJumps(
                                s,
                                LossFigure.cpe(
                                        LossMap.finished(map -> LossMap.cpe(
                                                s.triple(), s.tuning().stages(), TOLERANCE, map)),
                                        TOLERANCE,
                                        s.triple(),
                                        s.tuning().stages()))),
                new Entry("shift-loss", 0.45, 0.65, s -> ofJumps(s, TheoryFigure.shift(s.triple(), quantity(s)))),
                new Entry(
                        "measured-map",
                        0.48,
                        1.6,
                        s -> SurveyFigure.of(
                                Survey.measure(s.scenario(), s.tuning(), s.weighted(), s.progress(), survey -> {}))),
                new Entry("corner", 0.9, 1, s -> Corner.of(posterior(s, burnIn, columns), columns)),
                new Entry(
                        "autocorrelation",
                        0.45,
                        0.65,
                        s -> AutocorrelationPlot.of(posterior(s, burnIn, columns), columns)),
                // The shortest page, which its table then lengthens.
                new Entry("summary", 0.12, 0.24, s -> SummaryTable.of(s.posterior(burnIn), columns)),
                new Entry("binaries", 0.72, 2.4, "binaries", s -> binaries(s, burnIn)),
                new Entry("catalogue", 0.12, 0.24, "binaries", s -> CensusTables.catalogue(s.counted(burnIn))),
                new Entry(
                        "race",
                        0.6,
                        1.1,
                        s -> RaceFigure.of(
                                s.scenario(),
                                s.race().standings(),
                                s.model().featured().get(0))),
                new Entry("race-costs", 0.42, 1.3, s -> costs(s.decidingRace())),
                new Entry(
                        "dimensions",
                        0.55,
                        0.85,
                        s -> DimensionFigure.of(DimensionStudy.measure(
                                s.scenario().seed(), study -> s.progress().reach(study.fraction())))),
                new Entry("paper-1", 0.34, 2, PaperFigures::slices),
                new Entry("paper-2", 0.5, 0.95, s -> new BenefitFigure(5, 3, 2)),
                new Entry("paper-3", 0.55, 0.95, "mountains", PaperFigures::excursion),
                new Entry("paper-4", 0.4, 0.6, s -> ProposalPlot.of(quantity(s), s.triple(), false)),
                new Entry("paper-5", 0.88, 1.35, PaperFigures::apGrid),
                new Entry(
                        "paper-6", 0.7, 0.85, s -> TheoryFigure.validity(TheoryFigure.closedFormErrors(), s.triple())),
                new Entry("paper-7", 0.88, 1.35, PaperFigures::cpeGrid),
                new Entry("paper-8", 0.5, 0.8, "mountains", PaperFigures::table),
                new Entry("paper-9", 0.68, 1.9, PaperFigures::signal),
                new Entry("paper-10", 0.75, 1.45, PaperFigures::race));
    }

    /** A mistaken name is refused before the run is sampled. */
    private static Posterior posterior(Subject subject, int burnIn, ColumnChoice columns) {
        if (subject.model().population().isEmpty()) columns.among(subject.model());
        return subject.posterior(burnIn);
    }

    private static Figure binaries(Subject subject, int burnIn) {
        Posterior posterior = subject.counted(burnIn);
        return BinariesFigure.of(subject.run(), Optional.of(posterior), false);
    }

    private static Figure slices(Subject subject) {
        subject.fixedModel();
        return target(subject.run());
    }

    /** A run on one page: the target with the chain on it above the traces, or the count of binaries. */
    public static Figure overview(Snapshot run) {
        return overview(run, () -> Posterior.withoutModes(run, 0, Posterior.MOST_DRAWS));
    }

    private static Figure overview(Snapshot run, Supplier<Posterior> posterior) {
        if (run.model().population().isPresent()) return BinariesFigure.of(run, Optional.of(posterior.get()), false);
        List<Figure> parts = List.of(target(run), Traces.of(run, run.model().featured()));
        return new Figure() {
            @Override
            public void draw(Sheet sheet, Rectangle2D area) {
                Split.column(parts, area.getHeight() > 2 * area.getWidth() ? 2.2 : 1, 1)
                        .draw(sheet, area);
            }

            @Override
            public Stream<List<Object>> data() {
                return Split.column(parts).data();
            }
        };
    }

    /** The subject's excursion as an animation, in its method's own drawing. */
    public static Film animation(Subject subject) {
        if (!isSketched(subject)) return film(subject).film(subject.scenario());
        Model moved = moved(subject);
        return SketchFigures.film(moved, terrain(moved, subject), subject.excursion(), subject.scenario());
    }

    /** The subject's excursion as a web page. */
    public static ExcursionPage page(Subject subject) {
        Model moved = moved(subject);
        return new ExcursionPage(moved, terrain(moved, subject), subject.excursion(), subject.asFarAsRun());
    }

    private static Figure excursion(Subject subject) {
        if (!isSketched(subject)) return last(film(subject));
        Model moved = moved(subject);
        return SketchFigures.whole(moved, terrain(moved, subject), Moment.atEnd(subject.excursion()));
    }

    private static boolean isSketched(Subject subject) {
        return Moment.atEnd(subject.excursion()).sketch().isPresent();
    }

    private static Model moved(Subject subject) {
        return subject.modelOf(subject.excursion());
    }

    private static Terrain terrain(Model moved, Subject subject) {
        return Terrain.of(moved, subject.excursion().excursion().origin().point(), true, Map.of(), 1, 200);
    }

    public static ExcursionFilm film(Subject subject) {
        RecordedExcursion recorded = subject.tabled();
        Model moved = moved(subject);
        return new ExcursionFilm(moved, terrain(moved, subject), recorded, new WorkedTable(recorded.excursion()));
    }

    private static Figure proposal(Subject subject) {
        if (!subject.tuning().rule().learns()) return ProposalPlot.of(quantity(subject), subject.triple(), false);
        return ProposalPlot.of(
                subject.model(),
                subject.scenario().prepared(subject.tuning(), subject.progress()),
                subject.model().featured().get(0));
    }

    /** A scenario keeps its jumps under a method that makes none. */
    private static Figure ofJumps(Subject subject, Figure figure) {
        return subject.tuning().rule().learns()
                ? new Captioned(
                        Text.note("Of the scenario's 3-Gaussian jump, which its learned method does not use"),
                        List.of(),
                        figure)
                : figure;
    }

    private static Figure costs(Race race) {
        return CostFigure.of(race.standings(), "", race.remarks());
    }

    private static Figure target(Snapshot run) {
        return TargetFigure.of(run, Terrain.of(run.model(), run.point(), true, Map.of(), 3, 200));
    }

    private static Figure payoff(Subject subject, Counted counted, CostMeasure cost) {
        PayoffMap map = subject.payoff().map(cost);
        return PayoffFigure.of(
                subject.modes(),
                map,
                subject.payoff().stageCurve(cost),
                counted,
                subject.payoff().chainCheck(cost, counted));
    }

    private static Figure table(Subject subject) {
        RecordedExcursion recorded = subject.tabled();
        WorkedTable table = new WorkedTable(recorded.excursion());
        return AlphaFigure.of(recorded, table, new Cell(0, table.stages()));
    }

    private static Figure last(ExcursionFilm film) {
        return film.at(new Cell(0, film.table().stages()));
    }

    private static Quantity quantity(Subject subject) {
        return subject.model().jumping().get(subject.tuned()).quantity();
    }
}
