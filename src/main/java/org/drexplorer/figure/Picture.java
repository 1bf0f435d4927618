package org.drexplorer.figure;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Map;
import org.drexplorer.common.Range;

/** A figure drawn into pixels, with the places of its plots in the units that it was laid out in.
 *
 * @param smallestText the font size of its smallest line of text, in those units
 */
public record Picture(BufferedImage image, List<Frame> frames, double smallestText) {
    public Picture(BufferedImage image, List<Frame> frames) {
        this(image, frames, Double.POSITIVE_INFINITY);
    }

    /** Draws at {@code scale} pixels a unit. */
    public static Picture of(
            Figure figure, double width, double height, double scale, double em, Style style, Map<String, Range> zoom) {
        Typeface.check();
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(width * scale)),
                (int) Math.max(1, Math.round(height * scale)),
                Print.finish().transparent() ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        try {
            g.scale(image.getWidth() / width, image.getHeight() / height);
            Sheet sheet = new Sheet(g, style, em, scale, false, zoom);
            List<Frame> frames = sheet.paint(figure, width, height);
            return new Picture(image, frames, sheet.smallestText());
        } finally {
            g.dispose();
        }
    }

    /** The pixels as RGB, row by row. They are the image's own, not a copy. */
    public int[] pixels() {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
