package org.drexplorer.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Labelled level lines of values at the cell centres of an even grid, by marching squares. */
public record Contours(Axis x, Axis y, double[][] values, List<Level> levels) implements Mark {
    /** A line at one value. An empty label is left out. */
    public record Level(double value, String label, Pen pen) {}

    @Override
    public void draw(Sheet sheet, Frame frame) {
        List<Rectangle2D> taken = new ArrayList<>();
        // The top of a plot is kept for its own label, and a small plot has room for few.
        taken.add(new Rectangle2D.Double(
                frame.area().getX(), frame.area().getY(), frame.area().getWidth(), 1.5 * sheet.em()));
        frame.handles()
                .forEach(handle -> taken.add(
                        sheet.disc(handle.on(frame).getX(), handle.on(frame).getY(), 0.6)
                                .getBounds2D()));
        List<List<Line2D>> lines =
                levels.stream().map(level -> segments(frame, level.value())).toList();
        for (int k = 0; k < levels.size(); k++) {
            Path2D path = new Path2D.Float();
            lines.get(k).forEach(segment -> path.append(segment, false));
            Pen pen = levels.get(k).pen();
            if (pen.ink() == Ink.ON_MAP)
                sheet.draw(path, Pen.of(Ink.HALO, pen.width() + 1.1).faded(0.45));
            sheet.draw(path, pen);
        }
        int most = taken.size()
                + (frame.area().getWidth() < 6 * sheet.em()
                        ? 0
                        : (int) Math.max(2, frame.area().getWidth() / (3.5 * sheet.em())));
        for (int k = 0; k < levels.size() && taken.size() < most; k++)
            label(sheet, frame, levels.get(k), lines.get(k), taken, 0.25 + 0.6 * ((0.5 + k * 0.618) % 1));
    }

    /** Puts the label on the free stretch of its line that is nearest a point on the plot's diagonal. A small loop gets none. */
    private static void label(
            Sheet sheet, Frame frame, Level level, List<Line2D> line, List<Rectangle2D> taken, double along) {
        if (level.label().isEmpty()) return;
        boolean onMap = level.pen().ink() == Ink.ON_MAP;
        Text text = new Text(level.label(), onMap ? Ink.ON_MAP : Ink.TEXT, Text.SMALL, false);
        double width = text.width(sheet.em()) + 0.6 * sheet.em();
        double height = 1.05 * sheet.em();
        if (line.stream()
                        .mapToDouble(segment -> segment.getP1().distance(segment.getP2()))
                        .sum()
                < 2.5 * width) return;
        Point2D wanted = new Point2D.Double(
                frame.px(frame.x().at(along)), frame.py(frame.y().at(along)));
        line.stream()
                .map(Line2D::getP1)
                .sorted(Comparator.comparingDouble(wanted::distance))
                .map(point ->
                        new Rectangle2D.Double(point.getX() - width / 2, point.getY() - height / 2, width, height))
                .filter(box -> frame.area().contains(box) && taken.stream().noneMatch(box::intersects))
                .filter(box -> line.stream()
                        .mapToDouble(segment -> segment.getP1().distance(box.getCenterX(), box.getCenterY()))
                        .anyMatch(distance -> distance > 0.6 * width && distance < 0.75 * width))
                .filter(box -> line.stream()
                                .filter(segment -> box.contains(segment.getP1()))
                                .mapToDouble(segment -> segment.getP1().distance(segment.getP2()))
                                .sum()
                        < 1.2 * width)
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    sheet.label(text, box.getCenterX(), box.getCenterY(), Sheet.CENTRE, onMap ? Ink.HALO : Ink.PAPER);
                });
    }

    /** Each segment as two rows, its two ends. */
    @Override
    public Stream<List<Object>> data() {
        return levels.stream()
                .flatMap(level -> segments(level.value()).stream()
                        .flatMap(segment -> Stream.of(segment.getP1(), segment.getP2()))
                        .map(end -> List.<Object>of(
                                ("contour " + level.label()).strip(), end.getX(), end.getY(), level.value())));
    }

    private List<Line2D> segments(Frame frame, double level) {
        return segments(level).stream()
                .<Line2D>map(line -> new Line2D.Double(
                        frame.px(line.getX1()), frame.py(line.getY1()), frame.px(line.getX2()), frame.py(line.getY2())))
                .toList();
    }

    private List<Line2D> segments(double level) {
        int[] rowOf = {0, 0, 1, 1, 0};
        int[] columnOf = {0, 1, 1, 0, 0};
        List<Line2D> segments = new ArrayList<>();
        for (int row = 0; row + 1 < values.length; row++) {
            for (int column = 0; column + 1 < values[0].length; column++) {
                Point2D entry = null;
                for (int edge = 0; edge < 4; edge++) {
                    double from = values[row + rowOf[edge]][column + columnOf[edge]];
                    double to = values[row + rowOf[edge + 1]][column + columnOf[edge + 1]];
                    if ((from < level) == (to < level)) continue;
                    double t = (level - from) / (to - from);
                    Point2D crossing = new Point2D.Double(
                            x.at((column + 0.5 + columnOf[edge] + t * (columnOf[edge + 1] - columnOf[edge]))
                                    / values[0].length),
                            y.at((row + 0.5 + rowOf[edge] + t * (rowOf[edge + 1] - rowOf[edge])) / values.length));
                    if (entry != null) segments.add(new Line2D.Double(entry, crossing));
                    entry = entry == null ? crossing : null;
                }
            }
        }
        return segments;
    }
}
