package org.drexplorer.figure.chain;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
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

    /** From this many steps in a twelfth of the font size, a trace is shaded, and its minimum and maximum are only a faint band. */
    private static final int DENSE = 40;

    private static final double REACH_OPACITY = 0.17;
    private static final int SAMPLES_SHADED = 300;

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
        double pitch = (frame.px(to) - left) / columns;
        boolean dense = to - from > DENSE * (frame.px(to) - left) * 12 / sheet.em();
        sheet.band(left, pitch, tops, bottoms, ink, dense ? REACH_OPACITY * opacity : opacity);
        if (!dense) return;
        shade(sheet, frame, from, to);
        drawSpikes(sheet, left, pitch, tops, -1);
        drawSpikes(sheet, left, pitch, bottoms, 1);
    }

    /** Darkens each spot by the time that the chain spent there, against the busiest spot at that step. */
    private void shade(Sheet sheet, Frame frame, int from, int to) {
        Rectangle2D box = new Rectangle2D.Double(
                frame.px(from + 1),
                frame.area().getY(),
                frame.px(to) - frame.px(from + 1),
                frame.area().getHeight());
        int width = (int) new Range(1, Math.max(1, Math.min(400, (to - from) / 160)))
                .clamp(box.getWidth() * 4 / sheet.em());
        int height = (int) new Range(1, 400).clamp(box.getHeight() * 8 / sheet.em());
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int rgb = sheet.colour(ink, 1).getRGB() & 0xffffff;
        for (int k = 0; k < width; k++) {
            long start = from + (long) (to - from) * k / width;
            long rows = from + (long) (to - from) * (k + 1) / width - start;
            long taken = Math.min(rows, SAMPLES_SHADED);
            double[] time = new double[height];
            for (long n = 0; n < taken; n++) {
                int cell = (int) Math.floor((frame.py(samples.value((int) (start + rows * n / taken), column))
                                - box.getY())
                        / box.getHeight()
                        * height);
                for (int near = Math.max(0, cell - 1); near <= Math.min(height - 1, cell + 1); near++)
                    time[near] += near == cell ? 2 : 1;
            }
            double most = Math.max(1, Range.of(time).max());
            for (int row = 0; row < height; row++)
                image.setRGB(k, row, (int) (255 * opacity * Math.pow(time[row] / most, 0.7)) << 24 | rgb);
        }
        sheet.image(image, box, true);
    }

    /** A lone excursion far beyond its neighbours would be lost in the faint band, so it is drawn at full strength. */
    private void drawSpikes(Sheet sheet, double left, double pitch, double[] ends, int direction) {
        int reach = (int) Math.ceil(0.3 * sheet.em() / pitch) + 1;
        for (int k = 0; k < ends.length; k++) {
            int before = k >= reach ? k - reach : Math.min(ends.length - 1, k + reach);
            int after = k + reach < ends.length ? k + reach : before;
            double base = direction * Math.max(direction * ends[before], direction * ends[after]);
            if (direction * (ends[k] - base) > 2.5 * sheet.em())
                sheet.line(
                        left + (k + 0.5) * pitch,
                        base,
                        left + (k + 0.5) * pitch,
                        ends[k],
                        Pen.of(ink, 1).faded(0.7 * opacity));
        }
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
