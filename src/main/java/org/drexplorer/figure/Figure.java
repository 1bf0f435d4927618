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

    /** Advice, warnings and explanations. A file does not print them: they go to its caption, and to standard error. */
    default List<String> remarks() {
        return List.of();
    }

    /** This figure with more remarks, which it does not draw. */
    default Figure remarking(List<String> sentences) {
        return printedAs(this, sentences);
    }

    /** This figure on the screen, and a plainer one in a file, whose remarks say what it leaves out. */
    default Figure printedAs(Figure plainer, List<String> sentences) {
        return new Remarked(this, plainer, sentences);
    }

    /** This figure with smaller type where its area is less than so many font sizes wide. */
    default Figure needing(double ems) {
        return new Arranged(
                List.of(this),
                (sheet, area) -> draw(sheet.withFont(Math.min(sheet.em(), area.getWidth() / ems)), area));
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
