package org.drexplorer.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lines and shapes on a vector page, and what they say of its legends and labels. */
final class PrintedMarks {
    /** A stroke is null for a fill. */
    private record Drawn(Shape shape, Rectangle2D box, Color colour, BasicStroke stroke, Shape clip, int textsBefore) {
        boolean touches(Rectangle2D area) {
            if (clip != null && !clip.intersects(area)) return false;
            double reach = stroke == null ? 0 : stroke.getLineWidth();
            if (!area.intersects(
                    box.getX() - reach, box.getY() - reach, box.getWidth() + 2 * reach, box.getHeight() + 2 * reach))
                return false;
            return (stroke == null ? shape : new BasicStroke(stroke.getLineWidth()).createStrokedShape(shape))
                    .intersects(area);
        }

        boolean has(Ink ink, Style style) {
            return (colour.getRGB() & 0xffffff) == (ink.in(style).getRGB() & 0xffffff);
        }
    }

    private final List<Drawn> drawn = new ArrayList<>();
    private final Page page;
    private List<Print.Listed> listed = List.of();

    PrintedMarks(Page page) {
        this.page = page;
    }

    void add(Graphics2D g, Shape shape, boolean filled, int textsBefore) {
        listed = Print.current().orElseThrow().listed();
        Shape placed = g.getTransform().createTransformedShape(shape);
        Rectangle2D box = placed.getBounds2D();
        Shape clip = g.getTransform().createTransformedShape(g.getClip());
        if (clip != null
                && !clip.intersects(box.getX() - 0.1, box.getY() - 0.1, box.getWidth() + 0.2, box.getHeight() + 0.2))
            return;
        if (g.getPaint() instanceof Color colour
                && !placed.getPathIterator(null).isDone())
            drawn.add(new Drawn(placed, box, colour, filled ? null : (BasicStroke) g.getStroke(), clip, textsBefore));
    }

    /** An entry needs a mark of its colour and its kind in the part of the page that its legend is for. */
    List<String> legendFaults() {
        return listed.stream()
                .filter(entry -> drawn.stream().noneMatch(mark -> isMeantBy(entry, mark)))
                .map(entry -> "the legend lists '" + entry.key().label() + "', which is not drawn so")
                .toList();
    }

    private boolean isMeantBy(Print.Listed entry, Drawn mark) {
        Pen pen = entry.key().pen();
        if (!mark.has(pen.ink(), page.style())
                || !entry.explained().contains(mark.box.getCenterX(), mark.box.getCenterY())
                || listed.stream().anyMatch(any -> any.place().contains(mark.box.getCenterX(), mark.box.getCenterY())))
            return false;
        return switch (entry.key().symbol()) {
            case LINE -> mark.stroke != null && (mark.stroke.getDashArray() != null) == pen.dashed();
            case RING, ARROW -> mark.stroke != null;
            case DOT, LARGE_DOT -> mark.stroke == null && mark.box.getWidth() < 2 * page.fontSize();
            case BOX -> true;
        };
    }

    private boolean isDot(Drawn mark) {
        return Math.max(mark.box.getWidth(), mark.box.getHeight()) < 1.1 * page.fontSize();
    }

    /** No text within a plot may lie on a line or a dot, and no patch behind it may hide one, or a part of a map. */
    List<String> coverFaults(List<PrintedText.Run> runs, List<Frame> frames) {
        List<String> faults = new ArrayList<>();
        for (int k = 0; k < runs.size(); k++) {
            PrintedText.Run run = runs.get(k);
            Optional<Frame> frame = frames.stream()
                    .filter(any -> any.area()
                            .contains(run.box().getCenterX(), run.box().getCenterY()))
                    .findFirst();
            // The cells of a table are made for their numbers.
            if (frame.isEmpty() || frame.get().plot().id().endsWith("table")) continue;
            int before = k;
            List<Drawn> patches = drawn.stream()
                    .filter(mark -> mark.textsBefore == before && isPatch(mark, run))
                    .toList();
            Rectangle2D hidden =
                    patches.isEmpty() ? run.core().getBounds2D() : inner(patches.get(patches.size() - 1).box);
            boolean onMap =
                    !patches.isEmpty() && frame.get().plot().marks().stream().anyMatch(Heatmap.class::isInstance);
            if (onMap
                    || drawn.stream()
                            .anyMatch(mark -> isData(mark)
                                    && !patches.contains(mark)
                                    && mark.touches(hidden)
                                    && (!patches.isEmpty() || meets(mark, run))))
                faults.add("'" + run.text() + "' covers data in '"
                        + frame.get().plot().id() + "'");
        }
        return faults;
    }

    /** The box of slanted text is larger than the text. */
    private static boolean meets(Drawn mark, PrintedText.Run run) {
        Area shared = new Area(
                mark.stroke == null
                        ? mark.shape
                        : new BasicStroke(mark.stroke.getLineWidth()).createStrokedShape(mark.shape));
        shared.intersect(new Area(run.core()));
        return !shared.isEmpty();
    }

    private boolean isPatch(Drawn mark, PrintedText.Run run) {
        return mark.stroke == null
                && mark.box.contains(run.core().getBounds2D())
                && mark.box.getHeight() < 3 * page.fontSize()
                && mark.shape.contains(mark.box.getCenterX(), mark.box.getCenterY())
                && mark.colour.getAlpha() > 190;
    }

    /** The part of a patch's box that a disc fills too. */
    private static Rectangle2D inner(Rectangle2D box) {
        double inset = 0.21 * Math.min(box.getWidth(), box.getHeight());
        return new Rectangle2D.Double(
                box.getX() + inset, box.getY() + inset, box.getWidth() - 2 * inset, box.getHeight() - 2 * inset);
    }

    private boolean isData(Drawn mark) {
        return !mark.has(Ink.GRID, page.style()) && (mark.stroke != null || isDot(mark));
    }
}
