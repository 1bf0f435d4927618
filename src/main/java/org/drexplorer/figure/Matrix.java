package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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

    /**
     * The same with headings outside the plots. Rows of one plot have theirs above them, and longer rows at their right.
     * Where a heading "name = value" does not fit, only the value is written.
     *
     * @param across one for each column, or none
     * @param down one for each row, or none
     */
    public Figure headed(List<String> across, List<String> down) {
        return new Arranged(List.of(this), (sheet, area) -> draw(sheet, area, new Headings(across, down)));
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        draw(sheet, area, Headings.NONE);
    }

    private void draw(Sheet sheet, Rectangle2D area, Headings headings) {
        List<Key> keys = rows.stream()
                .flatMap(List::stream)
                .flatMap(plot -> plot.marks().stream())
                .flatMap(mark -> mark.legendEntry().stream())
                .distinct()
                .toList();
        Rectangle2D rest = Captioned.head(
                sheet,
                area,
                Text.of(""),
                Print.current().map(print -> print.legend(keys)).orElse(keys));
        Print.current()
                .map(print -> new Matrix(rows.stream()
                        .map(row -> row.stream().map(print::edited).toList())
                        .toList()))
                .orElse(this)
                .lay(sheet, rest, headings);
    }

    private void lay(Sheet sheet, Rectangle2D area, Headings headings) {
        double em = sheet.em();
        int columns = rows.stream().mapToInt(List::size).max().orElse(1);
        double gap = (columns > 4 ? 0.3 : 0.6) * em;
        double overhang = columns == 1 ? 0.8 * em : 0;
        boolean stacked = columns == 1 && !headings.down().isEmpty();
        double top = area.getY()
                + Plot.topMargin(sheet)
                + (stacked || !headings.across().isEmpty() ? Headings.DEPTH * em : 0);
        double rowGap = (Print.finish().letters() ? Plot.topMargin(sheet) : gap) + (stacked ? Headings.DEPTH * em : 0);
        double right = (columns > 1 && !headings.down().isEmpty() ? 2.2 : 0.8) * em;
        DoubleUnaryOperator heightOver =
                slant -> (area.getMaxY() - Plot.bottomMargin(sheet) - slant - top + rowGap) / rows.size() - rowGap;
        DoubleUnaryOperator widthAfter = left -> (area.getWidth() - right - left + gap) / columns - gap;
        double level = widthAfter.applyAsDouble(leftMargin(sheet, heightOver.applyAsDouble(0)));
        List<Plot> lowest = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1);
        double slant = lowest.stream().allMatch(plot -> plot.hasLevelLabels(sheet, level, overhang))
                ? 0
                : lowest.stream()
                        .mapToDouble(plot -> plot.slantedDepth(sheet, level))
                        .max()
                        .orElse(0);
        double height = heightOver.applyAsDouble(slant);
        double left = leftMargin(sheet, height);
        double width = widthAfter.applyAsDouble(left);
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                Rectangle2D inner = new Rectangle2D.Double(
                        area.getX() + left + c * (width + gap), top + r * (height + rowGap), width, height);
                Plot plot = rows.get(r).get(c);
                Plot.Room room =
                        new Plot.Room(c == 0 ? left : 0, r == rows.size() - 1, overhang, rows.size() == 1, slant);
                Text heading = headings.of(r, c);
                Print.within(
                        panel -> heading.content().isEmpty() ? panel : new Captioned(heading, List.of(), panel),
                        () -> plot.drawFrame(sheet, inner, room));
                headings.draw(sheet, inner, r, c, columns);
            }
        }
    }

    private double leftMargin(Sheet sheet, double height) {
        return rows.stream()
                .mapToDouble(row -> row.get(0).leftMargin(sheet, height, rows.size() == 1))
                .max()
                .orElse(0);
    }

    @Override
    public List<String> remarks() {
        return Split.row(rows.stream().flatMap(List::stream).toList()).remarks();
    }

    @Override
    public Stream<List<Object>> data() {
        return rows.stream().flatMap(List::stream).flatMap(Plot::data);
    }
}
