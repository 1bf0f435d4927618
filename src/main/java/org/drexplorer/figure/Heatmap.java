package org.drexplorer.figure;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;

/** Values on an even grid of two axes, drawn as one image. Row 0 is at the bottom, and NaN is left blank. */
public record Heatmap(Axis x, Axis y, double[][] values, ColourBar bar, boolean smooth) implements Mark {
    @Override
    public void draw(Sheet sheet, Frame frame) {
        int rows = values.length;
        int columns = values[0].length;
        // Only the cells in view are painted, so that a deep zoom does not stretch a whole image far off the page.
        int left = cell(x.fraction(frame.x().range().min()), columns);
        int right = cell(x.fraction(frame.x().range().max()), columns);
        int bottom = cell(y.fraction(frame.y().range().min()), rows);
        int top = cell(y.fraction(frame.y().range().max()), rows);
        int width = right - left + 1;
        BufferedImage image = new BufferedImage(width, top - bottom + 1, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int[] palette = IntStream.range(0, 256)
                .map(level -> sheet.style().heat(level / 255.0))
                .toArray();
        for (int line = 0; line < image.getHeight(); line++) {
            double[] row = values[top - line];
            for (int k = 0; k < width; k++) {
                double value = row[left + k];
                if (!Double.isNaN(value))
                    pixels[line * width + k] = palette[
                            (int) Math.max(0, Math.min(255, 255.99 * bar.axis().fraction(value)))];
            }
        }
        sheet.image(
                image,
                frame.box(
                        x.at((double) left / columns),
                        y.at((double) bottom / rows),
                        x.at((right + 1.0) / columns),
                        y.at((top + 1.0) / rows)),
                smooth);
    }

    private static int cell(double fraction, int count) {
        return (int) Math.max(0, Math.min(count - 1, fraction * count));
    }

    @Override
    public String probe(double atX, double atY) {
        if (!x.range().contains(atX) || !y.range().contains(atY)) return "";
        return bar.axis().title() + " = "
                + Numbers.pretty(
                        values[cell(y.fraction(atY), values.length)][cell(x.fraction(atX), values[0].length)], 4);
    }

    @Override
    public Stream<List<Object>> data() {
        int columns = values[0].length;
        return IntStream.range(0, values.length * columns)
                .mapToObj(k -> List.of(
                        bar.axis().title(),
                        x.at((k % columns + 0.5) / columns),
                        y.at((Math.floorDiv(k, columns) + 0.5) / values.length),
                        values[k / columns][k % columns]));
    }
}
