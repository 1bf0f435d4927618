package org.drexplorer.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;

/** Points with one standard error above and below. */
public record ErrorBars(String name, double[] xs, List<Estimate> ys, Ink ink) implements Mark {
    /** From zero, or from the lowest bar, to the highest. */
    public Range extent() {
        return Range.of(DoubleStream.concat(
                        DoubleStream.of(0),
                        ys.stream().flatMapToDouble(y -> DoubleStream.of(y.value(), y.value() + y.error())))
                .toArray());
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        for (int k = 0; k < xs.length; k++) {
            Estimate y = ys.get(k);
            if (!Double.isFinite(y.value())) continue;
            double low = Math.max(frame.y().range().min(), y.value() - y.error());
            if (y.error() > 0)
                sheet.line(
                        frame.px(xs[k]),
                        frame.py(low),
                        frame.px(xs[k]),
                        frame.py(y.value() + y.error()),
                        Pen.of(ink, 1.4));
            sheet.fill(sheet.disc(frame.px(xs[k]), frame.py(y.value()), 0.25), ink, 1);
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, xs.length)
                .mapToObj(k -> List.of(
                        name + " (value: standard error)",
                        xs[k],
                        ys.get(k).value(),
                        ys.get(k).error()));
    }
}
