package org.drexplorer.figure.method;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.study.method.Sketch;
import org.drexplorer.study.story.Moment;

/** The acceptance of a sketch's last stage as a product of ratios, each in symbols and then in numbers once it is known. */
public record WorkedSketch(Moment moment) implements Figure {
    /** The colours that the same three factors have in Eq. 4. */
    private static final List<Ink> INKS = List.of(Ink.CHAIN_3, Ink.LATER, Ink.REJECTED);

    /** In font sizes. */
    private static final double WIDTH = 16;

    private static final double ROW = 2.9;
    private static final double HEADINGS = 3;

    @Override
    public void draw(Sheet page, Rectangle2D area) {
        Sketch sketch = moment.sketch().orElseThrow();
        int count = sketch.factors().size();
        boolean inOneRow = area.getWidth() > 3.5 * area.getHeight();
        int columns = inOneRow ? count : 1;
        Sheet sheet = page.withFont(Math.min(
                1.1 * page.em(),
                Math.min(
                        area.getWidth() / (WIDTH * columns),
                        area.getHeight() / (HEADINGS + ROW * (inOneRow ? 1 : count)))));
        double em = sheet.em();
        sheet.write(
                Text.of(sketch.formula() + " = min(1, the product)").strong(),
                area.getX(),
                area.getY() + 0.66 * em,
                Sheet.LEFT);
        double bottom = 0;
        for (int k = 0; k < count; k++) {
            Sketch.Factor factor = sketch.factors().get(k);
            double x = area.getX() + (inOneRow ? k * WIDTH * em : 0);
            double y = area.getY() + (1.4 + ROW * (inOneRow ? 0.5 : k + 0.5)) * em;
            if (k > 0) sheet.write(Text.of("×"), x, y, Sheet.LEFT);
            fraction(sheet, factor.above(), factor.below(), INKS.get(k % INKS.size()), x + 4.7 * em, y);
            bottom = y + ROW / 2 * em;
            if (moment.beat() < factor.beat()) continue;
            sheet.write(Text.of("="), x + 9 * em, y, Sheet.CENTRE);
            fraction(
                    sheet,
                    number(factor.logAbove()),
                    number(factor.logBelow()),
                    INKS.get(k % INKS.size()),
                    x + 12.7 * em,
                    y);
        }
        if (moment.isOver())
            sheet.write(
                    Text.of(sketch.formula() + " = " + Numbers.pretty(sketch.alpha(), 3)
                                    + (moment.hasMoved() ? ": accepted" : ": rejected"))
                            .strong()
                            .in(moment.hasMoved() ? Ink.ACCEPTED : Ink.REJECTED),
                    area.getX(),
                    bottom + 0.8 * em,
                    Sheet.LEFT);
    }

    private static String number(double log) {
        return Double.isNaN(log) ? "not needed" : WorkedFigure.number(log);
    }

    private static void fraction(Sheet sheet, String above, String below, Ink ink, double x, double y) {
        double em = sheet.em();
        double half = Math.max(Text.small(above).width(em), Text.small(below).width(em)) / 2 + 0.15 * em;
        sheet.write(Text.small(above).in(ink), x, y - 0.68 * em, Sheet.CENTRE);
        sheet.line(x - half, y, x + half, y, Pen.of(ink, 1));
        sheet.write(Text.small(below).in(ink), x, y + 0.68 * em, Sheet.CENTRE);
    }

    @Override
    public Stream<List<Object>> data() {
        Sketch sketch = moment.sketch().orElseThrow();
        return Stream.concat(
                sketch.factors().stream()
                        .map(factor -> List.<Object>of(
                                "acceptance",
                                "log " + factor.name() + " ratio",
                                "",
                                "",
                                factor.logAbove() - factor.logBelow())),
                Stream.of(List.of("acceptance", "alpha", "", "", sketch.alpha())));
    }
}
