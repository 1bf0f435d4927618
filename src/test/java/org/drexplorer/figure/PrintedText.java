package org.drexplorer.figure;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;

/** Every run of text that a drawing puts on a page, with its size and the box of its ink, whoever draws it. */
final class PrintedText {
    record Run(String text, double points, Rectangle2D box, Shape clip) {}

    private final List<Run> runs = new ArrayList<>();
    private final Page page;

    PrintedText(Drawing drawing, Page page) throws ParserConfigurationException {
        this.page = page;
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .getDOMImplementation()
                .createDocument(null, "svg", null));
        drawing.paint(
                new SVGGraphics2D(context, false) {
                    @Override
                    public void drawString(String text, float x, float y) {
                        if (text.isBlank()) return;
                        Shape ink = getFont()
                                .createGlyphVector(new FontRenderContext(null, true, true), text)
                                .getOutline(x, y);
                        Run run = new Run(
                                text,
                                getFont().getSize2D(),
                                getTransform().createTransformedShape(ink).getBounds2D(),
                                getClip() == null ? null : getTransform().createTransformedShape(getClip()));
                        if (run.clip == null || run.clip.intersects(run.box)) runs.add(run);
                    }

                    @Override
                    public boolean drawImage(
                            java.awt.Image image, int x, int y, java.awt.image.ImageObserver observer) {
                        return true;
                    }

                    @Override
                    public void draw(Shape unused) {}

                    @Override
                    public void fill(Shape unused) {}
                },
                page);
    }

    List<Run> runs() {
        return runs;
    }

    /** Text that is too small, is cut by the page or by its plot, or touches other text. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        Rectangle2D paper = new Rectangle2D.Double(0, 0, page.width(), page.height());
        for (int k = 0; k < runs.size(); k++) {
            Run run = runs.get(k);
            if (run.text.equals("?")) faults.add("the font lacks a letter");
            if (run.points < 6.999) faults.add("'" + run.text + "' is " + run.points + " pt");
            if (!paper.contains(run.box) || (run.clip != null && !run.clip.contains(run.box)))
                faults.add("'" + run.text + "' is clipped");
            // An italic letter leans a little over its neighbour.
            for (Run other : runs.subList(0, k)) {
                Rectangle2D shared = run.box.createIntersection(other.box);
                if (shared.getWidth() > 0.15 * run.points && shared.getHeight() > 0.15 * run.points)
                    faults.add("'" + run.text + "' collides with '" + other.text + "'");
            }
        }
        return faults;
    }
}
