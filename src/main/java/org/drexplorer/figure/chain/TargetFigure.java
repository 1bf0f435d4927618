package org.drexplorer.figure.chain;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;

/** The target with the chain on it, in the form that suits its dimension. */
public final class TargetFigure {
    private TargetFigure() {}

    /** With the latest excursion. */
    public static Figure of(Snapshot run, Terrain terrain) {
        return of(run, terrain, Overlay.latest(run));
    }

    public static Figure of(Snapshot run, Terrain terrain, Overlay overlay) {
        return of(run, terrain, overlay, true);
    }

    /** With or without the outlines of the mixture that the run draws from. */
    public static Figure of(Snapshot run, Terrain terrain, Overlay marks, boolean outlined) {
        Overlay overlay = outlined ? marks.overMixtureOf(run.tuning()) : marks;
        if (terrain instanceof Terrain.Line line) {
            Plot plot = ScanPlot.of(run.model(), line.scan());
            Plot marked = plot.with(overlay.marks().apply(new Projection(run.model(), plot, 0, OptionalInt.empty())));
            return Split.flowing(
                    List.of(
                            new Captioned(
                                    "Target",
                                    Stream.concat(
                                                    overlay.keys().stream(),
                                                    run.model().variables().get(0).truth().stream()
                                                            .mapToObj(truth -> Traces.TRUTH_KEY))
                                            .toList(),
                                    marked),
                            Marginals.of(run)),
                    1.25,
                    1);
        }
        List<Slice> slices = ((Terrain.Maps) terrain).slices();
        return slices.size() > 1
                ? Slices.of(run, slices, overlay)
                : Split.flowing(List.of(Slices.of(run, slices, overlay), Marginals.of(run)), 1.5, 1);
    }

    /** The target without a chain. */
    public static Figure alone(Model model, Terrain terrain) {
        if (terrain instanceof Terrain.Line line) return ScanPlot.of(model, line.scan());
        List<Slice> slices = ((Terrain.Maps) terrain).slices();
        ColourBar bar = Slices.bar(model, slices);
        return bar.beside(Split.flowing(
                slices.stream().map(slice -> Slices.map(model, slice, bar)).toList()));
    }
}
