package org.drexplorer.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something drawn inside a plot. */
@FunctionalInterface
public interface Mark {
    void draw(Sheet sheet, Frame frame);

    /** Its numbers, as rows of series, x, y and value. */
    default Stream<List<Object>> data() {
        return Stream.empty();
    }

    /** What it holds at a point, for the pointer's readout, or nothing. */
    default String probe(double x, double y) {
        return "";
    }

    /** Its entry in a legend above its plots, for a mark that no heading knows of. */
    default Optional<Key> legendEntry() {
        return Optional.empty();
    }

    /** What a caption must say of it. */
    default List<String> remarks() {
        return List.of();
    }

    static Mark vertical(double x, Pen pen) {
        return (sheet, frame) -> sheet.line(
                frame.px(x), frame.area().getMinY(), frame.px(x), frame.area().getMaxY(), pen);
    }

    static Mark horizontal(double y, Pen pen) {
        return (sheet, frame) ->
                sheet.line(frame.area().getMinX(), frame.py(y), frame.area().getMaxX(), frame.py(y), pen);
    }

    /** Shades the plot between two values of x. */
    static Mark span(double from, double to, Ink ink, double opacity) {
        return (sheet, frame) -> sheet.fill(
                frame.box(from, frame.y().range().min(), to, frame.y().range().max()), ink, opacity);
    }

    /** A point with a rim that sets it off from any background. */
    static Mark point(double x, double y, Ink ink, double radius) {
        return (sheet, frame) -> {
            sheet.fill(sheet.disc(frame.px(x), frame.py(y), radius + 0.15), Ink.HALO, 0.85);
            sheet.fill(sheet.disc(frame.px(x), frame.py(y), radius + 0.08), Ink.ON_MAP, 1);
            sheet.fill(sheet.disc(frame.px(x), frame.py(y), radius), ink, 1);
        };
    }

    /** A label beside a curve or a point, in the nearest place where it covers nothing. On a map, give it {@link Ink#ON_MAP}. */
    static Mark name(Text text, double[] xs, double[] ys) {
        return new Name(text, xs, ys);
    }

    /** A remark in the top right corner, or in a file as near to it as covers nothing. */
    static Mark corner(String text) {
        return (sheet, frame) -> {
            double em = sheet.em();
            double room = frame.area().getWidth() - em;
            Text whole = Text.small(text);
            if (sheet.isPrint()) {
                name(whole, new double[] {frame.x().at(0.97)}, new double[] {
                            frame.y().at(0.93)
                        })
                        .draw(sheet, frame);
                return;
            }
            List<Text> lines = whole.fits(room, em) ? List.of(whole.fitted(room, em)) : whole.wrapped(room, em);
            for (int k = 0; k < lines.size(); k++)
                sheet.label(
                        lines.get(k),
                        frame.area().getMaxX() - 0.45 * em,
                        frame.area().getY() + (0.8 + 1.15 * k) * em,
                        Sheet.RIGHT,
                        Ink.PAPER);
        };
    }
}
