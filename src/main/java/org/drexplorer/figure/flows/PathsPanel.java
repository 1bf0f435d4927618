package org.drexplorer.figure.flows;

import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.flows.FlowTarget;
import org.drexplorer.study.flows.ThreePoints;

/** The three points in a row above the density, with the forward path arching over them and the reverse path under them. */
record PathsPanel(double[] xs, double[] heights) implements Mark {
    private static final List<String> NAMES = List.of("x", "y_{1}", "y_{2}");

    /** The heights of the row of points and of the plot, where the peak's is 1. */
    private static final double ROW = 1.25;

    private static final double TOP = 1.95;

    /** In font sizes. */
    private static final double RADIUS = 0.86;

    /** In a file the tries differ in more than hue. */
    static final Pen PRINTED_FIRST = Pen.of(Ink.FIRST, 1.8);

    static final Pen PRINTED_SECOND = Pen.of(Ink.LATER, 1.8).dash();

    static Plot plot(FlowTarget target, ThreePoints points) {
        double[] xs = {points.x(), points.y1(), points.y2()};
        Range range = target.closeUp().union(Range.of(xs));
        double[] grid = range.union(target.variable().view()).grid(1500);
        return Plot.of(
                        "paths",
                        Axis.of("paths", target.variable().quantity(), range).titled("position"),
                        Axis.of("", "density π / its peak", new Range(0, TOP))
                                .meaning("The target's density, with its highest peak as 1"),
                        new Curve("target", grid, target.heights(grid), Pen.of(Ink.CHAIN_3, 1.5), 0.16))
                .with(IntStream.range(0, 3)
                        .mapToObj(k -> new Handle(Integer.toString(k), xs[k], ROW, Ink.TEXT, ""))
                        .toList())
                .with(new PathsPanel(xs, target.heights(xs)));
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        double row = frame.py(ROW);
        double[] at = IntStream.range(0, 3).mapToDouble(k -> frame.px(xs[k])).toArray();
        for (int k = 0; k < 3; k++) {
            double top = frame.py(heights[k]);
            sheet.line(
                    at[k],
                    row + (RADIUS + 0.1) * sheet.em(),
                    at[k],
                    top,
                    Pen.of(Ink.FAINT, 1).dash());
            if (k != 1) sheet.line(at[k], top, at[k], frame.py(0), Pen.of(Ink.CHAIN_3, 3));
            sheet.fill(sheet.disc(at[k], top, 0.24), k == 1 ? Ink.REJECTED : Ink.CHAIN_3, 1);
        }
        double rise = Math.min(row - frame.area().getY() - 1.6 * sheet.em(), 5 * sheet.em());
        drawArch(sheet, frame, at[0], at[1], -rise, Ink.FIRST);
        drawArch(sheet, frame, at[1], at[2], -rise, Ink.LATER);
        drawArch(sheet, frame, at[2], at[1], rise, Ink.FIRST);
        drawArch(sheet, frame, at[1], at[0], rise, Ink.LATER);
        name(sheet, frame, Text.small("forwards").strong(), at[0], at[1], at[2], -rise);
        name(
                sheet,
                frame,
                Text.small("backwards").strong().in(sheet.isPrint() ? Ink.TEXT : Ink.REVERSE),
                at[0],
                at[1],
                at[2],
                rise);
        for (int k = 0; k < 3; k++) {
            double x = at[k];
            if (!frame.x().range().contains(xs[k])) continue;
            Ink ink = k == 1 ? Ink.REJECTED : Ink.CHAIN_3;
            Text name = Text.of(NAMES.get(k)).strong().in(Ink.PAPER);
            sheet.unclipped(() -> {
                sheet.fill(sheet.disc(x, row, RADIUS + 0.08), Ink.PAPER, 1);
                sheet.fill(sheet.disc(x, row, RADIUS), ink, 1);
                sheet.write(name, x, row - 0.14 * sheet.em(), Sheet.CENTRE);
            });
        }
    }

    /** How far from the row an arch reaches: the shorter, the lower. */
    private static double reach(Sheet sheet, Frame frame, double length, double rise) {
        double least = Math.min(Math.abs(rise), 2.3 * sheet.em());
        double share = Math.min(1, 2 * Math.abs(length) / frame.area().getWidth());
        return Math.signum(rise) * (least + share * (Math.abs(rise) - least));
    }

    /** An arch from one disc to another, above the row for a negative rise. */
    private static void drawArch(Sheet sheet, Frame frame, double from, double to, double rise, Ink ink) {
        double em = sheet.em();
        double row = frame.py(ROW);
        double inset = Math.signum(to - from) * Math.min(0.35 * em, Math.abs(to - from) / 6);
        double x1 = from + inset;
        double x2 = to - inset;
        double y = row + Math.signum(rise) * RADIUS * em;
        // A cubic curve goes three quarters of the way to its control points.
        double control = y + (row + reach(sheet, frame, to - from, rise) - y) / 0.75;
        double lean = 0.12 * (x2 - x1);
        double length = Math.hypot(lean, control - y);
        if (!(length > 0)) return;
        double dx = lean / length * 0.7 * em;
        double dy = (y - control) / length * 0.7 * em;
        sheet.draw(
                new CubicCurve2D.Double(x1, y, x1 + lean, control, x2 - lean, control, x2 - 0.8 * dx, y - 0.8 * dy),
                !sheet.isPrint() ? Pen.of(ink, 2.6) : ink == Ink.FIRST ? PRINTED_FIRST : PRINTED_SECOND);
        Path2D head = new Path2D.Double();
        head.moveTo(x2, y);
        head.lineTo(x2 - dx - 0.5 * dy, y - dy + 0.5 * dx);
        head.lineTo(x2 - dx + 0.5 * dy, y - dy - 0.5 * dx);
        head.closePath();
        sheet.fill(head, ink, 1);
    }

    /** Names a path beyond the crown of its longer arch. */
    private static void name(Sheet sheet, Frame frame, Text text, double x, double y1, double y2, double rise) {
        double far = Math.abs(x - y1) > Math.abs(y2 - y1) ? x : y2;
        double half = text.width(sheet.em()) / 2 + 0.3 * sheet.em();
        sheet.write(
                text,
                new Range(frame.area().getX() + half, frame.area().getMaxX() - half).clamp((far + y1) / 2),
                frame.py(ROW) + reach(sheet, frame, far - y1, rise) + Math.signum(rise) * 0.8 * sheet.em(),
                Sheet.CENTRE);
    }

    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, 3)
                .mapToObj(k -> List.of(List.of("x", "y1", "y2").get(k), xs[k], heights[k], ""));
    }
}
