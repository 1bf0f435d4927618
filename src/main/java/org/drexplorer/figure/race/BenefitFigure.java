package org.drexplorer.figure.race;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.diagnostics.RepeatCost;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;

/** Fig. 2 and Eq. 7: a plain chain that stores every refused try, against one that stores only the accepted one. */
public record BenefitFigure(int m1, int m2, double tauExp) implements Figure {
    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        Split.column(
                        List.of(
                                new Captioned(
                                        "After every M₁ = " + m1 + " steps, a move that takes M₂ = " + m2 + " tries",
                                        List.of(
                                                new Key("new element", Pen.of(Ink.MUTED, 0.9), Key.Symbol.RING),
                                                Key.dot("repeat after a rejection", Ink.REJECTED)),
                                        this::drawChains),
                                curve()),
                        1,
                        1.7)
                .draw(sheet, area);
    }

    private Figure curve() {
        double[] tries = new Range(1, 50).grid(99);
        double gain = 100 * RepeatCost.gain(m1, m2, tauExp);
        Curve curve = Curve.of("Eq. 7", tries, m -> 100 * RepeatCost.gain(m1, m, tauExp), Pen.of(Ink.CHAIN, 1.8));
        return Captioned.remarked(
                Text.of("At equal cost, the plain chain's mean has " + Numbers.pretty(gain, 2)
                                + "% more variance (Eq. 7, τ_{exp} = " + Numbers.pretty(tauExp, 3) + ")")
                        .strong(),
                List.of(),
                Plot.of(
                        "gain",
                        Axis.of("m2", "tries that the move takes, M₂", new Range(0, 51))
                                .meaning("The tries that the hard move needs"),
                        Axis.of("", "extra variance of A (%)", new Range(0, curve.highest()).padded(0.06)),
                        curve,
                        Mark.point(m2, gain, Ink.CHAIN, 0.3),
                        Mark.name(Text.small("the chains above"), new double[] {m2}, new double[] {gain})));
    }

    @Override
    public List<String> remarks() {
        return curve().remarks();
    }

    private void drawChains(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        double pitch = Math.max(1.25 * em, Math.min(2 * em, area.getWidth() / (2 * (m1 + m2) + 1)));
        int room = (int) (area.getWidth() / pitch) - 1;
        for (int chain = 0; chain < 2; chain++) {
            double y = area.getY() + (0.33 + 0.45 * chain) * area.getHeight();
            sheet.write(
                    Text.note(chain == 0 ? "A: plain Metropolis–Hastings" : "B: delayed rejection"),
                    area.getX(),
                    y - 0.5 * pitch - 0.55 * em,
                    Sheet.LEFT);
            int period = m1 + (chain == 0 ? m2 : 1);
            int count = chain == 0 ? room : room / (m1 + m2) * (m1 + 1) + Math.min(room % (m1 + m2), m1);
            for (int k = 0; k < count; k++) {
                boolean repeat = k % period >= m1 && k % period < period - 1;
                int element =
                        k / period * (m1 + 1) + (k % period == period - 1 ? m1 + 1 : Math.min(k % period + 1, m1));
                Shape disc = sheet.disc(area.getX() + (k + 0.5) * pitch, y, 0.44 * pitch / em);
                if (repeat) sheet.fill(disc, Ink.REJECTED, 1);
                sheet.draw(disc, Pen.of(Ink.MUTED, 0.9));
                sheet.write(
                        Text.small(Integer.toString(element))
                                .in(repeat ? Ink.PAPER : Ink.TEXT)
                                .fitted(0.68 * pitch, em),
                        area.getX() + (k + 0.5) * pitch,
                        y,
                        Sheet.CENTRE);
            }
            sheet.write(Text.note("…"), area.getX() + (count + 0.5) * pitch, y, Sheet.CENTRE);
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return curve().data();
    }
}
