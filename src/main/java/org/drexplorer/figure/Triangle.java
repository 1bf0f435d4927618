package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * The layout of a corner plot: row r has r + 1 plots, and the last of each row has no y axis. Under narrow plots the
 * numbers stand upright, so that every axis has several.
 *
 * @param titles one above the last plot of each row, or none at all
 */
public record Triangle(List<List<Plot>> rows, List<String> titles) implements Figure {
    /** In font sizes: the width below which numbers stand upright, and the distance between a title's lines. */
    private static final double NARROW = 9.5;

    private static final double TITLE_LEADING = 1.75;
    private static final double LABEL_LEADING = 1.1;

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        if (rows.size() == 1) {
            Rectangle2D rest = titles.isEmpty() ? area : Sheet.below(area, TITLE_LEADING * sheet.em());
            titles.forEach(title ->
                    sheet.write(Text.small(title), area.getCenterX(), area.getY() + 0.9 * sheet.em(), Sheet.CENTRE));
            rows.get(0).get(0).draw(sheet, rest);
            return;
        }
        Print.current()
                .map(print -> new Triangle(edited(print), titles))
                .orElse(this)
                .lay(sheet, area);
    }

    private List<List<Plot>> edited(Print print) {
        return rows.stream()
                .map(row -> row.stream().map(print::edited).toList())
                .toList();
    }

    private void lay(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        int count = rows.size();
        double gap = (count > 4 ? 0.35 : 0.6) * em;
        double rowGap = Print.finish().letters() ? Plot.topMargin(sheet) : gap;
        // The margins depend on the ticks, and those on the room that the margins leave.
        double width = (area.getWidth() - 6 * em) / count - gap;
        double height = (area.getHeight() - 6 * em) / count - rowGap;
        boolean upright = width < NARROW * em;
        List<Ticks> across = ticks(sheet, rows.get(count - 1).stream().map(Plot::x), width, !upright);
        List<Ticks> up =
                ticks(sheet, rows.stream().skip(1).map(row -> row.get(0).y()), height, false);
        double numbersLeft = widest(up, em) + 0.9 * em;
        double numbersBelow = upright ? widest(across, em) + 0.9 * em : 1.6 * em;
        double left = Math.ceil(area.getX() + numbersLeft + mostLines(up, height, em) * LABEL_LEADING * em);
        double top = Math.ceil(area.getY() + Plot.topMargin(sheet) + (titles.isEmpty() ? 0 : TITLE_LEADING * em));
        double bottom = area.getMaxY() - numbersBelow - mostLines(across, width, em) * LABEL_LEADING * em;
        // JFreeChart shrinks its data area to whole units, and the marks must agree with it.
        double pitch = Math.floor((area.getMaxX() - 0.3 * em - left + gap) / count);
        double rowPitch = Math.floor((bottom - top + rowGap) / count);
        // A file's panels stay about square on any page.
        if (sheet.isPrint() && pitch > 1.15 * rowPitch && pitch > NARROW * em + gap) {
            double narrower = Math.max(Math.floor(1.15 * rowPitch), Math.ceil(NARROW * em + gap));
            if (narrower < pitch - 1) {
                double spare = count * (pitch - narrower);
                lay(
                        sheet,
                        new Rectangle2D.Double(
                                area.getX() + spare / 2, area.getY(), area.getWidth() - spare, area.getHeight()));
                return;
            }
        }
        if (pitch - gap < 2 || rowPitch - rowGap < 2) return;
        for (int r = 0; r < count; r++) {
            for (int c = 0; c <= r; c++) {
                Plot plot = rows.get(r).get(c);
                Rectangle2D inner = new Rectangle2D.Double(
                        left + c * pitch, top + r * rowPitch, Math.rint(pitch - gap), Math.rint(rowPitch - rowGap));
                Frame frame = new Frame(plot, inner, sheet.zoomed(plot.x()), sheet.zoomed(plot.y()));
                Chart.draw(
                        sheet,
                        frame,
                        across.get(c).bare(),
                        c == r ? List.of() : up.get(r - 1).bare());
                if (r == count - 1) labelBelow(sheet, inner, across.get(c), upright, numbersBelow, width);
                if (c == 0 && r > 0) labelLeft(sheet, inner, up.get(r - 1), numbersLeft, height);
                if (c == r && !titles.isEmpty()) drawTitle(sheet, inner, titles.get(r), area.getMaxX());
                sheet.place(frame);
                Print.current().ifPresent(print -> print.addPanel(plot, sheet, inner.getX(), inner.getY()));
            }
        }
    }

    /** Ticks whose labels keep clear of the next plot's. */
    private static List<Ticks> ticks(Sheet sheet, Stream<Axis> axes, double length, boolean horizontal) {
        LabelSpace space =
                horizontal ? LabelSpace.level(length, 0, sheet.em()) : LabelSpace.upright(length, false, sheet.em());
        return axes.map(axis -> Ticks.of(sheet.zoomed(axis), space)).toList();
    }

    private static double widest(List<Ticks> axes, double em) {
        return axes.stream().mapToDouble(ticks -> ticks.widest(em)).max().orElse(0);
    }

    private static int mostLines(List<Ticks> axes, double length, double em) {
        return axes.stream()
                .mapToInt(ticks -> lines(ticks, length, em).size())
                .max()
                .orElse(0);
    }

    /** An axis's title, broken before its unit and its power of ten where it is too long. */
    private static List<Text> lines(Ticks ticks, double length, double em) {
        Text whole = Text.of(ticks.title());
        if (whole.width(em) <= length) return List.of(whole);
        return Text.small(ticks.title().replace("/ ", "/\u00a0").replace("− ", "−\u00a0"))
                .wrapped(length, em);
    }

    private static void labelBelow(
            Sheet sheet, Rectangle2D plot, Ticks ticks, boolean upright, double numbers, double length) {
        double em = sheet.em();
        for (Ticks.Tick tick : ticks.marks()) {
            Text number = Text.note(tick.label());
            double x = plot.getX() + tick.fraction() * plot.getWidth();
            if (upright) sheet.writeUpright(number, x, plot.getMaxY() + 0.5 * em + number.width(em) / 2);
            else sheet.write(number, x, plot.getMaxY() + 0.9 * em, Sheet.CENTRE);
        }
        List<Text> lines = lines(ticks, length, em);
        for (int k = 0; k < lines.size(); k++)
            sheet.write(
                    lines.get(k),
                    plot.getCenterX(),
                    plot.getMaxY() + numbers + (k + 0.4) * LABEL_LEADING * em,
                    Sheet.CENTRE);
    }

    private static void labelLeft(Sheet sheet, Rectangle2D plot, Ticks ticks, double numbers, double length) {
        double em = sheet.em();
        for (Ticks.Tick tick : ticks.marks())
            sheet.write(
                    Text.note(tick.label()),
                    plot.getX() - 0.45 * em,
                    plot.getMaxY() - tick.fraction() * plot.getHeight(),
                    Sheet.RIGHT);
        List<Text> lines = lines(ticks, length, em);
        for (int k = 0; k < lines.size(); k++)
            sheet.writeUpright(
                    lines.get(k),
                    plot.getX() - numbers - (lines.size() - k - 0.5) * LABEL_LEADING * em,
                    plot.getCenterY());
    }

    /** A title may run on over the empty cells to its right, and upwards where the page ends. */
    private static void drawTitle(Sheet sheet, Rectangle2D plot, String title, double edge) {
        double em = sheet.em();
        double x = plot.getX() + (Print.finish().letters() ? 2.6 * em : 0);
        List<Text> lines = Text.small(title).wrapped(edge - x, em);
        for (int k = 0; k < lines.size(); k++) {
            double spare = Math.max(0, plot.getMaxX() - x - lines.get(k).width(em));
            sheet.write(
                    lines.get(k),
                    x + spare / 2,
                    plot.getY() - (lines.size() - k - 0.4) * TITLE_LEADING * em,
                    Sheet.LEFT);
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return rows.stream().flatMap(List::stream).flatMap(Plot::data);
    }
}
