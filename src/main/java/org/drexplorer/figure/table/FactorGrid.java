package org.drexplorer.figure.table;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.table.internal.Factors;

/** A cell's two products, factor by factor: in two lines where the page is wide, and otherwise in two columns. */
record FactorGrid(Factors factors, boolean across) {
    /** In font sizes. */
    private static final double LINE = 1.2;

    private static final double GAP = 0.55;

    /** The texts of one box, one above another if the grid runs across, and side by side if not. */
    private record Box(List<Text> texts, Optional<Ink> lit) {}

    /** For each factor, after the headings and before the products: its name, its forward value and its backward value. */
    private List<List<Box>> boxes() {
        List<List<Box>> boxes = new ArrayList<>();
        boxes.add(List.of(
                plain(Text.small("")),
                heading("forward", factors.forwardPath(), TableMark.FORWARD),
                heading("backward", factors.backwardPath(), TableMark.BACKWARD)));
        for (Factors.Column column : factors.columns()) {
            String times = boxes.size() == 1 ? "" : "× ";
            boxes.add(List.of(
                    across
                            ? plain(Text.small(column.name()), Text.note(column.symbol()))
                            : plain(Text.small(column.name() + ", " + column.symbol())),
                    value(column, column.forward(), times, TableMark.FORWARD),
                    value(column, column.backward(), times, TableMark.BACKWARD)));
        }
        boxes.add(List.of(
                plain(Text.small("product")),
                product(factors.forwardProduct(), TableMark.FORWARD),
                product(factors.backwardProduct(), TableMark.BACKWARD)));
        return boxes;
    }

    private static Box plain(Text... texts) {
        return new Box(List.of(texts), Optional.empty());
    }

    private static Box heading(String way, String path, Ink ink) {
        return plain(Text.small(way).strong().in(ink), Text.small(path).strong().in(ink));
    }

    private static Box value(Factors.Column column, Factors.Entry entry, String times, Ink ink) {
        return new Box(
                List.of(
                        Text.note(entry.place()),
                        Text.small(times + entry.value()).in(ink)),
                Optional.of(ink).filter(unused -> column.inTable()));
    }

    private Box product(String value, Ink ink) {
        Text text = Text.small("= " + value).strong().in(ink);
        return across ? plain(Text.small(""), text) : plain(text);
    }

    private double widthOf(Box box, double em) {
        DoubleStream widths = box.texts().stream().mapToDouble(text -> text.width(em));
        return across
                ? widths.max().orElse(0) + GAP * em
                : widths.map(width -> width + GAP * em).sum() + GAP * em;
    }

    /** Of each column on the page. */
    private double[] widths(List<List<Box>> boxes, double em) {
        return across
                ? boxes.stream()
                        .mapToDouble(factor -> factor.stream()
                                .mapToDouble(box -> widthOf(box, em))
                                .max()
                                .orElseThrow())
                        .toArray()
                : IntStream.range(0, 3)
                        .mapToDouble(part -> boxes.stream()
                                .mapToDouble(factor -> widthOf(factor.get(part), em))
                                .max()
                                .orElseThrow())
                        .toArray();
    }

    double width(double em) {
        return Arrays.stream(widths(boxes(), em)).sum();
    }

    private double pitch(double em) {
        return (across ? 2 * LINE + 0.2 : LINE + 0.15) * em;
    }

    double height(double em) {
        return pitch(em) * (across ? 3 : factors.columns().size() + 2);
    }

    void draw(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        List<List<Box>> boxes = boxes();
        double[] widths = widths(boxes, em);
        double stretch = Math.min(1.35, area.getWidth() / Arrays.stream(widths).sum());
        for (int k = 0; k < boxes.size(); k++) {
            for (int part = 0; part < 3; part++) {
                int column = across ? k : part;
                draw(
                        sheet,
                        boxes.get(k).get(part),
                        new Rectangle2D.Double(
                                area.getX()
                                        + stretch
                                                * Arrays.stream(widths, 0, column)
                                                        .sum(),
                                area.getY() + (across ? part : k) * pitch(em),
                                stretch * widths[column],
                                pitch(em) - 0.15 * em));
            }
        }
    }

    private void draw(Sheet sheet, Box box, Rectangle2D place) {
        double em = sheet.em();
        box.lit()
                .ifPresent(ink -> sheet.draw(
                        new Rectangle2D.Double(
                                place.getX() + 0.1 * em, place.getY(), place.getWidth() - 0.2 * em, place.getHeight()),
                        TableMark.lit(ink)));
        int count = box.texts().size();
        for (int k = 0; k < count; k++) {
            Text text = box.texts().get(k);
            if (across)
                sheet.write(
                        text,
                        place.getCenterX(),
                        place.getCenterY() + (k - (count - 1) / 2.0) * LINE * 0.95 * em,
                        Sheet.CENTRE);
            else if (k == count - 1 && (count > 1 || text.bold()))
                sheet.write(text, place.getMaxX() - 0.4 * em, place.getCenterY(), Sheet.RIGHT);
            else sheet.write(text, place.getX() + 0.4 * em, place.getCenterY(), Sheet.LEFT);
        }
    }
}
