package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.Range;

/** A plot as it was placed on a sheet: the map between its values and the page. */
public record Frame(Plot plot, Rectangle2D area, Axis x, Axis y) {
    /** Page coordinates are kept within this many plot sizes, since a dashed line to infinity never ends. */
    private static final Range NEARBY = new Range(-40, 41);

    public double px(double value) {
        return area.getX() + NEARBY.clamp(x.fraction(value)) * area.getWidth();
    }

    public double py(double value) {
        double fraction = NEARBY.clamp(y.fraction(value));
        return area.getY() + (y.downwards() ? fraction : 1 - fraction) * area.getHeight();
    }

    public double xFraction(double px) {
        return (px - area.getX()) / area.getWidth();
    }

    public double yFraction(double py) {
        double fromTop = (py - area.getY()) / area.getHeight();
        return y.downwards() ? fromTop : 1 - fromTop;
    }

    public double xAt(double px) {
        return x.at(xFraction(px));
    }

    public double yAt(double py) {
        return y.at(yFraction(py));
    }

    public Rectangle2D box(double x1, double y1, double x2, double y2) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(px(x1), py(y1), px(x2), py(y2));
        return box;
    }

    /** The values at a point of the page, in words. */
    public String readout(double px, double py) {
        double atX = xAt(px);
        double atY = yAt(py);
        return Stream.concat(
                        Stream.of(
                                x.title().isEmpty() ? "" : x.describe(atX),
                                y.title().isEmpty() ? "" : y.describe(atY)),
                        plot.marks().stream().map(mark -> mark.probe(atX, atY)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public List<Handle> handles() {
        return plot.marks().stream()
                .filter(Handle.class::isInstance)
                .map(Handle.class::cast)
                .toList();
    }
}
