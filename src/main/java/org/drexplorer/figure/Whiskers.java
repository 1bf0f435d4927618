package org.drexplorer.figure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Range;

/** Thin error bars for many points, without the points themselves. */
public record Whiskers(String name, double[] xs, double[] ys, double[] errors, Ink ink) implements Mark {
    @Override
    public void draw(Sheet sheet, Frame frame) {
        Pen pen = Pen.of(ink, 0.8).faded(0.5);
        Range shown = frame.y().range();
        for (int i = 0; i < errors.length; i++) {
            if (!frame.x().range().contains(xs[i]) || !shown.contains(ys[i])) continue;
            sheet.line(
                    frame.px(xs[i]),
                    frame.py(shown.clamp(ys[i] - errors[i])),
                    frame.px(xs[i]),
                    frame.py(shown.clamp(ys[i] + errors[i])),
                    pen);
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, errors.length)
                .mapToObj(i -> List.of(name + " (value: error)", xs[i], ys[i], errors[i]));
    }
}
