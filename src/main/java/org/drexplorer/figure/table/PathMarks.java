package org.drexplorer.figure.table;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.Fading;
import org.drexplorer.mcmc.Excursion;

/** The points of an excursion on a plot: numbered, and with the selected cell's path lit in both directions. */
final class PathMarks {
    static final int MOST_NUMBERED = 14;

    private static final int MOST_HOPS = 10;

    private PathMarks() {}

    static Ink inkOf(Excursion excursion, int point, Cell cursor) {
        if (point == 0) return Ink.ON_MAP;
        if (point == excursion.stages() && excursion.accepted() && cursor.decided() == point) return Ink.ACCEPTED;
        return point == 1 ? Ink.FIRST : Ink.LATER;
    }

    /** The points up to the cursor. The first few and the selected path's ends carry their numbers. */
    static List<Mark> points(Excursion excursion, double[] xs, double[] ys, Cell cursor, Cell focus) {
        int count = cursor.j() + 1;
        List<Mark> marks = new ArrayList<>(List.of(new Fading(
                "points", Arrays.copyOf(xs, count), Arrays.copyOf(ys, count), Ink.LATER, count > 200 ? 0.09 : 0.18)));
        // The selected ends come first, since a number that would touch an earlier one is left out.
        int[] numbered = IntStream.concat(
                        IntStream.of(focus.j(), focus.i(), 0, 1),
                        IntStream.range(0, count <= MOST_NUMBERED + 1 ? count : 0))
                .distinct()
                .toArray();
        marks.add((sheet, frame) -> {
            List<Rectangle2D> taken = new ArrayList<>();
            for (int k : numbered) {
                Ink ink = inkOf(excursion, k, cursor);
                Text number = new Text(
                        Integer.toString(k),
                        ink == Ink.LATER || ink == Ink.ACCEPTED ? Ink.PAPER : Ink.HALO,
                        Text.SMALL,
                        true);
                double radius = Math.max(0.46, 0.056 * number.width(10));
                double x = frame.px(xs[k]);
                double y = frame.py(ys[k]);
                Rectangle2D disc = sheet.disc(x, y, 0.85 * radius).getBounds2D();
                if (!frame.area().contains(x, y) || taken.stream().anyMatch(disc::intersects)) continue;
                taken.add(disc);
                sheet.unclipped(() -> {
                    Mark.point(xs[k], ys[k], ink, radius).draw(sheet, frame);
                    sheet.write(number, x, y, Sheet.CENTRE);
                });
            }
        });
        return marks;
    }

    /** Arrows along the path and back. A long path shows only its first and last hops, and a line that fades with age. */
    static Mark lit(double[] xs, double[] ys, Cell focus, Ink forward) {
        return (sheet, frame) -> {
            boolean few = focus.j() - focus.i() <= MOST_NUMBERED;
            for (int age = 1; !few && age <= Math.min(MOST_HOPS, focus.j() - focus.i()); age++) {
                int k = focus.j() - age;
                sheet.line(
                        frame.px(xs[k]),
                        frame.py(ys[k]),
                        frame.px(xs[k + 1]),
                        frame.py(ys[k + 1]),
                        Pen.of(forward, 0.8).faded(0.6 * (1 - (double) age / (MOST_HOPS + 1))));
            }
            for (int k = focus.i(); k < focus.j(); k++) {
                if (!few && k > focus.i() && k < focus.j() - 1) continue;
                drawArrow(sheet, frame.px(xs[k]), frame.py(ys[k]), frame.px(xs[k + 1]), frame.py(ys[k + 1]), forward);
                drawArrow(
                        sheet, frame.px(xs[k + 1]), frame.py(ys[k + 1]), frame.px(xs[k]), frame.py(ys[k]), Ink.REVERSE);
            }
        };
    }

    /** An arrow that keeps to its own side of the line, and stops short of the numbered discs. */
    private static void drawArrow(Sheet sheet, double x1, double y1, double x2, double y2, Ink ink) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        double gap = Math.min(0.6 * sheet.em(), 0.3 * length) / length;
        double side = 0.2 * sheet.em() / length;
        double dx = x2 - x1;
        double dy = y2 - y1;
        sheet.arrow(
                x1 + gap * dx + side * dy,
                y1 + gap * dy - side * dx,
                x2 - gap * dx + side * dy,
                y2 - gap * dy - side * dx,
                Pen.of(ink, 1.5));
    }
}
