package org.drexplorer.figure.flows;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.flows.Flow;
import org.drexplorer.study.flows.TwoFlows;

/**
 * Each flow as a bar of four blocks, and between the bars the parts that are accepted. A block's length is the log of its
 * factor over a floor that all eight share. So lengths add as factors multiply, and equal flows are equally long.
 */
record FactorBars(TwoFlows flows, double logFloor) implements Figure {
    private static final List<Ink> INKS = List.of(Ink.CHAIN_3, Ink.FIRST, Ink.REJECTED, Ink.LATER);
    private static final List<String> WORDS = List.of("be there", "first try", "be rejected", "second try");
    private static final double DECADE = Math.log(10);

    static Figure of(TwoFlows flows) {
        Range logs = Range.of(DoubleStream.concat(
                        Arrays.stream(flows.forward().factors()),
                        Arrays.stream(flows.reverse().factors()))
                .toArray());
        // The floor lies far enough below the smallest factor that its block holds a label.
        return new Captioned(
                "2. Each path's flow is a product of four factors",
                IntStream.range(0, 4)
                        .mapToObj(k -> Key.box(WORDS.get(k), INKS.get(k), 1))
                        .toList(),
                new FactorBars(flows, logs.min() - Math.max(DECADE, 0.9 * logs.width())));
    }

    /** A number from its logarithm. */
    static String number(double log) {
        return log == Double.NEGATIVE_INFINITY ? "0" : log < -1e6 ? "≈ 0" : Numbers.exponential(log);
    }

    /** A zero has no logarithm, and gets an empty block as long as the shortest. */
    private double[] lengths(Flow flow) {
        double shortest = Stream.of(flows.forward(), flows.reverse())
                .flatMapToDouble(each -> Arrays.stream(each.factors()))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return Arrays.stream(flow.factors())
                .map(log -> Math.max(log, shortest) - logFloor)
                .toArray();
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        double scale = area.getWidth()
                / Math.max(
                        Arrays.stream(lengths(flows.forward())).sum(),
                        Arrays.stream(lengths(flows.reverse())).sum());
        double unit = Math.min(1.35 * em, area.getHeight() / 11.9);
        double middle = area.getY() + (area.getHeight() - 1.3 * unit) / 2;
        String[] ends = {"x", "y_{2}"};
        for (int side = 0; side < 2; side++) {
            TwoFlows seen = side == 0 ? flows : flows.reversed();
            double away = side == 0 ? -unit : unit;
            String letter = side == 0 ? "F" : "R";
            sheet.write(
                    Text.small((side == 0 ? "forwards: " : "backwards: ") + letter + " = "
                                    + number(seen.forward().log()))
                            .strong()
                            .in(side == 0 ? Ink.TEXT : Ink.REVERSE),
                    area.getX(),
                    middle + 4.65 * away,
                    Sheet.LEFT);
            blocks(sheet, seen.forward(), ends[side], row(area, middle + 2.75 * away, 2.45 * unit), scale);
            String ratio =
                    flows.naive() ? "π(" + ends[1 - side] + ")/π(" + ends[side] + ")" : side == 0 ? "R/F" : "F/R";
            accepted(
                    sheet,
                    seen,
                    letter + " × min(1, " + ratio + ")",
                    row(area, middle + 0.72 * away, 1.32 * unit),
                    scale);
        }
        drawScale(sheet, area, middle + 5.9 * unit, scale);
    }

    private static Rectangle2D row(Rectangle2D area, double middle, double height) {
        return new Rectangle2D.Double(area.getX(), middle - height / 2, area.getWidth(), height);
    }

    private void blocks(Sheet sheet, Flow flow, String start, Rectangle2D row, double scale) {
        double em = sheet.em();
        List<String> symbols = List.of("π(" + start + ")", "q_{a}", "1 − α_{1}", "q_{b}");
        double[] lengths = lengths(flow);
        boolean flowing = Double.isFinite(flow.log());
        double x = row.getX();
        for (int k = 0; k < 4; k++) {
            double width = lengths[k] * scale;
            double log = flow.factors()[k];
            var block =
                    new RoundRectangle2D.Double(x, row.getY(), width - 0.12 * em, row.getHeight(), 0.4 * em, 0.4 * em);
            if (Double.isFinite(log)) sheet.fill(block, INKS.get(k), flowing ? 1 : 0.25);
            else sheet.draw(block, Pen.of(INKS.get(k), 1.4).dash());
            Ink ink = !flowing ? Ink.TEXT : INKS.get(k) == Ink.FIRST ? Ink.HALO : Ink.PAPER;
            List<Text> lines = List.of(
                    Text.small(symbols.get(k)).in(ink),
                    Text.small(number(log)).strong().in(ink));
            for (int line = 0; line < 2; line++) {
                if (lines.get(line).width(em) < block.getWidth())
                    sheet.write(
                            lines.get(line),
                            block.getCenterX(),
                            row.getCenterY() + (line == 0 ? -0.62 : 0.58) * em,
                            Sheet.CENTRE);
            }
            x += width;
        }
    }

    private void accepted(Sheet sheet, TwoFlows seen, String rule, Rectangle2D row, double scale) {
        double em = sheet.em();
        boolean any = Double.isFinite(seen.logAccepted());
        double width = any ? (seen.logAccepted() - 4 * logFloor) * scale - 0.12 * em : 0;
        sheet.fill(
                new RoundRectangle2D.Double(row.getX(), row.getY(), width, row.getHeight(), 0.4 * em, 0.4 * em),
                Ink.ACCEPTED,
                1);
        String flow = number(seen.logAccepted());
        Text words = Text.small(
                Double.isFinite(seen.forward().log()) ? "accept " + rule + " = " + flow : "this path never happens");
        if (any && words.width(em) + 0.8 * em > width) words = Text.small("accept " + flow);
        boolean inside = words.width(em) + 0.8 * em <= width;
        sheet.write(
                words.in(inside ? Ink.PAPER : Ink.TEXT),
                row.getX() + (inside ? 0 : width) + 0.4 * em,
                row.getCenterY() - 0.04 * em,
                Sheet.LEFT);
    }

    /** Says what the scale is, with the length of a power of ten. */
    private void drawScale(Sheet sheet, Rectangle2D area, double y, double scale) {
        double em = sheet.em();
        double decades = Math.ceil(1.2 * em / (DECADE * scale));
        Text words = Text.note("log scale; blocks start at " + number(logFloor));
        sheet.write(words, area.getX(), y, Sheet.LEFT);
        Text step = Text.note("×" + (decades == 1 ? "10" : Numbers.power((int) decades)));
        double right = area.getMaxX() - step.width(em) - 0.4 * em;
        double left = right - decades * DECADE * scale;
        if (left < area.getX() + words.width(em) + 0.5 * em) return;
        Pen pen = Pen.of(Ink.MUTED, 1.1);
        sheet.line(left, y, right, y, pen);
        for (double x : new double[] {left, right}) sheet.line(x, y - 0.25 * em, x, y + 0.25 * em, pen);
        sheet.write(step, area.getMaxX(), y, Sheet.RIGHT);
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
