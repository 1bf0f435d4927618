package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/** A figure that lays its parts out in a way of its own, and has their data and their remarks. */
public record Arranged(List<? extends Figure> parts, Figure layout) implements Figure {
    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        layout.draw(sheet, area);
    }

    @Override
    public Stream<List<Object>> data() {
        return parts.stream().flatMap(Figure::data);
    }

    @Override
    public List<String> remarks() {
        return Split.row(parts).remarks();
    }
}
