package org.drexplorer.figure.chain;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Isolines;
import org.drexplorer.figure.Outline;
import org.drexplorer.figure.Sheet;
import org.drexplorer.study.Samples;

/** The time that a chain spent at each height, against the busiest height at that step, as nested filled outlines. */
final class Shading {
    private static final int MOST_SAMPLES = 600;
    private static final int BLUR = 3;

    private final Rectangle2D box;

    /** By row and column, with a border of zeros that closes every outline. */
    private final double[][] darkness;

    /** Of rows {@code from} to {@code to} − 1, in columns {@code pitch} font sizes wide. */
    Shading(Frame frame, Samples samples, int column, int from, int to, double em, double pitch) {
        double left = frame.px(from + 1);
        box = new Rectangle2D.Double(
                left, frame.area().getY(), frame.px(to) - left, frame.area().getHeight());
        int width =
                (int) new Range(1, Math.max(1, Math.min(400, (to - from) / 160))).clamp(box.getWidth() / (pitch * em));
        int height = (int) new Range(1, 400).clamp(box.getHeight() * 12 / em);
        darkness = new double[height + 2][width + 2];
        for (int k = 0; k < width; k++) {
            long start = from + (long) (to - from) * k / width;
            long rows = from + (long) (to - from) * (k + 1) / width - start;
            long taken = Math.min(rows, MOST_SAMPLES);
            double[] time = new double[height];
            for (long n = 0; n < taken; n++) {
                double y = frame.py(samples.value((int) (start + rows * n / taken), column));
                double at = (y - box.getY()) / box.getHeight() * height - 0.5;
                for (int near = (int) Math.max(0, Math.ceil(at - BLUR));
                        near <= Math.min(height - 1, at + BLUR);
                        near++) time[near] += BLUR - Math.abs(near - at);
            }
            double most = Math.max(1, Range.of(time).max());
            for (int row = 0; row < height; row++) darkness[row + 1][k + 1] = Math.pow(time[row] / most, 0.7);
        }
    }

    /** Each of so many layers adds an equal share of the opacity. */
    void draw(Sheet sheet, Ink ink, double opacity, int layers) {
        double share = opacity / layers;
        for (int k = 0; k < layers; k++) {
            Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (List<Point2D> line : Isolines.of(darkness, (k + 0.5) / (layers + 0.5)))
                Outline.add(path, line.stream().map(this::onPage).toList(), 0.03 * sheet.em());
            sheet.fill(path, ink, share / (1 - k * share));
        }
    }

    private Point2D onPage(Point2D node) {
        return new Point2D.Double(
                box.getX() + box.getWidth() * new Range(0, 1).clamp((node.getX() - 0.5) / (darkness[0].length - 2)),
                box.getY() + box.getHeight() * (node.getY() - 0.5) / (darkness.length - 2));
    }
}
