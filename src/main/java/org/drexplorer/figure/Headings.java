package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headings of a {@link Matrix}: one for each column and for each row, or none. */
record Headings(List<String> across, List<String> down) {
    static final Headings NONE = new Headings(List.of(), List.of());

    /** The room for a heading above a plot, in font sizes. */
    static final double DEPTH = 1;

    /** The heading of one plot that is printed alone. */
    Text of(int row, int column) {
        return Text.of(Stream.concat(
                                down.stream().skip(row).limit(1),
                                across.stream().skip(column).limit(1))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")))
                .strong();
    }

    void draw(Sheet sheet, Rectangle2D plot, int row, int column, int columns) {
        double em = sheet.em();
        double above = plot.getY() - Plot.topMargin(sheet) - 0.25 * em;
        if (row == 0 && column < across.size())
            sheet.write(fitting(across.get(column), plot.getWidth(), em), plot.getCenterX(), above, Sheet.CENTRE);
        if (row >= down.size() || column < columns - 1) return;
        if (columns == 1)
            sheet.write(fitting(down.get(row), plot.getWidth(), em), plot.getX(), above + 0.1 * em, Sheet.LEFT);
        else
            sheet.writeUpright(
                    fitting(down.get(row), plot.getHeight(), em), plot.getMaxX() + 0.8 * em, plot.getCenterY());
    }

    /** Of "rare big jumps (A)", the letter is the short form. */
    private static Text fitting(String heading, double room, double em) {
        Text whole = Text.small(heading);
        return (whole.fits(room, em) ? whole : Text.small(heading.replaceFirst("^.* = |^.* \\((\\w)\\)$", "$1")))
                .fitted(room, em);
    }
}
