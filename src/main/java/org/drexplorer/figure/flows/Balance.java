package org.drexplorer.figure.flows;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.flows.TwoFlows;

/** The two accepted flows as weights on a beam, each on the side where it arrives. Their heights are on a linear scale. */
record Balance(TwoFlows flows, boolean forwardOnTheRight) implements Figure {

    static Figure of(TwoFlows flows, boolean forwardOnTheRight) {

        String verdict = !flows.isLevel()
                ? "The naive retry favours " + (flows.logImbalance() > 0 ? "y_{2}" : "x")
                : flows.naive() ? "The naive retry balances here" : "Eq. 4 accepts equal flows";
        return new Captioned(
                Text.of("3. " + verdict).strong().in(flows.isLevel() ? Ink.TEXT : Ink.REJECTED),
                List.of(),
                new Balance(flows, forwardOnTheRight));
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D whole) {
        double em = sheet.em();
        Rectangle2D area = sheet.paragraph(Text.note("the green parts, enlarged"), whole);
        double height = Math.min(area.getHeight(), 16 * em);
        double foot = area.getCenterY() + height / 2 - 1.9 * em;
        double room = height - 3.6 * em;
        double arm = Math.min(0.33 * area.getWidth(), 9 * em);
        double centre = area.getCenterX();
        double pivot = foot - 0.3 * room;
        // The beam sinks with the difference of the two flows over their sum.
        double rightHeavy = (forwardOnTheRight ? 1 : -1) * Math.tanh(flows.logImbalance() / 2);
        AffineTransform tilt =
                AffineTransform.getRotateInstance(Math.atan(rightHeavy * 0.19 * room / arm), centre, pivot);
        double half = Math.min(1.9 * em, 0.3 * arm);
        double thick = 0.32 * em;

        Path2D stand = new Path2D.Double();
        stand.moveTo(centre, pivot);
        stand.lineTo(centre + 0.17 * room, foot);
        stand.lineTo(centre - 0.17 * room, foot);
        stand.closePath();
        sheet.fill(stand, Ink.FAINT, 1);
        sheet.line(centre - arm - half, foot, centre + arm + half, foot, Pen.of(Ink.FAINT, 1.2));
        if (!flows.isLevel())
            sheet.line(
                    centre - arm - half,
                    pivot,
                    centre + arm + half,
                    pivot,
                    Pen.of(Ink.FAINT, 1).dash());

        for (int side = -1; side <= 1; side += 2) {
            boolean forward = (side > 0) == forwardOnTheRight;
            TwoFlows seen = forward ? flows : flows.reversed();
            double tall =
                    Double.isFinite(seen.logAccepted()) ? 0.66 * room * Math.exp(Math.min(0, seen.logImbalance())) : 0;
            double x = centre + side * arm;
            var weight =
                    tilt.createTransformedShape(new Rectangle2D.Double(x - half, pivot - thick - tall, 2 * half, tall));
            sheet.fill(weight, Ink.ACCEPTED, 1);
            double[] top = {x, pivot - thick - tall};
            tilt.transform(top, 0, top, 0, 1);
            sheet.write(
                    Text.of(FactorBars.number(seen.logAccepted())).strong(),
                    top[0],
                    top[1] - (0.75 + 0.3 * Math.abs(rightHeavy)) * em,
                    Sheet.CENTRE);
            sheet.write(
                    Text.small(forward ? "into y_{2}" : "into x").strong().in(forward ? Ink.TEXT : Ink.REVERSE),
                    x,
                    foot + 0.8 * em,
                    Sheet.CENTRE);
        }
        sheet.fill(
                tilt.createTransformedShape(new RoundRectangle2D.Double(
                        centre - arm - half - 0.3 * em,
                        pivot - thick,
                        2 * (arm + half + 0.3 * em),
                        thick,
                        thick,
                        thick)),
                Ink.CHAIN,
                1);
        sheet.write(
                Text.of(flows.isLevel() ? "=" : rightHeavy > 0 ? "<" : ">")
                        .strong()
                        .sized(2.2)
                        .in(flows.isLevel() ? Ink.ACCEPTED : Ink.REJECTED),
                centre,
                pivot - 0.38 * room,
                Sheet.CENTRE);
    }

    @Override
    public Stream<List<Object>> data() {
        return Stream.of(
                List.of("accepted", "forwards", "", "", Math.exp(flows.logAccepted())),
                List.of(
                        "accepted",
                        "backwards",
                        "",
                        "",
                        Math.exp(flows.reversed().logAccepted())));
    }
}
