package org.drexplorer.figure;

import java.awt.Shape;
import java.awt.geom.Path2D;

/** The markers of several series, which tell them apart without colour: four shapes, filled and then open. */
public final class Glyph {
    /** How many differ. */
    public static final int COUNT = 8;

    private static final int[] CORNERS = {16, 4, 3, 4};
    private static final double[] RADII = {0.3, 0.39, 0.44, 0.42};

    private Glyph() {}

    /** Draws the k-th at a point of the page. */
    public static void draw(Sheet sheet, int k, Ink ink, double x, double y) {
        Shape shape = shape(k % 4, x, y, sheet.em());
        boolean open = k % COUNT >= 4;
        sheet.draw(shape, Pen.of(Ink.PAPER, 2.6));
        sheet.fill(shape, open ? Ink.PAPER : ink, 1);
        sheet.draw(shape, open ? Pen.of(ink, 1.4) : Pen.of(Ink.TEXT, 0.6));
    }

    private static Shape shape(int kind, double x, double y, double em) {
        Path2D shape = new Path2D.Float();
        for (int corner = 0; corner < CORNERS[kind]; corner++) {
            double angle = 2 * Math.PI * (corner + (kind == 1 ? 0.5 : 0)) / CORNERS[kind];
            double cornerX = x + RADII[kind] * em * Math.sin(angle);
            double cornerY = y - RADII[kind] * em * Math.cos(angle);
            if (corner == 0) shape.moveTo(cornerX, cornerY);
            else shape.lineTo(cornerX, cornerY);
        }
        shape.closePath();
        return shape;
    }
}
