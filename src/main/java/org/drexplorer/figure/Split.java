package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Figures side by side, or one above another, sharing the space by weight. */
public record Split(boolean across, List<? extends Figure> parts, double[] weights) implements Figure {
    public static Split row(List<? extends Figure> parts, double... weights) {
        return new Split(true, parts, weights);
    }

    public static Split column(List<? extends Figure> parts, double... weights) {
        return new Split(false, parts, weights);
    }

    /** A row on a wide page, and a column on a tall one. */
    public static Figure flowing(List<? extends Figure> parts, double... weights) {
        return new Arranged(
                parts,
                (sheet, area) ->
                        new Split(area.getWidth() > 1.05 * area.getHeight(), parts, weights).draw(sheet, area));
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        double gap = (across ? (sheet.isPrint() ? 1.3 : 0.7) : 0.4) * sheet.em();
        double room = (across ? area.getWidth() : area.getHeight()) - gap * (parts.size() - 1);
        double total =
                weights.length == 0 ? parts.size() : Arrays.stream(weights).sum();
        double at = 0;
        for (int i = 0; i < parts.size(); i++) {
            double length = room * (weights.length == 0 ? 1 : weights[i]) / total;
            parts.get(i)
                    .draw(
                            sheet,
                            across
                                    ? new Rectangle2D.Double(area.getX() + at, area.getY(), length, area.getHeight())
                                    : new Rectangle2D.Double(area.getX(), area.getY() + at, area.getWidth(), length));
            at += length + gap;
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return parts.stream().flatMap(Figure::data);
    }

    @Override
    public List<String> remarks() {
        return parts.stream()
                .flatMap(part -> part.remarks().stream())
                .distinct()
                .toList();
    }
}
