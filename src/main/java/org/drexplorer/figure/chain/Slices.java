package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Heatmap;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** Fig. 1: the target over pairs of variables, with the chain and an excursion on it. */
public final class Slices {

    private static final int CHAIN_DOTS = 1500;
    private static final Pen TRUTH = Pen.of(Ink.ON_MAP, 1).dash().faded(0.85);

    /** An overlay with this entry is for a page: its samples are dark, and its axes those of the slices. */
    private static final Key PRINTED_SAMPLES = Key.dot("samples", Ink.HALO).of(Layer.CHAIN);

    private Slices() {}

    static Figure of(Snapshot run, List<Slice> slices, Overlay overlay) {
        Model model = run.model();
        ColourBar bar = bar(model, slices);
        boolean forPage = overlay.keys().contains(PRINTED_SAMPLES);
        List<Key> keys = new ArrayList<>(overlay.keys());
        if (model.variables().get(slices.get(0).x()).truth().isPresent())
            keys.add(Key.line("truth", TRUTH).of(Layer.TRUTH));
        List<Plot> plots = slices.stream()
                .map(slice -> {
                    Plot whole = map(model, slice, bar);
                    Plot map = forPage
                            ? new Plot(
                                    whole.id(),
                                    whole.x().over(slice.xRange()),
                                    whole.y().over(slice.yRange()),
                                    whole.marks())
                            : whole;
                    return map.with(Layer.CHAIN.holding(visited(run, overlay.rows(), slice).stream()
                                    .map(dots -> forPage ? rimmed(dots) : dots)
                                    .toList()))
                            .with(overlay.marks()
                                    .apply(new Projection(model, map, slice.x(), OptionalInt.of(slice.y()))));
                })
                .toList();
        Figure maps = bar.beside(Split.flowing(plots));
        String heading = heading(model, slices.get(0));
        return new Captioned(heading, keys, maps)
                .printedAs(
                        new Captioned(
                                heading.replace("Slices through the current point", "Slices of the target"),
                                keys,
                                maps),
                        List.of());
    }

    public static String heading(Model model, Slice slice) {
        if (slice.maximised()) return "Likelihood, maximised over the amplitudes";
        if (model.marginal().isPresent())
            return "Target, summed over " + Numbers.count(model.variables().size() - 2L, "more dimension");
        int side = slice.values().length;
        return (model.variables().size() > 2 ? "Slices through the current point" : "Target")
                + (model.outside().isPresent() && side <= Terrain.SLOW_SIDE
                        ? ", on " + side + " × " + side + " points"
                        : "");
    }

    /** One scale for all the panels. The depths of a plain slice are cut off. */
    public static ColourBar bar(Model model, List<Slice> slices) {
        Range extent = slices.stream().map(Slice::extent).reduce(Range::union).orElseThrow();
        if (slices.get(0).maximised()) return ColourBar.of("ln Λ", extent);
        double deepest = model.hasProfile() ? 120 : 12;
        return ColourBar.of("log density − max", new Range(-Math.max(1e-6, Math.min(deepest, extent.width())), 0));
    }

    /** The heatmap with the true values dashed. */
    public static Plot map(Model model, Slice slice, ColourBar bar) {
        Variable x = model.variables().get(slice.x());
        Variable y = model.variables().get(slice.y());
        List<Mark> marks = new ArrayList<>(List.of(
                new Heatmap(Axis.of(x, slice.xRange()), Axis.of(y, slice.yRange()), slice.values(), bar, true)));

        for (Pen pen : List.of(Pen.of(Ink.HALO, 1.9).dash().faded(0.45), TRUTH)) {
            x.truth().ifPresent(value -> marks.add(Layer.TRUTH.holding(Mark.vertical(near(x, value), pen))));
            y.truth().ifPresent(value -> marks.add(Layer.TRUTH.holding(Mark.horizontal(near(y, value), pen))));
        }
        return new Plot(slice.x() + "," + slice.y(), Axis.of(x, x.view()), Axis.of(y, y.view()), marks);
    }

    /** The copy of a periodic value that lies nearest the middle of the view. */
    public static double near(Variable variable, double value) {
        return near(variable, value, variable.view());
    }

    /** The same for any range. */
    public static double near(Variable variable, double value, Range shown) {
        if (!variable.parameter().periodic()) return value;
        double period = variable.parameter().width();
        return value - period * Math.rint((value - shown.at(0.5)) / period);
    }

    public static double[] coordinates(Model model, List<State> path, int index) {
        return path.stream()
                .mapToDouble(state -> near(model.variables().get(index), state.point()[index]))
                .toArray();
    }

    /** Dark dots in a white rim, which show on a peak and in a valley. They are fewer, so that the map shows between them. */
    private static Mark rimmed(Dots all) {
        UnaryOperator<double[]> fewer = values -> IntStream.range(0, (values.length + 3) / 4)
                .mapToDouble(k -> values[4 * k])
                .toArray();
        Dots dots = new Dots(all.name(), fewer.apply(all.xs()), fewer.apply(all.ys()), Ink.HALO, 0.07, 1);
        return new Mark() {
            @Override
            public void draw(Sheet sheet, Frame frame) {
                new Dots("", dots.xs(), dots.ys(), Ink.ON_MAP, 0.13, 1).draw(sheet, frame);
                dots.draw(sheet, frame);
            }

            @Override
            public Stream<List<Object>> data() {
                return all.data();
            }
        };
    }

    /** A sample of the chains' first rows. */
    private static List<Dots> visited(Snapshot run, int rows, Slice slice) {
        // A stride that is a power of two keeps the old dots in place as the chain grows.
        int stride =
                Integer.highestOneBit((int) Math.max(1, 2L * rows * run.chains().size() / CHAIN_DOTS));
        BiFunction<Samples, Integer, double[]> column =
                (chain, index) -> IntStream.range(0, (Math.min(rows, chain.size()) + stride - 1) / stride)
                        .mapToDouble(k -> near(run.model().variables().get(index), chain.value(k * stride, index)))
                        .toArray();
        return run.chains().stream()
                .map(chain -> new Dots(
                        "chain", column.apply(chain, slice.x()), column.apply(chain, slice.y()), Ink.ON_MAP, 0.08, 0.6))
                .toList();
    }
}
