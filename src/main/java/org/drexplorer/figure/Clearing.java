package org.drexplorer.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.drexplorer.common.Range;

/** Where a plot is free for a label. Its marks are drawn once more, off the page, and a spot is free if it has no edge in it. */
final class Clearing {
    /** Pixels to a font size. */
    private static final double FINENESS = 14;

    /** Neighbours that differ by more than this, of 255, have an edge between them. A map's own colours change more slowly. */
    private static final int EDGE = 16;

    /** The most that the ground under a label may differ from the paper, or vary on a map. */
    private static final int TINT = 75;

    private final Frame frame;
    private final double scale;
    private final BufferedImage image;

    /** Running sums, over all pixels above and to the left, of those on an edge and of those that are not pale. */
    private final int[][] edges;

    private final int[][] inked;

    private final List<Shape> taken = new ArrayList<>();

    Clearing(Sheet page, Frame frame) {
        this.frame = frame;
        Rectangle2D area = frame.area();
        scale = Math.min(FINENESS / page.em(), 2000 / Math.max(area.getWidth(), area.getHeight()));
        image = new BufferedImage(
                (int) Math.ceil(area.getWidth() * scale),
                (int) Math.ceil(area.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        g.translate(-area.getX(), -area.getY());
        Sheet sheet = page.offPage(g, scale);
        sheet.fill(
                new Rectangle2D.Double(area.getX() - 1, area.getY() - 1, area.getWidth() + 2, area.getHeight() + 2),
                Ink.PAPER,
                1);
        frame.plot().marks().forEach(mark -> mark.draw(sheet, frame));
        g.dispose();
        int paper = page.colour(Ink.PAPER, 1).getRGB();
        edges = sums((x, y) -> Math.max(gap(rgb(x, y), rgb(x - 1, y)), gap(rgb(x, y), rgb(x, y - 1))) > EDGE);
        inked = sums((x, y) -> gap(rgb(x, y), paper) > TINT);
    }

    boolean isOf(Frame other) {
        return frame.area().equals(other.area());
    }

    private int rgb(int x, int y) {
        return image.getRGB(
                Math.max(0, Math.min(image.getWidth() - 1, x)), Math.max(0, Math.min(image.getHeight() - 1, y)));
    }

    private static int gap(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 24; shift += 8)
            most = Math.max(most, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        return most;
    }

    private int[][] sums(BiPredicate<Integer, Integer> counted) {
        int[][] sums = new int[image.getHeight() + 1][image.getWidth() + 1];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++)
                sums[y + 1][x + 1] = sums[y][x + 1] + sums[y + 1][x] - sums[y][x] + (counted.test(x, y) ? 1 : 0);
        }
        return sums;
    }

    private int column(double x) {
        return (int)
                new Range(0, image.getWidth()).clamp(Math.rint((x - frame.area().getX()) * scale));
    }

    private int row(double y) {
        return (int) new Range(0, image.getHeight())
                .clamp(Math.rint((y - frame.area().getY()) * scale));
    }

    private boolean hasNone(int[][] sums, Rectangle2D box) {
        int left = column(box.getMinX());
        int right = column(box.getMaxX());
        int[] top = sums[row(box.getMinY())];
        int[] bottom = sums[row(box.getMaxY())];
        return bottom[right] - bottom[left] - top[right] + top[left] == 0;
    }

    /** Whether a label fits here: on the paper or a pale tint, or on an even part of a map. */
    boolean holds(Rectangle2D box, boolean onMap) {
        return hasNone(edges, box)
                && (onMap ? isEven(box) : hasNone(inked, box))
                && taken.stream().noneMatch(shape -> shape.intersects(box));
    }

    private boolean isEven(Rectangle2D box) {
        int middle = colourAt(box);
        for (int corner = 0; corner < 4; corner++) {
            if (gap(
                            middle,
                            rgb(
                                    column(corner % 2 == 0 ? box.getMinX() : box.getMaxX()),
                                    row(corner < 2 ? box.getMinY() : box.getMaxY())))
                    > TINT) return false;
        }
        return true;
    }

    int colourAt(Rectangle2D box) {
        return rgb(column(box.getCenterX()), row(box.getCenterY()));
    }

    void take(Rectangle2D box) {
        taken.add(box);
    }

    /** Returns whether the line passes all earlier labels by. */
    boolean take(Line2D line) {
        return taken.stream().noneMatch(shape -> shape instanceof Rectangle2D box && line.intersects(box))
                && taken.add(line);
    }
}
