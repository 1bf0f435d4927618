package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Heatmap;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** Fig. 1: the target over pairs of variables, with the chain and an excursion on it. */
public final class Slices {
    static final List<Key> KEYS = List.of(
            Key.dot("chain", Ink.ON_MAP),
            Key.dot("first jump", Ink.FIRST),
            Key.dot("later stages", Ink.LATER),
            Key.dot("accepted", Ink.ACCEPTED));

    private static final int CHAIN_DOTS = 1500;

    private Slices() {}

    static Figure of(Snapshot run, List<Slice> slices) {
        Model model = run.model();
        ColourBar bar = bar(model, slices);
        List<Key> keys = new ArrayList<>(KEYS);
        if (model.variables().get(slices.get(0).x()).truth().isPresent()) keys.add(Key.line("truth", Traces.TRUTH));
        List<Plot> plots = slices.stream()
                .map(slice -> map(model, slice, bar).with(overlay(run, slice)))
                .toList();
        return new Captioned(heading(model, slices.get(0)), keys, bar.beside(Split.flowing(plots)));
    }

    public static String heading(Model model, Slice slice) {
        if (slice.maximised()) return "Likelihood, maximised over the amplitudes";
        return model.variables().size() > 2 ? "Slices through the current point" : "Target";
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
        Pen truth = Pen.of(Ink.ON_MAP, 1).dash().faded(0.85);
        x.truth().ifPresent(value -> marks.add(Mark.vertical(near(x, value), truth)));
        y.truth().ifPresent(value -> marks.add(Mark.horizontal(near(y, value), truth)));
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

    /** An excursion whose points are at the given coordinates: its first jump, its later stages, and where it was accepted. */
    static List<Mark> excursion(Excursion excursion, double[] xs, double[] ys) {
        boolean many = xs.length > 100;
        List<Mark> marks = new ArrayList<>();
        marks.add(new Dots(
                "excursion",
                Arrays.copyOfRange(xs, 1, xs.length),
                Arrays.copyOfRange(ys, 1, ys.length),
                Ink.LATER,
                many ? 0.085 : 0.2,
                many ? 0.6 : 0.9));
        marks.add((sheet, frame) ->
                sheet.arrow(frame.px(xs[0]), frame.py(ys[0]), frame.px(xs[1]), frame.py(ys[1]), Pen.of(Ink.FIRST, 2)));
        marks.add(Mark.point(xs[1], ys[1], Ink.FIRST, 0.22));
        if (excursion.accepted()) marks.add(Mark.point(xs[xs.length - 1], ys[ys.length - 1], Ink.ACCEPTED, 0.34));
        return marks;
    }

    private static List<Mark> overlay(Snapshot run, Slice slice) {
        Variable x = run.model().variables().get(slice.x());
        Variable y = run.model().variables().get(slice.y());
        List<Mark> marks = new ArrayList<>();
        run.latestExcursion()
                .map(RecordedExcursion::excursion)
                .ifPresent(excursion -> marks.addAll(excursion(
                        excursion,
                        coordinates(run.model(), excursion.path(), slice.x()),
                        coordinates(run.model(), excursion.path(), slice.y()))));
        // A stride that is a power of two keeps the old dots in place as the chain grows.
        int stride =
                Integer.highestOneBit(Math.max(1, 2 * run.steps() * run.chains().size() / CHAIN_DOTS));
        for (Samples chain : run.chains()) {
            double[] xs = Arrays.stream(chain.column(slice.x(), 0, stride))
                    .map(value -> near(x, value))
                    .toArray();
            double[] ys = Arrays.stream(chain.column(slice.y(), 0, stride))
                    .map(value -> near(y, value))
                    .toArray();
            marks.add(new Dots("chain", xs, ys, Ink.ON_MAP, 0.08, 0.6));
        }
        double[] now = run.point();
        marks.add(Mark.point(near(x, now[slice.x()]), near(y, now[slice.y()]), Ink.ON_MAP, 0.16));
        return marks;
    }
}
