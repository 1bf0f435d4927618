package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.batik.svggen.SVGGraphics2D;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.targets.Quantity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandleTest {
    private static final Set<String> CENTRAL = Set.of("Na", "Nb", "σ₁");

    /** Beside very narrow side Gaussians the central one is flat, so its three handles stand in a row. */
    @ParameterizedTest
    @ValueSource(doubles = {11, 13, 16})
    void threeInARowHaveLabelsThatDoNotTouch(double em) throws Exception {
        Map<String, Rectangle2D> labels = new HashMap<>();
        SVGGraphics2D recorder =
                new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .newDocument()) {
                    @Override
                    public void drawString(String text, float x, float y) {
                        if (CENTRAL.contains(text))
                            labels.put(
                                    text,
                                    getFont()
                                            .createGlyphVector(getFontRenderContext(), text)
                                            .getOutline(x, y)
                                            .getBounds2D());
                    }
                };
        Figure plot =
                ProposalPlot.of(new Quantity("f", "", "frequency"), new Jump.Triple(1, 5e-5, 15, 0.3, 0.99), true);
        new Sheet(recorder, Style.LIGHT, em, 1, false, Map.of()).paint(plot, 20 * em, 12 * em);

        assertEquals(CENTRAL, labels.keySet());
        labels.forEach((name, box) -> labels.forEach((other, otherBox) ->
                assertFalse(!name.equals(other) && box.intersects(otherBox), name + " touches " + other)));
    }
}
