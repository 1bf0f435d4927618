package org.drexplorer.figure.chain;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Glyph;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.study.Samples;

/** One column of a chain against the step. A long one is drawn as its minimum and maximum at each dot, so no spike is lost. */
record Trace(String name, Samples samples, int column, Ink ink, int chains) implements Mark {
    private static final int MOST_COLUMNS = 3000;

    /** From this many steps in a twelfth of the font size, a trace is shaded, and its minimum and maximum are only a faint band. */
    private static final int DENSE = 10;

    private static final double REACH_OPACITY = 0.17;

    /** Overlaid chains are paler, so that each shows through the others. */
    private double opacity() {
        return chains == 1 ? 1 : chains == 2 ? 0.5 : 0.38;
    }

    /** Row i is drawn at step i + 1. */
    static int firstRow(Frame frame, Samples samples) {
        return (int) Math.max(
                0, Math.min(samples.size(), Math.floor(frame.x().range().min()) - 1));
    }

    static int endRow(Frame frame, Samples samples) {
        return (int)
                Math.max(0, Math.min(samples.size(), Math.ceil(frame.x().range().max()) + 1));
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        int from = firstRow(frame, samples);
        int to = endRow(frame, samples);
        if (to <= from) return;
        double left = frame.px(from + 1);
        double length = frame.px(to) - left;
        double opacity = opacity();
        // No printed line is thinner than half a point, and several chains share the room in a file.
        double perUnit = sheet.isPrint() ? 1.6 / Math.sqrt(chains) : sheet.dots();
        int columns = (int) Math.min(MOST_COLUMNS, Math.ceil(length * perUnit));
        if (to - from <= (sheet.isPrint() ? 3 : 1) * columns || columns == 0) {
            Path2D path = new Path2D.Float();
            // A repeat shows as a level stretch, while steps are wide enough to be seen.
            boolean stepped = to - from < length;
            path.moveTo(frame.px(from), frame.py(samples.value(from, column)));
            for (int row = from; row < to; row++) {
                if (stepped)
                    path.lineTo(frame.px(row + 1), path.getCurrentPoint().getY());
                path.lineTo(frame.px(row + 1), frame.py(samples.value(row, column)));
            }
            sheet.draw(path, Pen.of(ink, stepped ? 1 : 0.75).faded(Math.sqrt(opacity)));
            return;
        }
        double[] tops = new double[columns];
        double[] bottoms = new double[columns];
        for (int k = 0; k < columns; k++) {
            int start = from + (int) ((long) (to - from) * k / columns);
            int end = from + (int) ((long) (to - from) * (k + 1) / columns);
            Range extent = samples.extent(column, Math.max(from, start - 1), end);
            tops[k] = frame.py(extent.max());
            bottoms[k] = frame.py(extent.min());
        }
        double pitch = length / columns;
        if (sheet.isPrint()) {
            sheet.remark(
                    "A long trace is a line through evenly spaced steps, over a pale band that spans all of them.");
            sheet.band(left, pitch, tops, bottoms, ink, REACH_OPACITY * opacity);
            drawThinned(sheet, frame, from, to, columns);
            drawSpikes(sheet, left, pitch, tops, -1);
            drawSpikes(sheet, left, pitch, bottoms, 1);
            return;
        }
        boolean dense = to - from > DENSE * length * 12 / sheet.em();
        sheet.band(left, pitch, tops, bottoms, ink, dense ? REACH_OPACITY * opacity : opacity);
        if (!dense) return;
        new Shading(frame, samples, column, from, to, sheet.em(), 0.25 * Math.sqrt(chains))
                .draw(sheet, ink, chains == 1 ? 0.95 : 0.6 * opacity, chains == 1 ? 5 : 2);
        drawSpikes(sheet, left, pitch, tops, -1);
        drawSpikes(sheet, left, pitch, bottoms, 1);
    }

    /** A line through so many evenly spaced steps. */
    private void drawThinned(Sheet sheet, Frame frame, int from, int to, int count) {
        Path2D path = new Path2D.Float();
        for (int k = 0; k <= count; k++) {
            int row = from + (int) ((to - 1L - from) * k / count);
            double x = Math.rint(10 * frame.px(row + 1)) / 10;
            double y = Math.rint(10 * frame.py(samples.value(row, column))) / 10;
            if (k == 0) path.moveTo(x, y);
            else path.lineTo(x, y);
        }
        sheet.draw(path, Pen.of(ink, 0.6).faded(0.75 * opacity()));
    }

    /** A lone excursion far beyond its neighbours would be lost in the faint band, so it is drawn at full strength. */
    private void drawSpikes(Sheet sheet, double left, double pitch, double[] ends, int direction) {
        int reach = (int) Math.ceil(0.3 * sheet.em() / pitch) + 1;
        // At either end of the trace, a change of level cannot be told from a spike.
        for (int k = reach; k + reach < ends.length; k++) {
            double base = direction * Math.max(direction * ends[k - reach], direction * ends[k + reach]);
            if (direction * (ends[k] - base) > 2.5 * sheet.em())
                sheet.line(
                        left + (k + 0.5) * pitch,
                        base,
                        left + (k + 0.5) * pitch,
                        ends[k],
                        Pen.of(ink, 1).faded(0.7 * opacity()));
        }
    }

    @Override
    public List<String> remarks() {
        return chains > Glyph.COUNT
                ? List.of("The " + chains + " chains are too many to tell apart, so their colours repeat.")
                : List.of();
    }

    @Override
    public String probe(double x, double y) {
        long row = Math.round(x) - 1;
        return row >= 0 && row < samples.size()
                ? name + ": " + Numbers.pretty(samples.value((int) row, column), 9)
                : "";
    }

    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, samples.size())
                .mapToObj(row -> List.of(name, row + 1, samples.value(row, column), ""));
    }
}
