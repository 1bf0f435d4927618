package org.drexplorer.figure.page.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Finish;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.Projection;
import org.drexplorer.mcmc.State;

/** Marks that explain a figure: labels, and arrows that measure a distance. */
final class Notes {
    private Notes() {}

    static Mark at(Text text, double x, double y) {
        return Mark.name(text, new double[] {x}, new double[] {y});
    }

    /** Beside the part of a curve that lies within a stretch of x, and between two shares of its greatest height there. */
    static Mark beside(Text text, Curve curve, Range stretch, Range shares) {
        int[] within = IntStream.range(0, curve.xs().length)
                .filter(k -> stretch.contains(curve.xs()[k]))
                .toArray();
        double top = Arrays.stream(within).mapToDouble(k -> curve.ys()[k]).max().orElse(0);
        int[] near = Arrays.stream(within)
                .filter(k -> shares.contains(curve.ys()[k] / top))
                .toArray();
        int[] chosen = near.length > 0 ? near : within;
        return Mark.name(
                text,
                Arrays.stream(chosen).mapToDouble(k -> curve.xs()[k]).toArray(),
                Arrays.stream(chosen).mapToDouble(k -> curve.ys()[k]).toArray());
    }

    /** A level arrow with two heads. */
    static Mark distance(double from, double to, double y) {
        return (sheet, frame) -> {
            double middle = frame.px((from + to) / 2);
            for (double end : List.of(from, to))
                sheet.arrow(middle, frame.py(y), frame.px(end), frame.py(y), Pen.of(Ink.TEXT, 0.9));
        };
    }

    /** An arrow that can be seen on any part of a map. It stops short of the points at its ends. */
    static Mark hop(Projection plot, State from, State to, Ink ink) {
        return (sheet, frame) -> {
            double x = frame.px(plot.x(from));
            double y = frame.py(plot.y(from));
            double dx = frame.px(plot.x(to)) - x;
            double dy = frame.py(plot.y(to)) - y;
            double gap = Math.min(0.25, 0.55 * sheet.em() / Math.hypot(dx, dy));
            if (plot.isMap())
                sheet.arrow(x + gap * dx, y + gap * dy, x + (1 - gap) * dx, y + (1 - gap) * dy, Pen.of(Ink.HALO, 3.2));
            double inside = plot.isMap() ? gap + 0.1 * sheet.em() / Math.hypot(dx, dy) : gap;
            sheet.arrow(
                    x + inside * dx, y + inside * dy, x + (1 - inside) * dx, y + (1 - inside) * dy, Pen.of(ink, 1.7));
        };
    }

    /** "(a) Heading". */
    static String lettered(int panel, String heading) {
        return "(" + Finish.letter(panel) + ") " + heading;
    }
}
