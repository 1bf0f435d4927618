package org.drexplorer.figure.catalogue.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.binaries.BinariesFigure;
import org.drexplorer.figure.binaries.CensusTables;
import org.drexplorer.figure.catalogue.FlowsRecipe;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.flows.FlowsFigure;
import org.drexplorer.figure.page.internal.ChainOnTarget;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.flows.FlowTarget;
import org.drexplorer.study.flows.ThreePoints;

/** The gallery's figures of a run and its posterior. */
public final class RunFigures {
    private RunFigures() {}

    static Figure overview(Subject subject, RecipeReader view) {
        return overview(subject.run(), () -> subject.posterior(view.recipe().burnIn()));
    }

    /** The posterior is asked for only where binaries are counted. */
    public static Figure overview(Snapshot run, Supplier<Posterior> posterior) {
        if (run.model().population().isPresent()) return BinariesFigure.of(run, Optional.of(posterior.get()), false);
        List<Figure> parts =
                List.of(ChainOnTarget.of(run), Traces.of(run, run.model().featured()));
        return new Arranged(
                parts,
                (sheet, area) -> Split.column(parts, area.getHeight() > 2 * area.getWidth() ? 2.2 : 1, 1)
                        .draw(sheet, area));
    }

    static Figure slices(Subject subject, RecipeReader view) {
        subject.fixedModel();
        return ChainOnTarget.of(subject.run());
    }

    static Figure traces(Subject subject, RecipeReader view) {
        return Traces.of(subject.run(), view.recipe().columns().among(subject.model()));
    }

    static Figure corner(Subject subject, RecipeReader view) {
        return Corner.of(posterior(subject, view.recipe()), view.recipe().columns());
    }

    static Figure autocorrelation(Subject subject, RecipeReader view) {
        return AutocorrelationPlot.of(
                posterior(subject, view.recipe()), view.recipe().columns());
    }

    /** A mistaken name is refused before the run is sampled. */
    private static Posterior posterior(Subject subject, Recipe recipe) {
        if (subject.model().population().isEmpty()) recipe.columns().among(subject.model());
        return subject.posterior(recipe.burnIn());
    }

    static Figure summary(Subject subject, RecipeReader view) {
        return SummaryTable.of(
                subject.posterior(view.recipe().burnIn()), view.recipe().columns());
    }

    static Figure binaries(Subject subject, RecipeReader view) {
        Posterior posterior = subject.counted(view.recipe().burnIn());
        return BinariesFigure.of(subject.run(), Optional.of(posterior), false);
    }

    static Figure catalogue(Subject subject, RecipeReader view) {
        return CensusTables.catalogue(subject.counted(view.recipe().burnIn()));
    }

    static Figure flows(Subject subject, RecipeReader view) {
        double[] given = view.has(RecipeReader.POINTS) ? view.numbers(RecipeReader.POINTS, 3) : new double[0];
        if (!Arrays.stream(given).allMatch(x -> Math.abs(x) <= 1e12))
            throw view.reader().error(RecipeReader.POINTS, "must be numbers within ±1e12");
        Scenario scenario = subject.scenario();
        Tuning tuning = subject.tuning();
        boolean own = FlowsRecipe.showsOwnChain(scenario, tuning);
        Snapshot run = own
                ? subject.run()
                : Run.of(FlowsRecipe.standIn(scenario, tuning, !tuning.rule().isExact()), subject.progress())
                        .snapshot();
        FlowTarget target = new FlowTarget(run.model());
        return FlowsFigure.of(
                target,
                given.length == 0 ? target.firstPoints() : new ThreePoints(given[0], given[1], given[2]),
                run,
                own ? "" : FlowsRecipe.note(scenario, tuning));
    }
}
