package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/** Two axes and the marks between them. */
public record Plot(String id, Axis x, Axis y, List<Mark> marks) implements Figure {
    /**
     * The space around the data area.
     *
     * @param left the width for the y labels; 0 leaves them out
     * @param bottom whether the x axis is labelled
     * @param overhang how far an x label may reach beyond the data area
     * @param alone whether y labels may reach above and below it
     * @param slant the extra depth for x labels that are slanted to fit; 0 if they are level
     */
    record Room(double left, boolean bottom, double overhang, boolean alone, double slant) {}

    public static Plot of(String id, Axis x, Axis y, Mark... marks) {
        return new Plot(id, x, y, List.of(marks));
    }

    public Plot with(Mark... more) {
        return with(List.of(more));
    }

    public Plot with(List<? extends Mark> more) {
        return new Plot(id, x, y, Stream.concat(marks.stream(), more.stream()).toList());
    }

    public Figure titled(String heading, Key... keys) {
        return new Captioned(heading, List.of(keys), this);
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        Matrix.stack(List.of(this)).draw(sheet, area);
    }

    static double topMargin(Sheet sheet) {
        return (Print.finish().letters() ? 1.5 : 0.5) * sheet.em();
    }

    static double bottomMargin(Sheet sheet) {
        return 2.65 * sheet.em();
    }

    /** Whether two x labels fit side by side. */
    boolean hasLevelLabels(Sheet sheet, double width, double overhang) {
        return !x.names().isEmpty()
                || Ticks.of(sheet.zoomed(x), LabelSpace.level(Math.rint(width), overhang, sheet.em()))
                                .labelled()
                        >= 2;
    }

    double slantedDepth(Sheet sheet, double width) {
        double em = sheet.em();
        return Math.max(
                0.1 * em,
                Ticks.of(sheet.zoomed(x), LabelSpace.slanted(Math.rint(width), em))
                                        .widest(em)
                                / Math.sqrt(2)
                        - 0.3 * em);
    }

    double leftMargin(Sheet sheet, double height, boolean alone) {
        double em = sheet.em();
        Ticks ticks = Ticks.of(sheet.zoomed(y), LabelSpace.upright(Math.rint(height), alone, em));
        return (1 + 1.15 * titleLines(ticks.title(), height, em).size()) * em + Math.max(1.1 * em, ticks.widest(em));
    }

    /** A title that is too long for its axis goes on two lines, with the unit on the second if it has one. */
    private static List<Text> titleLines(String title, double length, double em) {
        if (title.isEmpty()) return List.of();
        int cut = Math.max(title.lastIndexOf(" ("), title.lastIndexOf(" / "));
        if (cut < 0) cut = title.indexOf(' ', title.length() / 3);
        if (cut < 0
                || (0.85 * Text.of(title).width(em) <= length && Text.of(title).fits(length, em)))
            return List.of(Text.of(title).fitted(length, em));
        return Stream.of(title.substring(0, cut), title.substring(cut + 1))
                .map(line -> Text.small(line).fitted(length, em))
                .toList();
    }

    void drawFrame(Sheet sheet, Rectangle2D offered, Room room) {
        // JFreeChart shrinks its data area to whole units, and the marks must agree with it.
        Rectangle2D inner = new Rectangle2D.Double(
                Math.rint(offered.getX()),
                Math.rint(offered.getY()),
                Math.rint(offered.getWidth()),
                Math.rint(offered.getHeight()));
        if (inner.getWidth() < 2 || inner.getHeight() < 2) return;
        double em = sheet.em();
        Frame frame = new Frame(this, inner, sheet.zoomed(x), sheet.zoomed(y));
        boolean slanted = room.slant() > 0;
        Ticks across = Ticks.of(
                frame.x(),
                slanted
                        ? LabelSpace.slanted(inner.getWidth(), em)
                        : LabelSpace.level(inner.getWidth(), room.overhang(), em));
        Ticks up = Ticks.of(frame.y(), LabelSpace.upright(inner.getHeight(), room.alone(), em));
        Chart.draw(
                sheet,
                frame,
                room.bottom() && !slanted ? across.marks() : across.bare(),
                room.left() > 0 ? up.marks() : up.bare());
        if (room.bottom() && slanted) {
            for (Ticks.Tick tick : across.marks())
                sheet.turned(
                        inner.getX() + tick.fraction() * inner.getWidth() + 0.1 * em,
                        inner.getMaxY() + 0.6 * em,
                        -Math.PI / 4,
                        () -> sheet.write(Text.note(tick.label()), 0, 0, Sheet.RIGHT));
        }
        if (room.bottom())
            sheet.write(
                    Text.of(across.title()).fitted(inner.getWidth() + 2 * room.overhang(), em),
                    inner.getCenterX(),
                    inner.getMaxY() + 2.05 * em + room.slant(),
                    Sheet.CENTRE);
        List<Text> lines = room.left() > 0 ? titleLines(up.title(), offered.getHeight(), em) : List.of();
        for (int k = 0; k < lines.size(); k++)
            sheet.writeUpright(lines.get(k), inner.getX() - room.left() + (0.55 + 1.1 * k) * em, inner.getCenterY());
        sheet.place(frame);
        Print.current().ifPresent(print -> print.addPanel(this, sheet, inner.getX(), inner.getY()));
    }

    @Override
    public List<String> remarks() {
        return marks.stream()
                .flatMap(mark -> mark.remarks().stream())
                .distinct()
                .toList();
    }

    @Override
    public Stream<List<Object>> data() {
        return marks.stream()
                .flatMap(Mark::data)
                .map(row -> Stream.concat(Stream.of(id), row.stream()).toList());
    }
}
