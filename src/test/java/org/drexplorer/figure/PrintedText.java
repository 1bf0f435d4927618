package org.drexplorer.figure;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;

/** Every run of text and every image that a drawing puts on a vector page, whoever draws it, and what a publisher would refuse. */
final class PrintedText {
    record Run(String text, double points, Rectangle2D box, Shape clip, Shape core) {}

    private record Bitmap(Rectangle2D box, double pixelsPerInch) {}

    private final List<Bitmap> images = new ArrayList<>();
    private final List<Frame> frames;
    private final List<Run> runs = new ArrayList<>();
    private final Page page;
    private final PrintedMarks marks;

    PrintedText(Drawing drawing, Page page) throws ParserConfigurationException {
        this.page = page;
        marks = new PrintedMarks(page);
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .getDOMImplementation()
                .createDocument(null, "svg", null));
        frames = drawing.paint(
                new SVGGraphics2D(context, false) {
                    @Override
                    public void drawString(String text, float x, float y) {
                        if (text.isBlank()) return;
                        Shape ink = getFont()
                                .createGlyphVector(new FontRenderContext(null, true, true), text)
                                .getOutline(x, y);
                        // An italic letter leans a little over its neighbour.
                        Rectangle2D core = ink.getBounds2D();
                        double lean = 0.075 * getFont().getSize2D();
                        core.setRect(
                                core.getX() + lean,
                                core.getY() + lean,
                                core.getWidth() - 2 * lean,
                                core.getHeight() - 2 * lean);
                        Run run = new Run(
                                text,
                                getFont().getSize2D(),
                                getTransform().createTransformedShape(ink).getBounds2D(),
                                getClip() == null ? null : getTransform().createTransformedShape(getClip()),
                                getTransform().createTransformedShape(core));
                        if (run.clip == null || run.clip.intersects(run.box)) runs.add(run);
                    }

                    @Override
                    public boolean drawImage(
                            java.awt.Image image, int x, int y, java.awt.image.ImageObserver observer) {
                        int width = image.getWidth(null);
                        int height = image.getHeight(null);
                        Rectangle2D box = getTransform()
                                .createTransformedShape(new Rectangle2D.Double(x, y, width, height))
                                .getBounds2D();
                        images.add(new Bitmap(box, 72 * Math.min(width / box.getWidth(), height / box.getHeight())));
                        return true;
                    }

                    @Override
                    public void draw(Shape shape) {
                        marks.add(this, shape, false, runs.size());
                    }

                    @Override
                    public void fill(Shape shape) {
                        marks.add(this, shape, true, runs.size());
                    }
                },
                page);
    }

    List<Run> runs() {
        return runs;
    }

    List<Frame> frames() {
        return frames;
    }

    List<String> faults() {
        return Stream.of(
                        textFaults(),
                        imageFaults(),
                        axisFaults(),
                        marks.legendFaults(),
                        marks.coverFaults(runs, frames))
                .flatMap(List::stream)
                .toList();
    }

    /** Only a heatmap, its colour bar and the whole alpha table may be images. */
    private List<String> imageFaults() {
        List<String> faults = new ArrayList<>();
        for (Bitmap image : images) {
            Rectangle2D box = image.box;
            if (image.pixelsPerInch < 300)
                faults.add("an image has " + Math.round(image.pixelsPerInch) + " pixels an inch");
            Optional<Plot> plot = frames.stream()
                    .filter(frame -> frame.area().contains(box.getCenterX(), box.getCenterY()))
                    .map(Frame::plot)
                    .findFirst();
            boolean isBar = plot.isEmpty() && box.getWidth() < page.fontSize();
            if (!isBar && plot.filter(PrintedText::isMap).isEmpty()) faults.add("a bitmap stands where lines belong");
            if (isBar && labels(run -> isBeside(run, box, run.getMinX() - box.getMaxX()), Rectangle2D::getCenterY) < 2)
                faults.add("a colour bar has fewer than two labels");
        }
        return faults;
    }

    private static boolean isMap(Plot plot) {
        return plot.id().matches("(all )?table") || plot.marks().stream().anyMatch(Heatmap.class::isInstance);
    }

    /** An axis has its own labels, or those of a plot in line with it that shows the same range. */
    private List<String> axisFaults() {
        List<String> faults = new ArrayList<>();
        for (Frame frame : frames) {
            if (frame.area().getHeight() <= 15
                    || !new Rectangle2D.Double(0, 0, page.width(), page.height()).contains(frame.area()))
                faults.add("'" + frame.plot().id() + "' has no room");
            if (needsLabels(frame.x())
                    && frames.stream()
                            .filter(other -> other.area().getX() == frame.area().getX()
                                    && other.x().range().equals(frame.x().range()))
                            .noneMatch(other -> labelsBelow(other.area()) >= 2))
                faults.add("the x axis of '" + frame.plot().id() + "' has fewer than two labels");
            if (needsLabels(frame.y())
                    && !isOnACornersDiagonal(frame)
                    && frames.stream()
                            .filter(other -> other.area().getY() == frame.area().getY()
                                    && other.y().range().equals(frame.y().range()))
                            .noneMatch(other -> labelsLeftOf(other.area()) >= 2))
                faults.add("the y axis of '" + frame.plot().id() + "' has fewer than two labels");
        }
        return faults;
    }

    /** A corner plot's histograms have no scale of height, by custom. */
    private boolean isOnACornersDiagonal(Frame frame) {
        return frame.plot().id().startsWith("histogram of ")
                && frames.stream().anyMatch(other -> other.plot().id().contains(" and "));
    }

    /** A single name is all that its axis has. */
    private static boolean needsLabels(Axis axis) {
        return axis.names().size() != 1;
    }

    private long labelsBelow(Rectangle2D area) {
        double em = page.fontSize();
        return labels(
                run -> run.getMinY() > area.getMaxY()
                        && run.getMinY() < area.getMaxY() + 0.9 * em
                        && run.getMaxX() > area.getMinX()
                        && run.getMinX() < area.getMaxX(),
                Rectangle2D::getCenterX);
    }

    private long labelsLeftOf(Rectangle2D area) {
        return labels(run -> isBeside(run, area, area.getMinX() - run.getMaxX()), Rectangle2D::getCenterY);
    }

    private boolean isBeside(Rectangle2D run, Rectangle2D area, double gap) {
        return gap > 0 && gap < page.fontSize() && run.getMaxY() > area.getMinY() && run.getMinY() < area.getMaxY();
    }

    /** The runs outside every plot that stand in a place, apart from the panels' letters. */
    private long labels(Predicate<Rectangle2D> place, ToDoubleFunction<Rectangle2D> position) {
        return runs.stream()
                .filter(run -> !run.text.matches("\\([a-z]+\\)"))
                .map(Run::box)
                .filter(place)
                .filter(box -> frames.stream().noneMatch(frame -> frame.area().contains(box)))
                .map(box -> Math.round(position.applyAsDouble(box)))
                .distinct()
                .count();
    }

    /** Text that is too small, is cut by the page or by its plot, touches other text, or is a number as a program writes it. */
    private List<String> textFaults() {
        List<String> faults = new ArrayList<>();
        Rectangle2D paper = new Rectangle2D.Double(0, 0, page.width(), page.height());
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            if (run.text.equals("?")) faults.add("the font lacks a letter");
            if (run.text.matches(".*\\de[−-]\\d.*")) faults.add("'" + run.text + "' is not set as a power of ten");
            // A subscript or a superscript follows its base closely.
            boolean script = runs.subList(Math.max(0, k - 4), k).stream()
                    .anyMatch(base -> base.points > run.points
                            && Math.hypot(
                                            base.box.getCenterX() - run.box.getCenterX(),
                                            base.box.getCenterY() - run.box.getCenterY())
                                    < base.box.getWidth()
                                            + base.box.getHeight()
                                            + run.box.getWidth()
                                            + run.box.getHeight());
            if (run.points < (script ? 4.999 : 6.999)) faults.add("'" + run.text + "' is " + run.points + " pt");
            if (!paper.contains(run.box) || (run.clip != null && !run.clip.contains(run.box)))
                faults.add("'" + run.text + "' is clipped");
            for (Run other : runs.subList(0, k)) {
                if (!run.box.intersects(other.box)) continue;
                Area shared = new Area(run.core);
                shared.intersect(new Area(other.core));
                if (!shared.isEmpty()) faults.add("'" + run.text + "' collides with '" + other.text + "'");
            }
        }
        return faults;
    }
}
