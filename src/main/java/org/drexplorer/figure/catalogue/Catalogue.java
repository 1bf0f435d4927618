package org.drexplorer.figure.catalogue;

import java.util.List;
import java.util.function.Function;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.catalogue.internal.ExcursionFigures;
import org.drexplorer.figure.catalogue.internal.Form;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.catalogue.internal.RunFigures;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.table.ExcursionFilm;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.targets.Model;

/** The gallery: every figure that the command line can draw of a scenario alone. */
public final class Catalogue {
    /**
     * A named figure.
     *
     * @param wide its height over its width, across two columns
     * @param narrow the same, in one column
     * @param preset the scenario that it is drawn of when none is given
     */
    public record Entry(String name, double wide, double narrow, String preset, Function<Subject, Figure> maker) {
        public Page page(PageSize size, Style style) {
            return size.page(size == PageSize.ONE_COLUMN ? narrow : wide, style);
        }
    }

    /** The figure that can also be an animation. */
    public static final String EXCURSION = "excursion";

    private Catalogue() {}

    /** The entries; those of the posterior leave out the first {@code burnIn} steps. */
    public static List<Entry> entries(int burnIn) {
        return entries(burnIn, CostMeasure.EVALUATIONS);
    }

    /** The same, with the payoff in any measure of cost. */
    public static List<Entry> entries(int burnIn, CostMeasure cost) {
        Recipe options = Recipe.NONE.with(Recipe.BURN_IN, Math.max(0, burnIn)).with(Recipe.COST, cost.word());
        return NamedPlot.allForms()
                .filter(Form.Printed.class::isInstance)
                .map(form -> form.entry(options))
                .toList();
    }

    /** A run on one page: the target with the chain on it above the traces, or the count of binaries. */
    public static Figure overview(Snapshot run) {
        return RunFigures.overview(run, () -> Posterior.withoutModes(run, 0, Posterior.MOST_DRAWS));
    }

    /** The subject's excursion as an animation, in its method's own drawing. */
    public static Film animation(Subject subject) {
        if (!ExcursionFigures.isSketched(subject)) return film(subject).film(subject.scenario());
        Model moved = subject.modelOf(subject.excursion());
        return SketchFigures.film(
                moved, ExcursionFigures.terrain(moved, subject), subject.excursion(), subject.scenario());
    }

    /** The subject's excursion as a web page. */
    public static ExcursionPage page(Subject subject) {
        Model moved = subject.modelOf(subject.excursion());
        return new ExcursionPage(
                moved, ExcursionFigures.terrain(moved, subject), subject.excursion(), subject.asFarAsRun());
    }

    public static ExcursionFilm film(Subject subject) {
        RecordedExcursion recorded = subject.tabled();
        Model moved = subject.modelOf(recorded);
        return new ExcursionFilm(
                moved, ExcursionFigures.terrain(moved, subject), recorded, new WorkedTable(recorded.excursion()));
    }
}
