package org.drexplorer.figure.page.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.chain.MixtureMarks;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.story.internal.Teaching;
import org.drexplorer.targets.Model;

/** The target with a sample of the chain on it, and the first excursion that took chain 1 to another mode. */
public final class ChainOnTarget {
    private ChainOnTarget() {}

    public static Figure of(Snapshot run) {
        Model model = run.model();

        Map<String, Range> views = run.tuning()
                .mixture()
                .map(mixture -> MixtureMarks.closeUps(model, mixture))
                .orElse(Map.of());
        Terrain terrain = Terrain.of(model, highest(run), true, model.featured().size() > 1 ? views : Map.of(), 3, 200);
        boolean maps = terrain instanceof Terrain.Maps;
        List<Key> keys =
                new ArrayList<>(maps ? List.of(Key.dot("samples", Ink.HALO).of(Layer.CHAIN)) : List.of());
        List<String> remarks = new ArrayList<>(List.of(describe(model, terrain)));
        if (maps && model.variables().size() > 2 && model.marginal().isEmpty())
            remarks.add(
                    "The samples are thinned and projected on the slices, so those of another mode may lie on low ground.");
        OptionalInt crossing = firstCrossing(run);
        Ink ink = maps ? Ink.ON_MAP : Ink.FIRST;
        crossing.ifPresent(row -> {
            keys.add(Key.arrow("excursion to another mode", ink).of(Layer.EXCURSION));
            remarks.add("The arrow is the first excursion that took the chain to another mode, at step "
                    + Numbers.count(row + 1L) + ".");
        });
        Samples chain = run.chains().get(0);
        Overlay overlay = new Overlay(
                run.steps(),
                keys,
                plot -> crossing.stream()
                        .mapToObj(row -> Layer.EXCURSION.holding(Notes.hop(
                                plot,
                                chain.step(row - 1).state(),
                                chain.step(row).state(),
                                ink)))
                        .toList());
        return TargetFigure.of(run, terrain, overlay, false).remarking(remarks);
    }

    /** What the colours, or the curve, show. */
    public static String describe(Model model, Terrain terrain) {
        if (!(terrain instanceof Terrain.Maps maps)) return "The curve is the logarithm of the target's density.";
        if (maps.slices().get(0).maximised())
            return "The colour is ln Λ, the log likelihood ratio of signal to noise alone, maximised over the parameters that enter as amplitudes."
                    + (maps.slices().size() > 1 ? " Each panel is a slice through the best point." : "");
        return "The colour is the logarithm of the target's density, less its highest value"
                + (model.variables().size() > 2 && model.marginal().isEmpty()
                        ? ", with the other parameters held fixed."
                        : ".");
    }

    private static double[] highest(Snapshot run) {
        Samples chain = run.chains().get(0);
        return IntStream.range(0, chain.size())
                .reduce((a, b) -> chain.value(b, chain.dimension()) > chain.value(a, chain.dimension()) ? b : a)
                .stream()
                .mapToObj(chain::point)
                .findFirst()
                .orElseGet(run::point);
    }

    private static OptionalInt firstCrossing(Snapshot run) {
        Samples chain = run.chains().get(0);
        for (int row = chain.nextAcceptedExcursion(1, chain.size());
                row >= 0;
                row = chain.nextAcceptedExcursion(row + 1, chain.size())) {
            if (areInOtherModes(run, chain.point(row - 1), chain.point(row))) return OptionalInt.of(row);
        }
        return OptionalInt.empty();
    }

    private static boolean areInOtherModes(Snapshot run, double[] from, double[] to) {
        return run.model()
                .exact()
                .map(exact -> exact.modeOf(from) != exact.modeOf(to))
                .orElseGet(() -> Teaching.areInOtherModes(run.tuning(), from, to));
    }
}
