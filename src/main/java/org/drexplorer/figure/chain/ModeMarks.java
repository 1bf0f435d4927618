package org.drexplorer.figure.chain;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.MovableModes;

/** The modes on a plot of the target: their letters, or the handles that reshape them. */
public final class ModeMarks {
    /** The kinds of handle. An id is one of these, a colon, and the index of its mode. */
    public static final String MOVE = "move";

    public static final String WEIGHT = "weight";
    public static final String REMOVE = "remove";

    private static final int MOST_ON_A_MAP = 5;

    private ModeMarks() {}

    /** The heaviest modes that a slice through a point cuts, and the one named {@code current}, as far as their letters do not collide. */
    public static List<Mark> names(Projection projection, NamedModes modes, double[] through, String current) {
        if (modes.count() < 2) return List.of();
        return List.of(Layer.TRUTH.holding((sheet, frame) -> {
            List<Point2D> taken = new ArrayList<>();
            double em = sheet.em();
            for (int mode = 0; mode < modes.count(); mode++) {
                String name = NamedModes.nameOf(mode);
                Point2D peak = new Point2D.Double(
                        frame.px(projection.x(modes.peak(mode))), frame.py(projection.y(modes.peak(mode))));
                Point2D at = new Point2D.Double(
                        peak.getX() + (projection.isMap() ? 0 : 0.9 * em),
                        Math.max(frame.area().getY() + 0.7 * em, peak.getY() - (projection.isMap() ? 1.25 : 0.3) * em));
                boolean wanted = !projection.isMap()
                        || (mode < MOST_ON_A_MAP
                                && modes.isOnSlice(
                                        mode,
                                        through,
                                        projection.across(),
                                        projection.up().getAsInt()))
                        || name.equals(current);
                if (!wanted
                        || !frame.area().contains(peak)
                        || taken.stream().anyMatch(other -> other.distance(at) < 1.25 * em)) continue;
                taken.add(at);
                if (sheet.isPrint())
                    Mark.name(
                                    Text.of(name).strong().in(projection.isMap() ? Ink.ON_MAP : Ink.TEXT),
                                    new double[] {frame.xAt(peak.getX())},
                                    new double[] {frame.yAt(peak.getY())})
                            .draw(sheet, frame);
                else if (projection.isMap())
                    sheet.label(Text.of(name).strong().in(Ink.ON_MAP), at.getX(), at.getY(), Sheet.CENTRE, Ink.HALO);
                else sheet.write(Text.of(name).strong(), at.getX(), at.getY(), Sheet.CENTRE);
            }
        }));
    }

    /** On a curve, a peak's height is its weight. On a map, the area of its ring is. */
    public static List<Mark> handles(Projection projection, MovableModes modes) {
        List<Mark> marks = new ArrayList<>();
        for (int mode = 0; mode < modes.count(); mode++) {
            double x = modes.centres().get(mode).get(0);
            double share = modes.weights().get(mode);
            String label = Numbers.pretty(100 * share, 2) + "%";
            if (projection.isMap()) {
                double y = modes.centres().get(mode).get(1);
                double radius = ringUnit(projection.model()) * Math.sqrt(share);
                marks.add((sheet, frame) -> {
                    double size = frame.px(x + radius) - frame.px(x);
                    sheet.draw(sheet.disc(frame.px(x), frame.py(y), size / sheet.em()), Pen.of(Ink.ON_MAP, 1.2));
                    sheet.label(
                            Text.small(label).in(Ink.ON_MAP),
                            frame.px(x),
                            frame.py(y) - size - 0.8 * sheet.em(),
                            Sheet.CENTRE,
                            Ink.HALO);
                });
                marks.add(new Handle(WEIGHT + ":" + mode, x + radius, y, Ink.CHAIN_2, ""));
                if (modes.count() > 1) marks.addAll(remover(mode, x - radius, y));
                marks.add(new Handle(MOVE + ":" + mode, x, y, Ink.CHAIN_3, ""));
            } else {
                if (modes.count() > 1)
                    marks.addAll(remover(mode, x, projection.plot().y().range().at(0.08)));
                marks.add(new Handle(MOVE + ":" + mode, x, Math.log(share), Ink.CHAIN_3, label));
            }
        }
        return marks;
    }

    /** The radius, along x, of the ring of a mode that has all the weight. */
    public static double ringUnit(Model model) {
        return 0.13 * model.variables().get(0).view().width();
    }

    private static List<Mark> remover(int mode, double x, double y) {
        return List.of(
                new Handle(REMOVE + ":" + mode, x, y, Ink.REJECTED, ""),
                Mark.point(x, y, Ink.REJECTED, 0.42),
                (sheet, frame) -> sheet.write(
                        Text.of("×").strong().in(Ink.ON_MAP),
                        frame.px(x),
                        frame.py(y) - 0.05 * sheet.em(),
                        Sheet.CENTRE));
    }
}
