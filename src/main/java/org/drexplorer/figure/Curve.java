package org.drexplorer.figure;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Range;

/** A line through points, broken where one is not finite. With {@code shade} above 0, the area under it is filled. */
public record Curve(String name, double[] xs, double[] ys, Pen pen, double shade) implements Mark {
    public Curve(String name, double[] xs, double[] ys, Pen pen) {
        this(name, xs, ys, pen, 0);
    }

    public static Curve of(String name, double[] xs, DoubleUnaryOperator function, Pen pen) {
        return new Curve(name, xs, Arrays.stream(xs).map(function).toArray(), pen);
    }

    /** The outline of a histogram. */
    public static Curve steps(String name, Range range, double[] heights, Pen pen) {
        double[] xs = new double[2 * heights.length];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, k -> range.at(Math.ceil(k / 2.0) / heights.length));
        Arrays.setAll(ys, k -> heights[k / 2]);
        return new Curve(name, xs, ys, pen);
    }

    public Curve shaded(double opacity) {
        return new Curve(name, xs, ys, pen, opacity);
    }

    public double highest() {
        return Range.of(ys).max();
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        if (xs.length == 0) return;
        Path2D path = new Path2D.Float();
        boolean joined = false;
        for (int i = 0; i < xs.length; i++) {
            boolean finite = Double.isFinite(ys[i]) && !Double.isNaN(frame.py(ys[i]) + frame.px(xs[i]));
            if (finite && joined) path.lineTo(frame.px(xs[i]), frame.py(ys[i]));
            else if (finite) path.moveTo(frame.px(xs[i]), frame.py(ys[i]));
            joined = finite;
        }
        if (shade > 0 && joined) {
            Path2D under = new Path2D.Float(path);
            under.lineTo(frame.px(xs[xs.length - 1]), frame.py(0));
            under.lineTo(frame.px(xs[0]), frame.py(0));
            sheet.fill(under, pen.ink(), shade);
        }
        if (pen.width() > 0) sheet.draw(path, pen);
    }

    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, xs.length).mapToObj(i -> List.of(name, xs[i], ys[i], ""));
    }
}
