package org.drexplorer.figure.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Sheet;

/** The points of a path, of which the older are the fainter. */
public record Fading(String name, double[] xs, double[] ys, Ink ink, double radius) implements Mark {
    /** Each band holds this many times the points of the next younger one. */
    private static final int GROWTH = 4;

    private static final int YOUNGEST = 12;

    @Override
    public void draw(Sheet sheet, Frame frame) {
        for (int band = 3; band >= 0; band--) {
            int to = band == 0 ? xs.length : Math.max(0, xs.length - YOUNGEST * (int) Math.pow(GROWTH, band - 1));
            int from = band == 3 ? 0 : Math.max(0, xs.length - YOUNGEST * (int) Math.pow(GROWTH, band));
            new Dots(
                            name,
                            Arrays.copyOfRange(xs, from, to),
                            Arrays.copyOfRange(ys, from, to),
                            ink,
                            Math.max(radius, 0.2 - 0.04 * band),
                            0.95 - 0.18 * band)
                    .draw(sheet, frame);
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return new Dots(name, xs, ys, ink, radius, 1).data();
    }
}
