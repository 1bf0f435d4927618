package org.drexplorer.figure.table;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Dense;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.chain.MixtureMarks;
import org.drexplorer.figure.chain.Projection;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.Slices;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Variable;

/** Fig. 3 come alive: an excursion's points on the target, with the centre and the proposal of the selected stage. */
public record PathFigure(
        Model model, Terrain terrain, RecordedExcursion recorded, Cell cursor, Cell focus, boolean draggable) {
    private static final Key DRAG = new Key("drag the points", Pen.of(Ink.LATER, 1), Key.Symbol.DOT, "points");

    public Figure figure() {
        return terrain instanceof Terrain.Line line
                ? overCurve(line.scan())
                : overMap(((Terrain.Maps) terrain).slices().get(0));
    }

    /** The centre from which each stage up to the selected one was drawn, stage 1 first. */
    private List<double[]> centres() {
        return new Moment(recorded, focus.j(), 0, 1).centres();
    }

    private Ink stageInk() {
        return focus.j() == 1 ? Ink.FIRST : Ink.LATER;
    }

    private Optional<Mixture> mixture() {
        return recorded.tuning().mixture();
    }

    /** A mixture has no centre, and its local step is centred on the chain. */
    private List<Key> keys(Key centre, Ink forward) {
        if (mixture().isPresent())
            return List.of(
                    Key.line(
                            focus.j() == 1 ? "stage 1: the mixture" : "stage 2: the local step",
                            Pen.of(stageInk(), 1.6)),
                    Key.arrow("forward", forward),
                    Key.arrow("backward", TableMark.BACKWARD));
        return List.of(
                Key.line("proposal of stage " + Numbers.count(focus.j()), Pen.of(stageInk(), 1.6)),
                centre,
                Key.arrow("forward", forward),
                Key.arrow("backward", TableMark.BACKWARD));
    }

    /** The density above, and below it the points one under another, where their numbers cannot collide. */
    private Figure overCurve(Scan scan) {
        Excursion excursion = recorded.excursion();
        // A point can be nearer a narrow peak than the scan's grid is.
        double top = excursion.path().stream()
                .mapToDouble(State::logDensity)
                .reduce(Range.of(scan.values()).max(), Math::max);
        double[] xs = Slices.coordinates(model, excursion.path(), 0);
        double[] heights = excursion.path().stream()
                .mapToDouble(state -> Math.exp(state.logDensity() - top))
                .toArray();
        Variable variable = model.variables().get(0);
        double[] centres = centres().stream()
                .mapToDouble(centre -> Slices.near(variable, centre[0]))
                .toArray();
        double centre = centres[centres.length - 1];
        Axis x = Axis.of(variable, draggable ? variable.view() : around(variable.view(), Range.of(xs)));
        Pen centrePen = Pen.of(Ink.MUTED, 1.2).dash();

        Plot above = Plot.of(
                "target",
                x,
                Axis.of("", "density / peak", new Range(-0.07, 1.15)),
                new Dense(
                        "target",
                        scan.range(),
                        Arrays.stream(scan.values())
                                .map(value -> Math.exp(value - top))
                                .toArray(),
                        Pen.of(Ink.CHAIN, 1.6)));
        if (mixture().isEmpty()) above = above.with(Mark.vertical(centre, centrePen));
        Optional<Curve> proposal = proposal(variable, centre, x.range());
        if (proposal.isPresent()) {
            Curve q = proposal.get();
            double peak = q.highest();
            above = above.with(new Curve(
                    "proposal, scaled",
                    q.xs(),
                    Arrays.stream(q.ys()).map(y -> 0.6 * y / peak).toArray(),
                    q.pen(),
                    0.14));
        }
        above = draggable
                ? above.with(IntStream.range(0, xs.length)
                        .mapToObj(k -> Handle.marking(
                                Integer.toString(k), xs[k], heights[k], PathMarks.inkOf(excursion, k, cursor), ""))
                        .toList())
                : above.with(
                        new Dots(
                                "points",
                                Arrays.copyOf(xs, cursor.j() + 1),
                                Arrays.copyOf(heights, cursor.j() + 1),
                                Ink.LATER,
                                0.18,
                                0.8),
                        Mark.point(xs[0], heights[0], Ink.ON_MAP, 0.25),
                        Mark.point(
                                xs[cursor.j()],
                                heights[cursor.j()],
                                PathMarks.inkOf(excursion, cursor.j(), cursor),
                                0.28));

        double[] stages = IntStream.range(0, xs.length).asDoubleStream().toArray();
        double rows = Math.max(cursor.j(), Math.min(excursion.stages(), AlphaFigure.NUMBERED));
        Plot below = Plot.of(
                "path",
                x,
                Axis.of("", "point", new Range(0, rows).padded(0.11))
                        .on(Scale.COUNT)
                        .flipped());
        if (mixture().isEmpty())
            below = below.with(
                    new Curve("centre", centres, Arrays.copyOfRange(stages, 1, centres.length + 1), centrePen));
        below = below.with(PathMarks.lit(xs, stages, focus, TableMark.FORWARD));
        if (draggable)
            below = below.with(IntStream.range(0, xs.length)
                    .mapToObj(k -> Handle.marking(Integer.toString(k), xs[k], k, Ink.LATER, ""))
                    .toList());
        return new Captioned(
                "",
                Stream.concat(
                                keys(Key.line("its centre", centrePen), TableMark.FORWARD).stream(),
                                draggable ? Stream.of(DRAG) : Stream.empty())
                        .toList(),
                Matrix.stack(List.of(above, below.with(PathMarks.points(excursion, xs, stages, cursor, focus)))));
    }

    /** The density that the selected stage was drawn from, unless it leaves the variable where it is. */
    private Optional<Curve> proposal(Variable variable, double centre, Range range) {
        if (mixture().isPresent() && focus.j() == 1)
            return Optional.of(MixtureMarks.density(variable, 0, mixture().get(), range));
        Jump jump = mixture()
                .<Jump>map(g -> new Jump.Single(
                        MixtureMarks.localWidth(g, recorded.excursion().origin().point(), 0)))
                .orElseGet(() -> recorded.tuning().jumpAt(0, focus.j()));
        if (!(jump instanceof Jump.Moving moving)) return Optional.empty();
        return Optional.of(ProposalPlot.density(
                "proposal",
                ProposalPlot.grid(moving, centre, range),
                centre,
                focus.j() == 1 ? moving.first() : moving.later(),
                Pen.of(stageInk(), 1.6)));
    }

    /** The usual view and the path, or only the path's surroundings where it would be lost in that view. */
    private Range around(Range view, Range path) {
        Range whole = view.union(path.padded(0.04));
        if (!(recorded.tuning().jumpAt(0, 1) instanceof Jump.Moving jump)) return whole;
        Range near = whole.limit(new Range(path.min() - 1.3 * jump.reach(), path.max() + 1.3 * jump.reach()));
        return near.width() < whole.width() / 3 ? near : whole;
    }

    private Figure overMap(Slice slice) {
        Excursion excursion = recorded.excursion();
        double[] xs = Slices.coordinates(model, excursion.path(), slice.x());
        double[] ys = Slices.coordinates(model, excursion.path(), slice.y());
        List<State> centres =
                centres().stream().map(centre -> new State(centre, 0)).toList();
        double[] cx = Slices.coordinates(model, centres, slice.x());
        double[] cy = Slices.coordinates(model, centres, slice.y());
        ColourBar bar = Slices.bar(model, List.of(slice));
        Plot map = Slices.map(model, slice, bar);
        Projection projection = new Projection(model, map, slice.x(), OptionalInt.of(slice.y()));
        List<Mark> marks = new ArrayList<>(mixture()
                .map(g -> focus.j() == 1
                        ? MixtureMarks.outlines(projection, g)
                        : List.of(MixtureMarks.localOutline(
                                projection, g, excursion.origin().point())))
                .orElseGet(() -> List.of(ellipses(slice, cx[cx.length - 1], cy[cy.length - 1]))));
        marks.add(PathMarks.lit(xs, ys, focus, Ink.ON_MAP));
        marks.addAll(PathMarks.points(excursion, xs, ys, cursor, focus));
        if (mixture().isEmpty()) marks.add(Mark.point(cx[cx.length - 1], cy[cy.length - 1], Ink.HALO, 0.16));
        return new Captioned(
                "",
                keys(Key.dot("its centre", Ink.HALO), Ink.ON_MAP).stream()
                        .map(key -> key.of(Layer.EXCURSION))
                        .toList(),
                bar.beside(map.with(Layer.EXCURSION.holding(marks))));
    }

    /** Each Gaussian of the stage's proposal as its 2σ ellipse, drawn the stronger the more weight it has. */
    private Mark ellipses(Slice slice, double x, double y) {
        return (sheet, frame) -> {
            for (Lobe across : lobes(slice.x())) {
                for (Lobe up : lobes(slice.y())) {
                    Rectangle2D box = frame.box(
                            x + across.shift - 2 * across.width,
                            y + up.shift - 2 * up.width,
                            x + across.shift + 2 * across.width,
                            y + up.shift + 2 * up.width);
                    Shape ellipse = new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
                    double weight = across.weight * up.weight;
                    sheet.fill(ellipse, stageInk(), 0.22 * weight);
                    if (weight > 0) sheet.draw(ellipse, Pen.of(stageInk(), 0.8 + 1.6 * weight));
                }
            }
        };
    }

    private record Lobe(double shift, double width, double weight) {}

    private List<Lobe> lobes(int variable) {
        Jump jump = recorded.tuning().jumpAt(variable, focus.j());
        if (!(jump instanceof Jump.Triple t))
            return List.of(new Lobe(0, jump instanceof Jump.Single single ? single.sigma() : 0, 1));
        double central = focus.j() == 1 ? t.na() : t.nb();
        return List.of(
                new Lobe(0, t.sigma1(), central),
                new Lobe(-t.mu(), t.sigma2(), (1 - central) / 2),
                new Lobe(t.mu(), t.sigma2(), (1 - central) / 2));
    }
}
