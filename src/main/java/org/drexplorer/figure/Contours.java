package org.drexplorer.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Level lines of values at the cell centres of an even grid. A label lies in a gap of its own line, and covers no other. */
public record Contours(Axis x, Axis y, double[][] values, List<Level> levels) implements Mark {
    /** A line at one value. An empty label is left out. */
    public record Level(double value, String label, Pen pen) {}

    /** A label's place: its middle, its slope, and the room that it takes. */
    private record Gap(Point2D at, double angle, Shape room) {}

    @Override
    public void draw(Sheet sheet, Frame frame) {
        double em = sheet.em();
        List<Rectangle2D> taken = new ArrayList<>();
        // In the window, the top of a plot is kept for its own label.
        if (!sheet.isPrint())
            taken.add(new Rectangle2D.Double(
                    frame.area().getX(), frame.area().getY(), frame.area().getWidth(), 1.5 * em));
        frame.handles()
                .forEach(handle -> taken.add(
                        sheet.disc(handle.on(frame).getX(), handle.on(frame).getY(), 0.6)
                                .getBounds2D()));
        List<List<List<Point2D>>> lines =
                levels.stream().map(level -> onPage(frame, level.value(), em)).toList();
        List<Point2D> all =
                lines.stream().flatMap(List::stream).flatMap(List::stream).toList();
        for (int k = 0; k < levels.size(); k++) {
            Level level = levels.get(k);
            Optional<Ink> onHeat = inkOnHeat(sheet, frame, level);
            Text text = new Text(level.label(), onHeat.orElse(Ink.TEXT), Text.SMALL, false);
            double along = 0.25 + 0.6 * ((0.5 + k * 0.618) % 1);
            Optional<Gap> gap = level.label().isEmpty() || frame.area().getWidth() < 6 * em
                    ? Optional.empty()
                    : gap(frame, lines.get(k), all, taken, along, text.width(em) + 0.5 * em, 1.15 * text.points(em));
            Path2D path = path(lines.get(k), gap);
            Pen pen = level.pen();
            boolean haloed = pen.ink() == Ink.ON_MAP && (onHeat.isEmpty() || pen.width() > 1);
            if (haloed) sheet.draw(path, Pen.of(Ink.HALO, pen.width() + 1.1).faded(0.45));
            sheet.draw(
                    path, haloed ? pen : new Pen(onHeat.orElse(pen.ink()), pen.width(), pen.opacity(), pen.dashed()));
            gap.ifPresent(place -> {
                taken.add(place.room().getBounds2D());
                sheet.turned(place.at().getX(), place.at().getY(), place.angle(), () -> {
                    if (haloed && onHeat.isEmpty()) sheet.label(text.in(Ink.ON_MAP), 0, 0, Sheet.CENTRE, Ink.HALO);
                    else sheet.write(text, 0, 0, Sheet.CENTRE);
                });
            });
        }
    }

    /** On a heatmap of the same values a line has one colour behind it, so dark or white can be chosen to stand out. */
    private Optional<Ink> inkOnHeat(Sheet sheet, Frame frame, Level level) {
        return frame.plot().marks().stream()
                .flatMap(
                        mark -> mark instanceof Heatmap map && map.values() == values ? Stream.of(map) : Stream.empty())
                .findFirst()
                .map(map -> Ink.over(map.bar().colour(sheet.style(), level.value())));
    }

    private static Path2D path(List<List<Point2D>> lines, Optional<Gap> gap) {
        Path2D path = new Path2D.Float();
        for (List<Point2D> line : lines) {
            boolean joined = false;
            for (Point2D point : line) {
                boolean drawn = gap.isEmpty() || !gap.get().room().contains(point);
                if (drawn && joined) path.lineTo(point.getX(), point.getY());
                else if (drawn) path.moveTo(point.getX(), point.getY());
                joined = drawn;
            }
        }
        return path;
    }

    /** The straight and free stretch that is nearest a point on the plot's diagonal. A small loop has none. */
    private static Optional<Gap> gap(
            Frame frame,
            List<List<Point2D>> lines,
            List<Point2D> all,
            List<Rectangle2D> taken,
            double along,
            double width,
            double height) {
        Point2D wanted = new Point2D.Double(
                frame.px(frame.x().at(along)), frame.py(frame.y().at(along)));
        List<List<Point2D>> stretches = new ArrayList<>();
        for (List<Point2D> line : lines) {
            double[] way = new double[line.size()];
            for (int k = 1; k < way.length; k++)
                way[k] = way[k - 1] + line.get(k).distance(line.get(k - 1));
            for (int from = 0, to = 0; from < way.length && way[way.length - 1] > 2.5 * width; from += 3) {
                while (to < way.length && way[to] - way[from] < 1.15 * width) to++;
                if (to < way.length
                        && frame.area().contains(line.get(from))
                        && line.get(from).distance(line.get(to)) > 0.97 * (way[to] - way[from]))
                    stretches.add(line.subList(from, to + 1));
            }
        }
        stretches.sort(Comparator.comparingDouble(stretch -> wanted.distance(stretch.get(stretch.size() / 2))));
        for (List<Point2D> stretch : stretches) {
            Gap gap = along(stretch, width, height);
            Rectangle2D box = gap.room().getBounds2D();
            if (frame.area().contains(box)
                    && taken.stream().noneMatch(box::intersects)
                    && all.stream()
                            .noneMatch(point ->
                                    box.contains(point) && gap.room().contains(point) && !stretch.contains(point)))
                return Optional.of(gap);
        }
        return Optional.empty();
    }

    private static Gap along(List<Point2D> stretch, double width, double height) {
        Point2D from = stretch.get(0);
        Point2D to = stretch.get(stretch.size() - 1);
        Point2D at = new Point2D.Double((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2);
        double slope = Math.atan((to.getY() - from.getY()) / (to.getX() - from.getX()));
        // A label that is nearly upright reads upwards, as an axis's title does.
        double angle = slope > 1.4 ? slope - Math.PI : slope;
        AffineTransform place = AffineTransform.getTranslateInstance(at.getX(), at.getY());
        place.rotate(angle);
        return new Gap(
                at,
                angle,
                place.createTransformedShape(new Rectangle2D.Double(-width / 2, -height / 2, width, height)));
    }

    /** Each segment as two rows, its two ends. */
    @Override
    public Stream<List<Object>> data() {
        return levels.stream()
                .flatMap(level -> lines(level.value()).stream()
                        .flatMap(line -> IntStream.range(1, 2 * line.size() - 1).mapToObj(k -> line.get(k / 2)))
                        .map(end -> List.<Object>of(
                                ("contour " + level.label()).strip(), end.getX(), end.getY(), level.value())));
    }

    /** With points close enough together that none steps over a label. */
    private List<List<Point2D>> onPage(Frame frame, double level, double em) {
        List<List<Point2D>> placed = new ArrayList<>();
        for (List<Point2D> line : lines(level)) {
            List<Point2D> points = new ArrayList<>();
            for (Point2D value : line) {
                Point2D to = new Point2D.Double(frame.px(value.getX()), frame.py(value.getY()));
                Point2D from = points.isEmpty() ? to : points.get(points.size() - 1);
                double parts = Math.min(12, Math.ceil(from.distance(to) / (0.4 * em)));
                for (int k = 1; k < parts; k++)
                    points.add(new Point2D.Double(
                            from.getX() + (to.getX() - from.getX()) * k / parts,
                            from.getY() + (to.getY() - from.getY()) * k / parts));
                points.add(to);
            }
            placed.add(points);
        }
        return placed;
    }

    /** The grid's nodes stop half a cell short of its edges, and so would a line that leaves it. */
    private List<Point2D> toTheEdges(List<Point2D> line) {
        Point2D first = line.get(0);
        Point2D last = line.get(line.size() - 1);
        if (first.equals(last)) return line;
        List<Point2D> longer = new ArrayList<>(line);
        longer.add(0, beyond(first));
        longer.add(beyond(last));
        return longer;
    }

    private Point2D beyond(Point2D end) {
        return new Point2D.Double(
                end.getX() + (end.getX() == 0 ? -0.5 : end.getX() == values[0].length - 1 ? 0.5 : 0),
                end.getY() + (end.getY() == 0 ? -0.5 : end.getY() == values.length - 1 ? 0.5 : 0));
    }

    private List<List<Point2D>> lines(double level) {
        return Isolines.of(values, level).stream()
                .map(line -> toTheEdges(line).stream()
                        .<Point2D>map(node -> new Point2D.Double(
                                x.at((node.getX() + 0.5) / values[0].length),
                                y.at((node.getY() + 0.5) / values.length)))
                        .toList())
                .toList();
    }
}
