package org.drexplorer.figure;

/** How a line is drawn. Its width is in twelfths of the font size, so that a figure scales as a whole. */
public record Pen(Ink ink, double width, double opacity, boolean dashed) {
    public static Pen of(Ink ink, double width) {
        return new Pen(ink, width, 1, false);
    }

    public Pen dash() {
        return new Pen(ink, width, opacity, true);
    }

    public Pen faded(double other) {
        return new Pen(ink, width, other, dashed);
    }
}
