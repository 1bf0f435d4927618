package org.drexplorer.figure;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A point that the user can drag. One that lies outside the plot waits at its edge. Only one that marks a value is printed. */
public record Handle(String id, double x, double y, Ink ink, String label, boolean marksAValue) implements Mark {
    /** In pixels. */
    private static final double APART = 10;

    public Handle(String id, double x, double y, Ink ink, String label) {
        this(id, x, y, ink, label, false);
    }

    public static Handle marking(String id, double x, double y, Ink ink, String label) {
        return new Handle(id, x, y, ink, label, true);
    }

    /** Where it is drawn. In the window, a labelled one that would hide an earlier handle steps to the right. */
    public Point2D on(Frame frame) {
        Point2D own = place(frame);
        if (label.isEmpty() || Print.current().isPresent()) return own;
        List<Point2D> earlier = new ArrayList<>();
        for (Handle handle : frame.handles()) {
            Point2D spot = handle.place(frame);
            while (earlier.stream().anyMatch(other -> other.distance(spot) < APART))
                spot.setLocation(spot.getX() + 1, spot.getY());
            if (handle.equals(this)) return spot;
            earlier.add(spot);
        }
        return own;
    }

    private Point2D place(Frame frame) {
        return new Point2D.Double(
                frame.px(frame.x().range().clamp(x)), frame.py(frame.y().range().clamp(y)));
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        if (!marksAValue && Print.current().isPresent()) return;
        Point2D at = on(frame);
        sheet.unclipped(() -> Mark.point(frame.xAt(at.getX()), frame.y().range().clamp(y), ink, 0.3)
                .draw(sheet, frame));
        if (label.isEmpty()) return;
        Text text = Text.small(label);
        double gap = 0.65 * sheet.em();
        double room = gap + text.width(sheet.em());
        double[] neighbours = frame.handles().stream()
                .map(other -> other.on(frame))
                .filter(other -> Math.abs(other.getX() - at.getX()) > 1
                        && Math.abs(other.getX() - at.getX()) < room
                        && Math.abs(other.getY() - at.getY()) < sheet.em())
                .mapToDouble(Point2D::getX)
                .toArray();
        double top = frame.area().getY() + gap;
        if (Arrays.stream(neighbours).anyMatch(other -> other < at.getX())
                && Arrays.stream(neighbours).anyMatch(other -> other > at.getX())) {
            double clear = 1.3 * sheet.em();
            sheet.write(text, at.getX(), at.getY() + (at.getY() - clear < top ? clear : -clear), Sheet.CENTRE);
            return;
        }
        // Labels point away from a handle close by, and otherwise from the middle, so that they do not meet.
        double avoided = neighbours.length > 0 ? neighbours[0] : frame.area().getCenterX() - 0.01;
        boolean right = at.getX() < avoided
                ? at.getX() - room < frame.area().getX()
                : at.getX() + room < frame.area().getMaxX();
        sheet.write(
                text,
                at.getX() + (right ? gap : -gap),
                Math.max(top, at.getY() - 0.45 * sheet.em()),
                right ? Sheet.LEFT : Sheet.RIGHT);
    }
}
