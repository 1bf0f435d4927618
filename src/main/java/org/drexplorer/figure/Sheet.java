package org.drexplorer.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.drexplorer.common.Range;
import org.jspecify.annotations.Nullable;

/** The surface that a figure is drawn on: a screen image, a PNG, an SVG or a PDF. It notes where each plot landed. */
public final class Sheet {
    /** Where text stands relative to its x. */
    public static final double LEFT = 0;

    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    /** Of one image in a PDF or an SVG: enough for 300 pixels an inch over a square of 33 cm. */
    private static final double MOST_PIXELS = 16e6;

    private final Graphics2D g;
    private final Style style;
    private final double em;
    private final double dots;
    private final boolean vector;
    private final Map<String, Range> zoom;
    private final double thinnest = Print.current().isPresent() ? Print.THINNEST_LINE : 0;
    private boolean turned;
    private boolean offPage;
    private @Nullable Clearing clearing;
    private List<Frame> frames = new ArrayList<>();
    /** The size of the smallest text so far, shared with the sheets made from this one. */
    private double[] smallest = {Double.POSITIVE_INFINITY};

    /**
     * Prepares a surface.
     *
     * @param em the font size
     * @param dots the finest detail worth drawing, per unit of length
     * @param zoom the user's ranges, by axis key
     */
    Sheet(Graphics2D g, Style style, double em, double dots, boolean vector, Map<String, Range> zoom) {
        this.g = g;
        this.style = style;
        this.em = em;
        this.dots = dots;
        this.vector = vector;
        this.zoom = zoom;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Clears the page and draws a whole figure. */
    List<Frame> paint(Figure figure, double width, double height) {
        if (!Print.finish().transparent()) fill(new Rectangle2D.Double(0, 0, width, height), Ink.PAPER, 1);
        double margin = 0.35 * em;
        Rectangle2D area = new Rectangle2D.Double(margin, margin, width - 2 * margin, height - 2 * margin);
        figure.draw(this, Print.current().map(print -> print.begin(this, area)).orElse(area));
        return List.copyOf(frames);
    }

    /** The same surface with another font size, for a part that must fit its space. */
    public Sheet withFont(double size) {
        Sheet resized = new Sheet(g, style, Math.max(Math.max(1, Print.smallestText()), size), dots, vector, zoom);
        resized.frames = frames;
        resized.offPage = offPage;
        resized.smallest = smallest;
        return resized;
    }

    /** A surface like this one, on which labels that find their own place are not drawn. */
    Sheet offPage(Graphics2D pixels, double scale) {
        Sheet other = new Sheet(pixels, style, em, scale, false, zoom);
        other.offPage = true;
        return other;
    }

    /** The free parts of the plot that is being drawn; empty while those are being worked out. */
    Optional<Clearing> clearing(Frame frame) {
        if (offPage) return Optional.empty();
        if (clearing == null || !clearing.isOf(frame)) clearing = new Clearing(this, frame);
        return Optional.of(clearing);
    }

    /** Adds a sentence to the caption of a file, such as what its page had no room for. */
    public void remark(String sentence) {
        Print.current().ifPresent(print -> print.remarks().add(sentence));
    }

    /** Whether this is for a file or its preview, and not for the window. */
    public boolean isPrint() {
        return Print.current().isPresent();
    }

    public double em() {
        return em;
    }

    double smallestText() {
        return smallest[0];
    }

    public double dots() {
        return dots;
    }

    public Style style() {
        return style;
    }

    public Color colour(Ink ink, double opacity) {
        Color solid = ink.in(style);
        return opacity >= 1
                ? solid
                : new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), (int) (255 * opacity));
    }

    Graphics2D graphics() {
        return g;
    }

    Axis zoomed(Axis axis) {
        return axis.over(zoom.getOrDefault(axis.key(), axis.range()));
    }

    /** Draws something that may reach over the edge of its plot. */
    public void unclipped(Runnable drawing) {
        Shape clip = g.getClip();
        g.setClip(null);
        drawing.run();
        g.setClip(clip);
    }

    /** Notes where a plot landed, so that the pointer can find it. */
    public void place(Frame frame) {
        frames.add(frame);
    }

    Stroke stroke(Pen pen) {
        float width = (float) Math.max(thinnest, pen.width() * em / 12);
        return new BasicStroke(
                width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashed() ? new float[] {(float) (0.42 * em), (float) (0.28 * em)} : null,
                0);
    }

    public void draw(Shape shape, Pen pen) {
        g.setColor(colour(pen.ink(), pen.opacity()));
        g.setStroke(stroke(pen));
        g.draw(shape);
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        draw(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    public void arrow(double x1, double y1, double x2, double y2, Pen pen) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        if (!(length > 0)) return;
        double head = Math.min(0.8 * length, (0.3 + 0.13 * pen.width()) * em);
        double dx = (x2 - x1) / length * head;
        double dy = (y2 - y1) / length * head;
        line(x1, y1, x2 - 0.9 * dx, y2 - 0.9 * dy, pen);
        Path2D tip = new Path2D.Double();
        tip.moveTo(x2, y2);
        tip.lineTo(x2 - dx - 0.5 * dy, y2 - dy + 0.5 * dx);
        tip.lineTo(x2 - dx + 0.5 * dy, y2 - dy - 0.5 * dx);
        tip.closePath();
        fill(tip, pen.ink(), pen.opacity());
    }

    public void fill(Shape shape, Ink ink, double opacity) {
        fill(shape, colour(ink, opacity));
    }

    public void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    /** A disc whose radius is in font sizes. */
    public Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius * em, y - radius * em, 2 * radius * em, 2 * radius * em);
    }

    /** Fills from {@code tops[k]} to {@code bottoms[k]} in columns of equal width. Pixels need no outline, and are faster. */
    public void band(double left, double columnWidth, double[] tops, double[] bottoms, Ink ink, double opacity) {
        if (vector) {
            List<Point2D> points = new ArrayList<>();
            for (int k = 0; k < tops.length; k++)
                points.add(new Point2D.Double(left + (k + 0.5) * columnWidth, tops[k]));
            for (int k = tops.length - 1; k >= 0; k--)
                points.add(new Point2D.Double(left + (k + 0.5) * columnWidth, bottoms[k]));
            Path2D outline = new Path2D.Double();
            Outline.add(outline, points, 0.1);
            fill(outline, ink, opacity);
            draw(outline, Pen.of(ink, 0.5).faded(opacity));
            return;
        }
        double thin = Math.max(1 / dots, em / 14);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setColor(colour(ink, opacity));
        for (int k = 0; k < tops.length; k++) {
            g.fill(new Rectangle2D.Double(
                    left + k * columnWidth,
                    tops[k] - thin / 2,
                    Math.max(thin, columnWidth),
                    bottoms[k] - tops[k] + thin));
        }
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** In a PDF or an SVG, the part that is in view gets a pixel for every dot: viewers blur a small image, and publishers refuse it. */
    public void image(BufferedImage image, Rectangle2D area, boolean smooth) {
        if (!vector) {
            stretch(g, image, area, smooth);
            return;
        }
        Rectangle2D seen =
                g.getClip() == null ? area : area.createIntersection(g.getClip().getBounds2D());
        if (seen.isEmpty()) return;
        double scale = Math.min(dots, Math.sqrt(MOST_PIXELS / (seen.getWidth() * seen.getHeight())));
        BufferedImage fine = new BufferedImage(
                (int) Math.ceil(seen.getWidth() * scale), (int) Math.ceil(seen.getHeight() * scale), image.getType());
        Graphics2D pixels = fine.createGraphics();
        pixels.scale(fine.getWidth() / seen.getWidth(), fine.getHeight() / seen.getHeight());
        pixels.translate(-seen.getX(), -seen.getY());
        stretch(pixels, image, area, smooth);
        pixels.dispose();
        stretch(g, fine, seen, false);
    }

    private static void stretch(Graphics2D g, BufferedImage image, Rectangle2D area, boolean smooth) {
        g.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                smooth
                        ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
                        : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        AffineTransform before = g.getTransform();
        g.transform(new AffineTransform(
                area.getWidth() / image.getWidth(),
                0,
                0,
                area.getHeight() / image.getHeight(),
                area.getX(),
                area.getY()));
        g.drawImage(image, 0, 0, null);
        g.setTransform(before);
    }

    /** Writes a line with its middle at y. */
    public void write(Text text, double x, double y, double anchor) {
        if (!text.content().isBlank()) smallest[0] = Math.min(smallest[0], text.size() * em);
        g.setColor(colour(text.ink(), 1));
        double width = text.width(em);
        text.draw(g, x - anchor * width, y, em);
        if (!turned)
            Print.current()
                    .ifPresent(print -> print.written()
                            .add(new Rectangle2D.Double(x - anchor * width, y, width, 0.6 * text.points(em))));
    }

    /** Writes a line on a patch of its own, to stand out from whatever is behind. */
    public void label(Text text, double x, double y, double anchor, Ink patch) {
        double width = text.width(em);
        fill(
                new RoundRectangle2D.Double(
                        x - anchor * width - 0.2 * em,
                        y - 0.6 * em * text.size(),
                        width + 0.4 * em,
                        1.2 * em * text.size(),
                        0.4 * em,
                        0.4 * em),
                patch,
                0.8);
        write(text, x, y, anchor);
    }

    /** Writes a line that reads upwards, centred on the point. */
    void writeUpright(Text text, double x, double y) {
        turned(x, y, -Math.PI / 2, () -> write(text, 0, 0, CENTRE));
    }

    /** Draws with the origin at a point, turned clockwise by an angle in radians. */
    void turned(double x, double y, double angle, Runnable drawing) {
        AffineTransform before = g.getTransform();
        g.translate(x, y);
        g.rotate(angle);
        turned = true;
        drawing.run();
        turned = false;
        g.setTransform(before);
    }

    /** Writes wrapped text from the top of an area, and returns the area that is left below it. */
    public Rectangle2D paragraph(Text text, Rectangle2D area) {
        double y = area.getY();
        double leading = 1.32 * text.points(em);
        for (Text line : text.wrapped(area.getWidth(), em)) {
            write(line, area.getX(), y + leading / 2, LEFT);
            y += leading;
        }
        return below(area, y - area.getY());
    }

    public static Rectangle2D below(Rectangle2D area, double height) {
        return new Rectangle2D.Double(area.getX(), area.getY() + height, area.getWidth(), area.getHeight() - height);
    }

    /** The same surface with the largest font size, up to {@code largest}, at which a part fits; or else with the smallest. */
    public Sheet shrunkUntil(double largest, DoublePredicate fits) {
        double size = largest;
        while (size > Math.max(2, Print.smallestText()) && !fits.test(size)) size *= 0.98;
        return withFont(size);
    }
}
