package org.drexplorer.figure.tuning.internal;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.payoff.internal.Outcome;
import org.drexplorer.study.payoff.internal.Shares;

/** The outcomes of 100 excursions as one bar of five parts, with their names and their noise. */
record OutcomeBar(Shares shares) {
    private static final List<Ink> INKS = List.of(Ink.FIRST, Ink.LATER, Ink.REJECTED, Ink.FAINT, Ink.GRID);

    /** In font sizes. */
    private static final double SWATCH = 1;

    private static final double GAP = 0.8;
    private static final double LEADING = 1.1;

    static Ink inkOf(Outcome outcome) {
        return INKS.get(Outcome.ALL.indexOf(outcome));
    }

    /** The parts, each with its count if that fits, and a whisker of one standard error where the changes of mode end. */
    void draw(Sheet sheet, Rectangle2D box) {
        double em = sheet.em();
        double x = box.getX();
        for (Outcome outcome : Outcome.ALL) {
            double width = box.getWidth() * shares.of(outcome).value();
            sheet.fill(new Rectangle2D.Double(x, box.getY(), width, box.getHeight()), inkOf(outcome), 1);
            Text count = Text.of(Shares.inHundred(shares.of(outcome).value()))
                    .in(Ink.over(sheet.colour(inkOf(outcome), 1).getRGB()))
                    .sized(box.getHeight() > 1.5 * em ? 1.1 : Text.SMALL)
                    .strong();
            if (count.width(em) + 0.4 * em < width) sheet.write(count, x + width / 2, box.getCenterY(), Sheet.CENTRE);
            x += width;
        }
        sheet.draw(box, Pen.of(Ink.FAINT, 0.7));
        Range noise = new Range(0, 1)
                .limit(Range.around(shares.changed().value(), shares.changed().error()));
        double from = box.getX() + box.getWidth() * noise.min();
        double to = box.getX() + box.getWidth() * noise.max();
        Pen pen = Pen.of(Ink.TEXT, 1.3);
        // Upright ends would turn a short whisker into an "H".
        sheet.line(from, box.getMaxY(), to, box.getMaxY(), pen);
        sheet.fill(sheet.disc((from + to) / 2, box.getMaxY(), 0.16), Ink.TEXT, 1);
    }

    /** Names each part as near to it as the others allow, or in a list on a narrow page. Returns the area that is left. */
    Rectangle2D name(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        double[] widths = Outcome.ALL.stream()
                .mapToDouble(outcome -> SWATCH * em
                        + lines(outcome).stream()
                                .mapToDouble(line -> line.width(em))
                                .max()
                                .orElseThrow())
                .toArray();
        if (Arrays.stream(widths).sum() + (widths.length - 1) * GAP * em > area.getWidth()) return list(sheet, area);
        double[] lefts = new double[widths.length];
        double before = 0;
        for (int k = 0; k < lefts.length; k++) {
            double share = shares.of(Outcome.ALL.get(k)).value();
            lefts[k] = Math.max(
                    k == 0 ? 0 : lefts[k - 1] + widths[k - 1] + GAP * em,
                    (before + share / 2) * area.getWidth() - widths[k] / 2);
            before += share;
        }
        double limit = area.getWidth();
        for (int k = lefts.length - 1; k >= 0; k--) {
            double left = Math.min(lefts[k], limit - widths[k]);
            entry(sheet, Outcome.ALL.get(k), lines(Outcome.ALL.get(k)), area.getX() + left, area.getY());
            limit = left - GAP * em;
        }
        return Sheet.below(area, 2 * LEADING * em);
    }

    private List<Text> lines(Outcome outcome) {
        return List.of(
                Text.small(outcome.lines().get(0)), Text.small(outcome.lines().get(1)));
    }

    private Rectangle2D list(Sheet sheet, Rectangle2D area) {
        Rectangle2D rest = area;
        for (Outcome outcome : Outcome.ALL) {
            entry(sheet, outcome, List.of(Text.small(outcome.label())), rest.getX(), rest.getY());
            rest = Sheet.below(rest, LEADING * sheet.em());
        }
        return rest;
    }

    private static void entry(Sheet sheet, Outcome outcome, List<Text> lines, double x, double top) {
        double em = sheet.em();
        Rectangle2D swatch = new Rectangle2D.Double(x, top + 0.2 * em, 0.7 * em, 0.7 * em);
        sheet.fill(swatch, inkOf(outcome), 1);
        sheet.draw(swatch, Pen.of(Ink.FAINT, 0.7));
        for (int k = 0; k < lines.size(); k++)
            sheet.write(lines.get(k), x + SWATCH * em, top + (k + 0.5) * LEADING * em, Sheet.LEFT);
    }

    String describe() {
        return Outcome.ALL.stream()
                .map(outcome -> Shares.inHundred(shares.of(outcome)) + " " + outcome.label())
                .collect(Collectors.joining("\n"));
    }

    Stream<List<Object>> data(String plot) {
        return Outcome.ALL.stream()
                .map(outcome -> List.of(
                        plot,
                        outcome.key() + " (value: standard error)",
                        "",
                        shares.of(outcome).value(),
                        shares.of(outcome).error()));
    }
}
