package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A figure under a heading and a legend that hold for all its panels. */
public record Captioned(Text heading, List<Key> keys, Figure figure) implements Figure {
    public Captioned(String heading, List<Key> keys, Figure figure) {
        this(Text.of(heading).strong(), keys, figure);
    }

    /** A figure under a sentence that a file leaves to its caption. */
    public static Figure remarked(Text sentence, List<Key> keys, Figure figure) {
        return new Captioned(sentence, keys, figure)
                .printedAs(new Captioned("", keys, figure), List.of(sentence.content()));
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        Optional<Print> print = Print.current();
        Rectangle2D rest = head(
                sheet,
                area,
                print.map(now -> now.heading(heading, area)).orElse(heading),
                print.map(now -> now.legend(keys)).orElse(keys));
        Print.within(panel -> new Captioned(heading, keys, panel), () -> figure.draw(sheet, rest));
    }

    /** Draws a heading with its legend beside or below it, and returns the area that is left. */
    static Rectangle2D head(Sheet sheet, Rectangle2D area, Text heading, List<Key> keys) {
        double em = sheet.em();
        double gap = 0.9 * em;
        double legend = keys.stream().mapToDouble(key -> key.width(em) + gap).sum();
        Rectangle2D rest = sheet.paragraph(heading, area);
        boolean beside = !heading.content().isEmpty() && heading.width(em) + legend + gap <= area.getWidth();
        double x = beside ? area.getMaxX() - legend + gap : area.getX();
        double y = (beside ? area.getY() : rest.getY()) + 0.66 * em;
        for (Key key : keys) {
            if (x > area.getX() && x + key.width(em) > area.getMaxX() + 0.01) {
                x = area.getX();
                y += 1.25 * em;
            }
            key.draw(sheet, x, y, area.getMaxX() - x);
            Rectangle2D place = new Rectangle2D.Double(x, y - 0.6 * em, key.width(em), 1.2 * em);
            Print.current().ifPresent(print -> print.listed().add(new Print.Listed(key, place, rest)));
            x += key.width(em) + gap;
        }
        return keys.isEmpty() ? rest : Sheet.below(area, y + 0.66 * em - area.getY());
    }

    @Override
    public Stream<List<Object>> data() {
        return figure.data();
    }

    @Override
    public List<String> remarks() {
        return figure.remarks();
    }
}
