package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.List;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;

/** The target with the chain on it, in the form that suits its dimension. */
public final class TargetFigure {
    private TargetFigure() {}

    public static Figure of(Snapshot run, Terrain terrain) {
        if (terrain instanceof Terrain.Line line) return Split.row(List.of(curve(run, line.scan()), Marginals.of(run)));
        List<Slice> slices = ((Terrain.Maps) terrain).slices();
        return slices.size() > 1
                ? Slices.of(run, slices)
                : Split.row(List.of(Slices.of(run, slices), Marginals.of(run)), 1.5, 1);
    }

    /** The target without a chain. */
    public static Figure alone(Model model, Terrain terrain) {
        if (terrain instanceof Terrain.Line line) return ScanPlot.of(model, line.scan());
        List<Slice> slices = ((Terrain.Maps) terrain).slices();
        ColourBar bar = Slices.bar(model, slices);
        return bar.beside(Split.flowing(
                slices.stream().map(slice -> Slices.map(model, slice, bar)).toList()));
    }

    private static Figure curve(Snapshot run, Scan scan) {
        Plot plot = ScanPlot.of(run.model(), scan);
        List<Mark> marks = new ArrayList<>();
        run.latestExcursion().map(RecordedExcursion::excursion).ifPresent(excursion -> {
            double[] xs = Slices.coordinates(run.model(), excursion.path(), 0);
            double[] ys = excursion.path().stream()
                    .mapToDouble(state -> ScanPlot.heightOf(plot, state))
                    .toArray();
            marks.addAll(Slices.excursion(excursion, xs, ys));
        });
        double logDensity = run.steps() == 0
                ? Double.NEGATIVE_INFINITY
                : run.chains().get(0).value(run.steps() - 1, 1);
        marks.add(Mark.point(
                run.point()[0], ScanPlot.heightOf(plot, new State(run.point(), logDensity)), Ink.ON_MAP, 0.2));
        return new Captioned("Target", Slices.KEYS, plot.with(marks));
    }
}
