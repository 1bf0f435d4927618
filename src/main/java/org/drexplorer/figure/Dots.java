package org.drexplorer.figure;

import java.awt.Color;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A cloud of points, whose radius is in font sizes. Points that fall on the same spot are drawn once. */
public record Dots(String name, double[] xs, double[] ys, Ink ink, double radius, double opacity) implements Mark {
    @Override
    public void draw(Sheet sheet, Frame frame) {
        double cell = Math.max(1 / sheet.dots(), 0.8 * radius * sheet.em());
        int columns = (int) (frame.area().getWidth() / cell) + 1;
        BitSet taken = new BitSet();
        Color colour = sheet.colour(ink, opacity);
        for (int i = 0; i < xs.length; i++) {
            double x = frame.px(xs[i]);
            double y = frame.py(ys[i]);
            if (!frame.area().contains(x, y)) continue;
            int row = (int) ((y - frame.area().getY()) / cell);
            int spot = row * columns + (int) ((x - frame.area().getX()) / cell);
            if (taken.get(spot)) continue;
            taken.set(spot);
            sheet.fill(sheet.disc(x, y, radius), colour);
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return new Curve(name, xs, ys, Pen.of(ink, 0)).data();
    }
}
