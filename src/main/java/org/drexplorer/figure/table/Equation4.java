package org.drexplorer.figure.table;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.WorkedCell;

/** Eq. 4 in the paper's notation, with each of its three factors above its value in one cell, and in the same colour. */
record Equation4(WorkedCell cell, String alpha) {
    /** In font sizes. */
    static final double HEIGHT = 7.4;

    private static final double GAP = 1.5;
    private static final String LEFT = "α_{i} = 1 ∧";

    private record Factor(String name, Ink ink, String above, String below, WorkedCell.Ratio ratio) {
        double width(double em) {
            return Stream.of(name, above, below)
                    .mapToDouble(text -> Text.small(text).width(em))
                    .reduce(5.5 * em, Math::max);
        }
    }

    /** The paper prints the second term of each product too, which needs a wide page. */
    private List<Factor> factors(boolean whole) {
        return List.of(
                new Factor("likelihood", Ink.CHAIN_3, "π(β_{i})", "π(λ)", cell.likelihood()),
                new Factor(
                        "proposals",
                        Ink.LATER,
                        "q_{1}(β_{i}, β_{i−1}) " + (whole ? "q_{2}(β_{i}, β_{i−1}, β_{i−2}) " : "")
                                + "⋯ q_{i}(β_{i}, …, λ)",
                        "q_{1}(λ, β_{1}) " + (whole ? "q_{2}(λ, β_{1}, β_{2}) " : "") + "⋯ q_{i}(λ, …, β_{i})",
                        cell.proposal()),
                new Factor(
                        "earlier rejections",
                        Ink.REJECTED,
                        "[1 − α_{1}(β_{i}, β_{i−1})] " + (whole ? "[1 − α_{2}(β_{i}, β_{i−1}, β_{i−2})] " : "")
                                + "⋯ [1 − α_{i−1}(β_{i}, …, β_{1})]",
                        "[1 − α_{1}(λ, β_{1})] " + (whole ? "[1 − α_{2}(λ, β_{1}, β_{2})] " : "")
                                + "⋯ [1 − α_{i−1}(λ, …, β_{i−1})]",
                        cell.rejection()));
    }

    /** In font sizes. */
    double width(boolean whole) {
        return (Text.of(LEFT).width(10)
                                + factors(whole).stream()
                                        .mapToDouble(factor -> factor.width(10))
                                        .sum())
                        / 10
                + 4 * GAP;
    }

    void draw(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        double symbols = area.getY() + 2.6 * em;
        double numbers = symbols + 3.2 * em;
        sheet.write(Text.of(LEFT), area.getX(), symbols, Sheet.LEFT);
        sheet.write(Text.of("= 1 ∧"), area.getX() + Text.of(LEFT).width(em), numbers, Sheet.RIGHT);
        double x = area.getX() + Text.of(LEFT).width(em) + GAP * em;
        String before = "{";
        for (Factor factor : factors(width(true) * em <= area.getWidth())) {
            double width = factor.width(em);
            double middle = x + width / 2;
            for (double y : new double[] {symbols, numbers})
                sheet.write(Text.of(before).sized(before.equals("{") ? 2 : 1), x - GAP * em / 2, y, Sheet.CENTRE);
            sheet.write(Text.small(factor.name).strong().in(factor.ink), middle, area.getY() + 0.6 * em, Sheet.CENTRE);
            fraction(sheet, Text.small(factor.above), Text.small(factor.below), factor.ink, middle, symbols);
            fraction(
                    sheet,
                    Text.of(WorkedFigure.number(factor.ratio.above())),
                    Text.of(WorkedFigure.number(factor.ratio.below())),
                    factor.ink,
                    before.equals("{") ? middle : valueAt(factor, x, em),
                    numbers);
            x += width + GAP * em;
            before = "×";
        }
        sheet.write(Text.of("}").sized(2), x - GAP * em / 2, symbols, Sheet.CENTRE);
        Text result = Text.of("= " + alpha).strong().sized(1.15);
        double end = x - GAP * em / 2 - result.width(em);
        sheet.write(result, end, numbers, Sheet.LEFT);
        sheet.write(Text.of("}").sized(2), end - 0.9 * em, numbers, Sheet.CENTRE);
    }

    /** The last factor's value stands to the left, which leaves room for the result. */
    private static double valueAt(Factor factor, double left, double em) {
        return left + (factor.ink == Ink.REJECTED ? 4 * em : factor.width(em) / 2);
    }

    private static void fraction(Sheet sheet, Text above, Text below, Ink ink, double x, double y) {
        double em = sheet.em();
        double half = Math.max(above.width(em), below.width(em)) / 2 + 0.2 * em;
        sheet.write(above.in(ink), x, y - 0.8 * em, Sheet.CENTRE);
        sheet.line(x - half, y, x + half, y, Pen.of(ink, 1));
        sheet.write(below.in(ink), x, y + 0.75 * em, Sheet.CENTRE);
    }
}
