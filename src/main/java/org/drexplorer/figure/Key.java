package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalInt;

/** One entry of a legend, with its label on screen and in print. A file leaves out one whose label there is empty. */
public record Key(String label, Pen pen, Symbol symbol, String printed, Optional<Layer> layer, OptionalInt glyph) {
    public Key(String label, Pen pen, Symbol symbol, String printed, Optional<Layer> layer) {
        this(label, pen, symbol, printed, layer, OptionalInt.empty());
    }

    public Key(String label, Pen pen, Symbol symbol, String printed) {
        this(label, pen, symbol, printed, Optional.empty());
    }

    /** This entry, left out with a layer. */
    public Key of(Layer owner) {
        return new Key(label, pen, symbol, printed, Optional.of(owner), glyph);
    }

    Key inPrint() {
        return new Key(printed, pen, symbol, printed, layer, glyph);
    }

    /** A line with the k-th {@link Glyph} on it. */
    public static Key marked(String label, Pen pen, int k) {
        return new Key(label, pen, Symbol.LINE, label, Optional.empty(), OptionalInt.of(k));
    }

    public Key(String label, Pen pen, Symbol symbol) {
        this(label, pen, symbol, label);
    }

    /** The sample that stands before the label. */
    public enum Symbol {
        LINE,
        DOT,
        BOX,
        ARROW,
        RING,
        LARGE_DOT
    }

    public static Key line(String label, Pen pen) {
        return new Key(label, pen, Symbol.LINE);
    }

    public static Key dot(String label, Ink ink) {
        return new Key(label, Pen.of(ink, 1), Symbol.DOT);
    }

    /** The dot of the setting in force. */
    public static Key setting() {
        return new Key("this setting", Pen.of(Ink.FIRST, 1), Symbol.DOT, "setting used");
    }

    public static Key box(String label, Ink ink, double opacity) {
        return new Key(label, Pen.of(ink, 1).faded(opacity), Symbol.BOX);
    }

    public static Key arrow(String label, Ink ink) {
        return new Key(label, Pen.of(ink, 1.6), Symbol.ARROW);
    }

    private double sample(double em) {
        if (glyph.isPresent() || (symbol == Symbol.LINE && pen.dashed())) return 1.85 * em;
        return (symbol == Symbol.LINE || symbol == Symbol.ARROW || symbol == Symbol.LARGE_DOT ? 1.15 : 0.7) * em;
    }

    double width(double em) {
        return sample(em) + 0.3 * em + Text.small(label).width(em);
    }

    void draw(Sheet sheet, double x, double y, double room) {
        double em = sheet.em();
        double end = x + sample(em);
        switch (symbol) {
            case LINE -> {
                if (pen.ink() == Ink.ON_MAP) drawGround(sheet, x, end, y);
                sheet.line(x, y, end, y, pen);
            }
            case ARROW -> {
                if (pen.ink() == Ink.ON_MAP) drawGround(sheet, x, end, y);
                sheet.arrow(x, y, end, y, pen);
            }
            case BOX ->
                sheet.fill(new Rectangle2D.Double(x, y - 0.35 * em, 0.7 * em, 0.7 * em), pen.ink(), pen.opacity());
            case RING -> sheet.draw(sheet.disc((x + end) / 2, y, 0.33), pen);
            case LARGE_DOT -> {
                sheet.fill(sheet.disc((x + end) / 2, y, 0.36), pen.ink(), 1);
                sheet.draw(sheet.disc((x + end) / 2, y, 0.5), Pen.of(Ink.TEXT, 0.8));
            }
            case DOT -> {
                sheet.fill(sheet.disc((x + end) / 2, y, 0.3), pen.ink(), 1);
                sheet.draw(sheet.disc((x + end) / 2, y, 0.3), Pen.of(Ink.TEXT, 0.6));
            }
        }
        glyph.ifPresent(k -> Glyph.draw(sheet, k, pen.ink(), (x + end) / 2, y));
        sheet.write(Text.small(label).fitted(room - sample(em) - 0.29 * em, em), end + 0.3 * em, y, Sheet.LEFT);
    }

    /** A white mark of a map would be lost on the paper. */
    private static void drawGround(Sheet sheet, double from, double to, double y) {
        double em = sheet.em();
        sheet.fill(
                new Rectangle2D.Double(from - 0.1 * em, y - 0.4 * em, to - from + 0.2 * em, 0.8 * em), Ink.HALO, 0.8);
    }
}
