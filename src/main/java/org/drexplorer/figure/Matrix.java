package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * Plots of equal size that share their axes: only the bottom row and the first column are labelled. Short rows leave
 * their right-hand cells empty.
 */
public record Matrix(List<List<Plot>> rows) implements Figure {
    /** One plot above another. */
    public static Matrix stack(List<Plot> plots) {
        return new Matrix(plots.stream().map(List::of).toList());
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        Print.current()
                .map(print -> new Matrix(rows.stream()
                        .map(row -> row.stream().map(print::edited).toList())
                        .toList()))
                .orElse(this)
                .lay(sheet, area);
    }

    private void lay(Sheet sheet, Rectangle2D area) {
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        double gap = (columns > 4 ? 0.3 : 0.6) * sheet.em();
        double top = area.getY() + Plot.topMargin(sheet);
        double rowGap = Print.finish().letters() ? Plot.topMargin(sheet) : gap;
        double height = (area.getMaxY() - Plot.bottomMargin(sheet) - top + rowGap) / rows.size() - rowGap;
        double left = area.getX()
                + rows.stream()
                        .mapToDouble(row -> row.get(0).leftMargin(sheet, height))
                        .max()
                        .orElse(0);
        double width = (area.getMaxX() - 0.8 * sheet.em() - left + gap) / columns - gap;
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                Rectangle2D inner =
                        new Rectangle2D.Double(left + c * (width + gap), top + r * (height + rowGap), width, height);
                rows.get(r)
                        .get(c)
                        .drawFrame(
                                sheet,
                                inner,
                                new Plot.Room(
                                        c == 0 ? left - area.getX() : 0,
                                        r == rows.size() - 1,
                                        columns == 1 ? 0.8 * sheet.em() : 0,
                                        rows.size() == 1));
            }
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return rows.stream().flatMap(List::stream).flatMap(Plot::data);
    }
}
