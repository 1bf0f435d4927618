package org.drexplorer.figure.flows;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.flows.Flow;
import org.drexplorer.study.flows.TwoFlows;

/** Each flow as a product of four factors, above a bar of its size with the part that is accepted. Both bars share a linear scale. */
record FactorBars(TwoFlows flows) implements Figure {
    private static final List<String> WORDS = List.of("be there", "first try", "be rejected", "second try");

    static Figure of(TwoFlows flows) {
        return new Captioned(
                "2. Each path's flow is a product",
                List.of(Key.box("flow", Ink.FAINT, 1), Key.box("accepted", Ink.ACCEPTED, 1)),
                new FactorBars(flows));
    }

    /** A number from its logarithm. */
    static String number(double log) {
        return log == Double.NEGATIVE_INFINITY
                ? "0"
                : log < -1e6 ? "≈ 0" : Math.abs(log) < 9 ? Numbers.pretty(Math.exp(log), 3) : Numbers.exponential(log);
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        double line = Math.min(1.5 * sheet.em(), area.getHeight() / 8.6);
        for (int k = 0; k < WORDS.size(); k++)
            sheet.write(Text.note(WORDS.get(k)), columnOf(k, area), area.getY() + 0.6 * line, Sheet.CENTRE);
        draw(sheet, flows, true, new Rectangle2D.Double(area.getX(), area.getY() + 1.15 * line, area.getWidth(), line));
        draw(
                sheet,
                flows.reversed(),
                false,
                new Rectangle2D.Double(area.getX(), area.getY() + 5 * line, area.getWidth(), line));
    }

    /** The middle of a factor's column. */
    private static double columnOf(int factor, Rectangle2D area) {
        return area.getX() + area.getWidth() * (0.27 + 0.21 * factor);
    }

    private void draw(Sheet sheet, TwoFlows seen, boolean forward, Rectangle2D first) {
        Ink ink = forward ? Ink.TEXT : Ink.REVERSE;
        String from = forward ? "x" : "y_{2}";
        String to = forward ? "y_{2}" : "x";
        sheet.write(Text.small(from + " → " + to).strong().in(ink), first.getX(), first.getCenterY(), Sheet.LEFT);
        for (int k = 0; k < WORDS.size(); k++)
            sheet.write(
                    Text.small((k == 0 ? "" : "× ") + number(seen.forward().factors()[k]))
                            .in(ink),
                    columnOf(k, first),
                    first.getCenterY(),
                    Sheet.CENTRE);
        double line = first.getHeight();
        double largest = Math.max(flows.forward().log(), flows.reverse().log());
        bar(sheet, first, Math.exp(seen.forward().log() - largest), Ink.FAINT);
        bar(sheet, first, Math.exp(seen.logAccepted() - largest), Ink.ACCEPTED);
        String letter = forward ? "F" : "R";
        String ratio = flows.naive() ? "π(" + to + ")/π(" + from + ")" : forward ? "R/F" : "F/R";
        sheet.write(
                Text.small(
                                Double.isFinite(seen.forward().log())
                                        ? letter + " = " + number(seen.forward().log()) + ";  accepted: " + letter
                                                + " × min(1, " + ratio + ") = " + number(seen.logAccepted())
                                        : letter + " = 0: this path never happens")
                        .in(ink)
                        .fitted(first.getWidth(), sheet.em()),
                first.getX(),
                first.getY() + 2.7 * line,
                Sheet.LEFT);
    }

    /** A flow above zero is at least a hairline. */
    private static void bar(Sheet sheet, Rectangle2D above, double share, Ink ink) {
        if (share > 0)
            sheet.fill(
                    new Rectangle2D.Double(
                            above.getX(),
                            above.getMaxY() + 0.1 * above.getHeight(),
                            Math.max(0.08 * sheet.em(), share * above.getWidth()),
                            above.getHeight()),
                    ink,
                    1);
    }

    @Override
    public Stream<List<Object>> data() {
        return Stream.concat(rows("forwards", flows.forward()), rows("backwards", flows.reverse()));
    }

    private static Stream<List<Object>> rows(String path, Flow flow) {
        return IntStream.range(0, 4)
                .mapToObj(k -> List.of("factors", path + ": " + WORDS.get(k), "", "", Math.exp(flow.factors()[k])));
    }
}
