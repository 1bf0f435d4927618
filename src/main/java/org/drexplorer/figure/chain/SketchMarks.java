package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Summit;
import org.drexplorer.study.method.Sketch;
import org.drexplorer.study.story.Moment;

/** The arrows, trails and ellipses of a method's own {@link Sketch}, on a plot of the target. */
public final class SketchMarks {
    private SketchMarks() {}

    private static Ink ink(Sketch.Role role) {
        return switch (role) {
            case FIRST -> Ink.FIRST;
            case LATER -> Ink.LATER;
            case REVERSED -> Ink.REVERSE;
        };
    }

    public static List<Key> keys() {
        return List.of(
                Key.dot("chain", Ink.ON_MAP).of(Layer.CHAIN),
                Key.dot("jump", Ink.FIRST).of(Layer.EXCURSION),
                Key.dot("climb and fit", Ink.LATER).of(Layer.EXCURSION),
                Key.dot("reversed", Ink.REVERSE).of(Layer.EXCURSION));
    }

    /** The shapes on one plot of the target. The moment must have a sketch. */
    public static List<Mark> marks(Projection projection, Moment moment) {
        List<Sketch.Shape> shapes = moment.sketch().orElseThrow().beats().stream()
                .limit(moment.beat() + 1L)
                .flatMap(beat -> beat.shapes().stream())
                .toList();
        List<Mark> marks = new ArrayList<>();
        for (Sketch.Shape shape : shapes) {
            if (shape instanceof Sketch.Hop hop)
                marks.add(projection.arrow(hop.from(), hop.to(), moment.flight(), Pen.of(ink(hop.role()), 2.4)));
            if (shape instanceof Sketch.Trail trail) marks.addAll(trail(projection, trail));
            if (shape instanceof Sketch.Fit fit) marks.add(ellipse(projection, fit));
        }
        marks.add(projection.point(moment.excursion().origin(), Ink.ON_MAP, 0.24));
        for (Sketch.Shape shape : shapes) {
            if (shape instanceof Sketch.Spot spot && moment.flight() >= 1) marks.addAll(spot(projection, spot));
        }
        if (moment.hasMoved()) marks.add(projection.point(moment.excursion().last(), Ink.ACCEPTED, 0.38));
        return Layer.EXCURSION.holding(marks);
    }

    private static List<Mark> trail(Projection projection, Sketch.Trail trail) {
        double[] xs = trail.states().stream().mapToDouble(projection::x).toArray();
        double[] ys = trail.states().stream().mapToDouble(projection::y).toArray();
        Ink ink = ink(trail.role());
        return List.of(
                new Curve("", xs, ys, Pen.of(Ink.ON_MAP, 3.6).faded(0.8)),
                new Curve("climb", xs, ys, Pen.of(ink, 2)),
                new Dots("", xs, ys, ink, 0.16, 1));
    }

    private static List<Mark> spot(Projection projection, Sketch.Spot spot) {
        return List.of(
                projection.point(spot.state(), ink(spot.role()), 0.24),
                (sheet, frame) -> sheet.label(
                        Text.small(spot.name()).strong().in(Ink.ON_MAP),
                        frame.px(projection.x(spot.state())) + 0.7 * sheet.em(),
                        frame.py(projection.y(spot.state()))
                                + (spot.role() == Sketch.Role.REVERSED ? -0.8 : 0.8) * sheet.em(),
                        Sheet.LEFT,
                        Ink.HALO));
    }

    /** Over a curve, the ellipse is a band. */
    private static Mark ellipse(Projection projection, Sketch.Fit fit) {
        Summit summit = fit.summit();
        State peak = new State(summit.peak(), 0);
        double x = projection.x(peak);
        double across = Math.sqrt(summit.covariance(projection.across(), projection.across()));
        if (!projection.isMap()) return Mark.span(x - 2 * across, x + 2 * across, ink(fit.role()), 0.22);
        int up = projection.up().getAsInt();
        double lean = summit.covariance(projection.across(), up) / across;
        double rest = Math.sqrt(Math.max(0, summit.covariance(up, up) - lean * lean));
        double[] angles = new Range(0, 2 * Math.PI).grid(49);
        double[] xs = Arrays.stream(angles)
                .map(angle -> x + 2 * across * Math.cos(angle))
                .toArray();
        double[] ys = Arrays.stream(angles)
                .map(angle -> projection.y(peak) + 2 * (lean * Math.cos(angle) + rest * Math.sin(angle)))
                .toArray();
        return (sheet, frame) -> List.of(Pen.of(Ink.ON_MAP, 3.6).faded(0.8), Pen.of(ink(fit.role()), 2))
                .forEach(pen -> new Curve("", xs, ys, pen).draw(sheet, frame));
    }
}
