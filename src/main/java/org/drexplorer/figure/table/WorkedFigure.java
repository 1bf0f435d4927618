package org.drexplorer.figure.table;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.WorkedCell;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;

/** A cell of the table worked out as Eq. 4's three ratios, and the work that the table has taken so far. */
public record WorkedFigure(WorkedTable table, WorkedCell cell, int stage, boolean naive) implements Figure {
    /** The cell {@code focus} at a moment. A sandbox, which is an excursion of step 0, has no naive verdict to show. */
    public static WorkedFigure of(Moment moment, WorkedTable table, Cell focus) {
        boolean naive = !moment.recorded().tuning().rule().isExact()
                && moment.recorded().step() > 0;
        return new WorkedFigure(table, moment.worked(table, focus.i(), focus.j()), moment.stage(), naive);
    }

    @Override
    public void draw(Sheet page, Rectangle2D area) {
        Equation4 equation = new Equation4(
                cell,
                Double.isNaN(cell.alpha())
                        ? "unreachable"
                        : number(Math.min(0, table.logR(cell.i(), cell.j()) - table.logF(cell.i(), cell.j()))));
        Sheet sheet = page.shrunkUntil(
                Math.min(1.15 * page.em(), area.getWidth() / equation.width(false)),
                size -> height(area.getWidth(), size) <= area.getHeight());
        double em = sheet.em();
        Rectangle2D rest = sheet.paragraph(heading(), area);
        equation.draw(sheet, rest);
        rest = Sheet.below(rest, Equation4.HEIGHT * em);
        for (Text remark : notes()) rest = sheet.paragraph(remark, rest);
    }

    private double height(double width, double em) {
        return em
                * (Equation4.HEIGHT
                        + Stream.concat(Stream.of(heading()), notes().stream())
                                .mapToDouble(text -> 1.32
                                        * text.size()
                                        * text.wrapped(width, em).size())
                                .sum());
    }

    private Text heading() {
        String role = cell.i() == 0
                ? "the chance to accept stage " + cell.j()
                : "as if a chain had started at point " + cell.i();
        return Text.of("Cell (" + cell.i() + ", " + cell.j() + "): " + role + " (λ = point " + cell.i()
                        + ", β_{i} = point " + cell.j() + ")")
                .strong();
    }

    private List<Text> notes() {
        List<Text> remarks = new ArrayList<>(List.of(Text.small(cell.explanation())));
        if (naive && cell.i() == 0)
            remarks.add(Text.small("The naive retry ignored this, and wrongly used "
                            + Numbers.pretty(table.excursion().alpha()[cell.j() - 1], 3) + ".")
                    .in(Ink.REJECTED));
        remarks.add(Text.note(
                "Cells so far: " + (stage < 30 ? Numbers.count((1L << stage) - 1) : number(stage * Math.log(2)))
                        + " by plain recursion, " + Numbers.count(stage * (stage + 1L) / 2) + " in the paper's table, "
                        + Numbers.count(table.cells(stage)) + " computed here."));
        return remarks;
    }

    /** A number from its logarithm, even where a double could not hold it. */
    public static String number(double log) {
        if (Double.isNaN(log)) return "undefined";
        if (!Double.isFinite(log) || Math.abs(log) < 600) return Numbers.pretty(Math.exp(log), 3);
        double tens = log / Math.log(10);
        if (Math.abs(tens) > 1e6) return tens < 0 ? "almost 0" : "vast";
        return Numbers.fixed(Math.min(9.99, Math.pow(10, tens - Math.floor(tens))), 2) + "×"
                + Numbers.power((int) Math.floor(tens));
    }

    @Override
    public Stream<List<Object>> data() {
        return Stream.of(
                row("log likelihood ratio", cell.likelihood().log()),
                row("log proposal ratio", cell.proposal().log()),
                row("log (1 - alpha) ratio", cell.rejection().log()),
                row("alpha", cell.alpha()));
    }

    private List<Object> row(String name, double value) {
        return List.of("cell", name, cell.i(), cell.j(), value);
    }
}
