package org.drexplorer.figure.tuning.internal;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.payoff.internal.Shares;

/**
 * The top of the picture: the bar of outcomes with its price, the bars of the pinned settings, and the advice.
 *
 * @param current whether the bar is that of the present setting; if not, it is dimmed
 * @param advice a file leaves it to its caption
 */
public record Headline(String letter, Shares shares, boolean current, List<Pinned> pinned, String advice) {
    /** The id of the plot of the pinned settings, whose y counts them from 0. */
    public static final String PINS = "pins";

    /** A setting that is kept for comparison. */
    public record Pinned(String label, Optional<Shares> shares) {}

    static final double DIMMING = 0.6;

    /** "Of 100 excursions from mode B, 21 ± 1 change mode". */
    public static String sentence(String letter, Shares shares) {
        return "Of 100 excursions from mode " + letter + ", " + Shares.inHundred(shares.changed()) + " change mode";
    }

    public String text() {
        return sentence(letter, shares) + ": " + shares.priceText() + ".\n" + new OutcomeBar(shares).describe() + "\n"
                + advice;
    }

    /** The bar with two lines of words, for a narrow place. */
    public Figure small() {
        return (sheet, area) -> {
            double em = sheet.em();
            Text top = Text.small(Shares.inHundred(shares.changed()) + " of 100 from " + letter + " change mode")
                    .strong();
            sheet.write(top.fitted(area.getWidth(), em), area.getX(), area.getY() + 0.5 * em, Sheet.LEFT);
            new OutcomeBar(shares)
                    .draw(
                            sheet,
                            new Rectangle2D.Double(area.getX(), area.getY() + 1.2 * em, area.getWidth(), 1.2 * em));
            sheet.write(
                    Text.note(shares.price().isPresent() ? shares.priceText() : "")
                            .fitted(area.getWidth(), em),
                    area.getX(),
                    area.getY() + 3.2 * em,
                    Sheet.LEFT);
            if (!current) sheet.fill(area, Ink.PAPER, DIMMING);
        };
    }

    /** Returns the area that is left. */
    Rectangle2D draw(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        Rectangle2D rest = titles(
                sheet,
                area,
                Text.of(sentence(letter, shares)).strong(),
                Text.of((sheet.isPrint() ? "Cost: " : "Price: ") + shares.priceText()));
        OutcomeBar bar = new OutcomeBar(shares);
        Rectangle2D box = new Rectangle2D.Double(area.getX(), rest.getY() + 0.15 * em, area.getWidth(), 1.8 * em);
        bar.draw(sheet, box);
        place(
                sheet,
                "bar",
                box,
                1,
                (x, y) -> bar.describe() + "\nMeasured on " + Numbers.count(shares.excursions(), "excursion"));
        rest = bar.name(sheet, Sheet.below(rest, 2.25 * em));
        if (!current)
            sheet.fill(
                    new Rectangle2D.Double(
                            area.getX() - 1, area.getY(), area.getWidth() + 2, rest.getY() - area.getY()),
                    Ink.PAPER,
                    DIMMING);
        rest = pins(sheet, rest);
        return sheet.isPrint() ? Sheet.below(rest, 0.6 * em) : advise(sheet, rest);
    }

    /** Two texts at the ends of one line, or one under the other in a file that is too narrow. */
    private static Rectangle2D titles(Sheet sheet, Rectangle2D area, Text left, Text right) {
        double em = sheet.em();
        double needed = left.width(em) + right.width(em) + em;
        if (needed > area.getWidth() && sheet.isPrint()) return sheet.paragraph(right, sheet.paragraph(left, area));
        Sheet fitting = sheet.withFont(em * Math.min(1, area.getWidth() / needed));
        fitting.write(left, area.getX(), area.getY() + 0.66 * em, Sheet.LEFT);
        fitting.write(right, area.getMaxX(), area.getY() + 0.66 * em, Sheet.RIGHT);
        return Sheet.below(area, 1.32 * em);
    }

    private Rectangle2D pins(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        Rectangle2D rest = Sheet.below(area, pinned.isEmpty() ? 0 : 0.3 * em);
        for (Pinned pin : pinned) {
            rest = titles(
                    sheet,
                    rest,
                    Text.small(pin.label()),
                    Text.small(pin.shares().map(Shares::priceText).orElse("measuring…")));
            Rectangle2D box = new Rectangle2D.Double(area.getX(), rest.getY() - 0.1 * em, area.getWidth(), em);
            pin.shares().ifPresent(measured -> new OutcomeBar(measured).draw(sheet, box));
            rest = Sheet.below(rest, 1.05 * em);
        }
        if (!pinned.isEmpty())
            place(
                    sheet,
                    PINS,
                    new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), rest.getY() - area.getY()),
                    pinned.size(),
                    (x, y) -> "Click to restore this setting");
        return rest;
    }

    /** Its height does not depend on its words, so that the handles below hold still. */
    private Rectangle2D advise(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        int lines = area.getWidth() < 68 * em ? 2 : 1;
        Rectangle2D box =
                new Rectangle2D.Double(area.getX(), area.getY() + 0.3 * em, area.getWidth(), (1.32 * lines + 0.4) * em);
        sheet.fill(box, Ink.ACCEPTED, 0.1);
        Text text = Text.of(advice);
        double width = box.getWidth() - em;
        Sheet fitting = sheet.shrunkUntil(em, size -> text.wrapped(width, size).size() * size <= lines * em);
        double height = 1.32 * fitting.em() * text.wrapped(width, fitting.em()).size();
        fitting.paragraph(
                text, new Rectangle2D.Double(box.getX() + em / 2, box.getCenterY() - height / 2, width, height));
        return Sheet.below(area, box.getHeight() + 0.6 * em);
    }

    /** Lets the pointer find a part that is no plot. */
    private static void place(
            Sheet sheet, String id, Rectangle2D box, int rows, BiFunction<Double, Double, String> words) {
        if (sheet.isPrint()) return;
        Plot plot = Plot.of(
                id,
                Axis.of("", "", new Range(0, 1)),
                Axis.of("", "", new Range(0, rows)).flipped(),
                new Readout(words));
        sheet.place(new Frame(plot, box, plot.x(), plot.y()));
    }

    Stream<List<Object>> data() {
        return Stream.concat(
                new OutcomeBar(shares).data("outcomes"),
                pinned.stream()
                        .flatMap(pin ->
                                pin.shares().stream().flatMap(measured -> new OutcomeBar(measured).data(pin.label()))));
    }
}
