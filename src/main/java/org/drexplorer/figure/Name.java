package org.drexplorer.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;

/**
 * A label that finds its own place: the free spot that is nearest to one of some points. One that has to stand further off is
 * joined to its point by a thin line. White text turns dark where a map is bright.
 */
record Name(Text text, double[] xs, double[] ys) implements Mark {
    /** In font sizes: the clearance around the text, and the distance beyond which it gets a line. */
    private static final double MARGIN = 0.22;

    private static final double NEAR = 0.9;

    private static final int MOST_POINTS = 24;

    private record Spot(Rectangle2D box, Point2D point, double distance) {}

    @Override
    public void draw(Sheet sheet, Frame frame) {
        List<Point2D> points = IntStream.iterate(0, k -> k < xs.length, k -> k + 1 + xs.length / MOST_POINTS)
                .<Point2D>mapToObj(k -> new Point2D.Double(frame.px(xs[k]), frame.py(ys[k])))
                .filter(frame.area()::contains)
                .toList();
        if (points.isEmpty()) return;
        sheet.clearing(frame)
                .ifPresent(free -> spot(sheet, frame, free, points)
                        .ifPresentOrElse(
                                found -> draw(sheet, free, found),
                                () -> sheet.remark("There was no room for the label \"" + text.content() + "\".")));
    }

    private Optional<Spot> spot(Sheet sheet, Frame frame, Clearing free, List<Point2D> points) {
        double em = sheet.em();
        double width = text.width(em) + 2 * MARGIN * em;
        double height = 1.1 * text.points(em) + 2 * MARGIN * em;
        Rectangle2D area = frame.area();
        Spot best = null;
        for (double y = area.getY() + 1; y + height < area.getMaxY() - 1; y += em / 6) {
            for (double x = area.getX() + 1; x + width < area.getMaxX() - 1; x += em / 6) {
                Rectangle2D box = new Rectangle2D.Double(x, y, width, height);
                if (!free.holds(box, text.ink() == Ink.ON_MAP)) continue;
                for (Point2D point : points) {
                    // Of spots that touch the point's surroundings alike, the one that is centred on it wins.
                    double distance = nearest(box, point).distance(point)
                            + 0.05 * point.distance(box.getCenterX(), box.getCenterY());
                    if (best == null || distance < best.distance) best = new Spot(box, point, distance);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static Point2D nearest(Rectangle2D box, Point2D point) {
        return new Point2D.Double(
                new Range(box.getMinX(), box.getMaxX()).clamp(point.getX()),
                new Range(box.getMinY(), box.getMaxY()).clamp(point.getY()));
    }

    private void draw(Sheet sheet, Clearing free, Spot spot) {
        Ink ink = text.ink() == Ink.ON_MAP ? Ink.over(free.colourAt(spot.box)) : text.ink();
        Point2D from = nearest(spot.box, spot.point);
        double length = from.distance(spot.point);
        if (length > NEAR * sheet.em()) {
            double share = 1 - 0.35 * sheet.em() / length;
            Line2D leader = new Line2D.Double(
                    from.getX(),
                    from.getY(),
                    from.getX() + share * (spot.point.getX() - from.getX()),
                    from.getY() + share * (spot.point.getY() - from.getY()));
            if (free.take(leader)) sheet.draw(leader, Pen.of(ink, 0.8));
        }
        free.take(spot.box);
        sheet.write(text.in(ink), spot.box.getCenterX(), spot.box.getCenterY(), Sheet.CENTRE);
    }
}
