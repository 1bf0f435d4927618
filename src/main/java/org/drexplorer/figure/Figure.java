package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/** A picture of immutable values. The screen and every export draw it through this one method. */
@FunctionalInterface
public interface Figure {
    List<Object> DATA_HEADER = List.of("plot", "series", "x", "y", "value");

    void draw(Sheet sheet, Rectangle2D area);

    /** The numbers behind the picture, in the columns of {@link #DATA_HEADER}. */
    default Stream<List<Object>> data() {
        return Stream.empty();
    }

    /** This figure with smaller type where its area is less than so many font sizes wide. */
    default Figure needing(double ems) {
        Figure figure = this;
        return new Figure() {
            @Override
            public void draw(Sheet sheet, Rectangle2D area) {
                figure.draw(sheet.withFont(Math.min(sheet.em(), area.getWidth() / ems)), area);
            }

            @Override
            public Stream<List<Object>> data() {
                return figure.data();
            }
        };
    }

    /** A sentence in place of a plot that has nothing to show yet. */
    static Figure message(String text) {
        return (sheet, area) -> {
            List<Text> lines = Text.of(text).in(Ink.MUTED).wrapped(0.85 * area.getWidth(), sheet.em());
            for (int i = 0; i < lines.size(); i++) {
                sheet.write(
                        lines.get(i),
                        area.getCenterX(),
                        area.getCenterY() + (i - (lines.size() - 1) / 2.0) * 1.4 * sheet.em(),
                        Sheet.CENTRE);
            }
        };
    }
}
