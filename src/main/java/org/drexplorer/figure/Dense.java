package org.drexplorer.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Scan;

/** A curve on an even grid that may have far more points than the plot has dots. No peak is lost. */
public record Dense(String name, Range range, double[] values, Pen pen) implements Mark {
    public static Dense of(Scan scan) {
        return new Dense(scan.quantity(), scan.range(), scan.values(), Pen.of(Ink.CHAIN, 1.4));
    }

    private double x(int index) {
        return range.at(index / (values.length - 1.0));
    }

    private int index(double x) {
        return (int) Math.max(0, Math.min(values.length - 1, range.fraction(x) * (values.length - 1)));
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        int from = index(frame.x().range().min());
        int to = Math.min(values.length, index(frame.x().range().max()) + 2);
        double left = frame.px(x(from));
        double width = frame.px(x(to - 1)) - left;
        int columns = (int) Math.max(1, Math.min(3000, width * sheet.dots()));
        if (to - from <= 5000) {
            new Curve(
                            name,
                            IntStream.range(from, to).mapToDouble(this::x).toArray(),
                            Arrays.copyOfRange(values, from, to),
                            pen)
                    .draw(sheet, frame);
            return;
        }
        double[] tops = new double[columns];
        double[] bottoms = new double[columns];
        for (int k = 0; k < columns; k++) {
            Range extent = Range.of(Arrays.copyOfRange(
                    values,
                    from + (int) ((to - from - 1L) * k / columns),
                    from + 1 + (int) ((to - from - 1L) * (k + 1) / columns)));
            tops[k] = frame.py(extent.max());
            bottoms[k] = frame.py(extent.min());
        }
        sheet.band(left, width / columns, tops, bottoms, pen.ink(), 1);
    }

    @Override
    public String probe(double x, double y) {
        return range.contains(x) ? name + ": " + Numbers.pretty(values[index(x)], 5) : "";
    }

    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, values.length).mapToObj(k -> List.of(name, x(k), values[k], ""));
    }
}
