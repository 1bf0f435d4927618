package org.drexplorer.figure;

import java.awt.geom.Point2D;

/** A point that the user can drag. One that lies outside the plot waits at its edge. Only one that marks a value is printed. */
public record Handle(String id, double x, double y, Ink ink, String label, boolean marksAValue) implements Mark {
    public Handle(String id, double x, double y, Ink ink, String label) {
        this(id, x, y, ink, label, false);
    }

    public static Handle marking(String id, double x, double y, Ink ink, String label) {
        return new Handle(id, x, y, ink, label, true);
    }

    public Point2D on(Frame frame) {
        return new Point2D.Double(
                frame.px(frame.x().range().clamp(x)), frame.py(frame.y().range().clamp(y)));
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        if (!marksAValue && Print.current().isPresent()) return;
        Point2D at = on(frame);
        sheet.unclipped(
                () -> Mark.point(frame.x().range().clamp(x), frame.y().range().clamp(y), ink, 0.3)
                        .draw(sheet, frame));
        if (label.isEmpty()) return;
        Text text = Text.small(label);
        double gap = 0.65 * sheet.em();
        double room = gap + text.width(sheet.em());
        // Labels point away from zero, so that those of a narrow central peak do not meet.
        boolean right = x < 0
                ? at.getX() - room < frame.area().getX()
                : at.getX() + room < frame.area().getMaxX();
        sheet.write(
                text,
                at.getX() + (right ? gap : -gap),
                Math.max(frame.area().getY() + gap, at.getY() - 0.45 * sheet.em()),
                right ? Sheet.LEFT : Sheet.RIGHT);
    }
}
