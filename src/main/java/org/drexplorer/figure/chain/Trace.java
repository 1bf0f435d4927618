package org.drexplorer.figure.chain;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.study.Samples;

/** One column of a chain against the step. A long one is drawn as its minimum and maximum at each dot, so no spike is lost. */
record Trace(String name, Samples samples, int column, Ink ink, double opacity) implements Mark {
    private static final int MOST_COLUMNS = 3000;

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
        int columns = (int) Math.min(MOST_COLUMNS, Math.ceil((frame.px(to) - left) * sheet.dots()));
        if (to - from <= columns || columns == 0) {
            Path2D path = new Path2D.Float();
            path.moveTo(frame.px(from), frame.py(samples.value(from, column)));
            for (int row = from; row < to; row++) {
                path.lineTo(frame.px(row + 1), path.getCurrentPoint().getY());
                path.lineTo(frame.px(row + 1), frame.py(samples.value(row, column)));
            }
            sheet.draw(path, Pen.of(ink, 1).faded(opacity));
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
        sheet.band(left, (frame.px(to) - left) / columns, tops, bottoms, ink, opacity);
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
