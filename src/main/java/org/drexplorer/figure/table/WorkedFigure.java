package org.drexplorer.figure.table;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.table.internal.Chances;
import org.drexplorer.figure.table.internal.Factors;
import org.drexplorer.study.WorkedCell;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.internal.Products;

/** A cell of the table worked out as Eq. 4's two products, factor by factor. */
public record WorkedFigure(WorkedTable table, WorkedCell cell, int stage, boolean naive) implements Figure {
    private static final int MOST_TRIES = 6;
    private static final String KEY =
            "π is the target's density relative to point 0, and q is the density of proposing a point.";

    /** The cell {@code focus} at a moment. A sandbox, which is an excursion of step 0, has no naive verdict to show. */
    public static WorkedFigure of(Moment moment, WorkedTable table, Cell focus) {
        boolean naive = !moment.recorded().tuning().rule().isExact()
                && moment.recorded().step() > 0;
        return new WorkedFigure(table, moment.worked(table, focus.i(), focus.j()), moment.stage(), naive);
    }

    @Override
    public void draw(Sheet page, Rectangle2D area) {
        Products products = Products.of(table, cell.i(), cell.j());
        // Fewer tries in full come before smaller type, and the notes go first of all.
        Optional<FactorGrid> whole = IntStream.iterate(
                        MOST_TRIES, most -> most >= Math.min(3, cell.j() - cell.i() + 1), most -> most - 1)
                .mapToObj(most -> Factors.of(products, most))
                .flatMap(factors -> Stream.of(new FactorGrid(factors, true), new FactorGrid(factors, false)))
                .filter(grid -> fits(grid, area, page.em(), List.of()))
                .findFirst();
        FactorGrid grid =
                whole.orElseGet(() -> new FactorGrid(Factors.of(products, 3), area.getWidth() > 2 * area.getHeight()));
        Sheet sheet = page.shrunkUntil(page.em(), size -> fits(grid, area, size, List.of()));
        Rectangle2D rest = sheet.paragraph(heading(), area);
        grid.draw(sheet, rest);
        rest = sheet.paragraph(result(grid), Sheet.below(rest, grid.height(sheet.em()) + 0.15 * sheet.em()));
        for (int k = 0;
                k < notes().size() && !sheet.isPrint() && fits(grid, area, sheet.em(), notes().subList(0, k + 1));
                k++) rest = sheet.paragraph(notes().get(k), rest);
    }

    private boolean fits(FactorGrid grid, Rectangle2D area, double em, List<Text> notes) {
        double words = Stream.concat(Stream.of(heading(), result(grid)), notes.stream())
                .mapToDouble(text -> 1.32
                        * text.size()
                        * em
                        * text.wrapped(area.getWidth(), em).size())
                .sum();
        return grid.width(em) <= area.getWidth() && grid.height(em) + 0.15 * em + words <= area.getHeight();
    }

    private Text heading() {
        return Text.of("Cell " + Factors.label(cell.i(), cell.j()) + " by Eq. 4: "
                        + (cell.i() == 0
                                ? "the chance to accept stage " + cell.j()
                                : "as if a chain had started at point " + cell.i()))
                .strong();
    }

    private Text result(FactorGrid grid) {
        String result = grid.factors().result(Products.logAlpha(table, cell.i(), cell.j()));
        return naive && cell.i() == 0
                ? Text.small(result + ". The naive retry wrongly used "
                                + Numbers.pretty(table.excursion().alpha()[cell.j() - 1], 3) + ".")
                        .in(Ink.REJECTED)
                        .strong()
                : Text.small(result).strong();
    }

    private List<Text> notes() {
        return List.of(
                Text.small(cell.explanation()),
                Text.note(KEY + " A dash marks a path that cannot happen."),
                Text.note(
                        "Cells so far: " + (stage < 30 ? Numbers.count((1L << stage) - 1) : number(stage * Math.log(2)))
                                + " by plain recursion, " + Numbers.count(stage * (stage + 1L) / 2)
                                + " in the paper's table, " + Numbers.count(table.cells(stage)) + " computed here."));
    }

    @Override
    public List<String> remarks() {
        return List.of(KEY);
    }

    /** A number from its logarithm, even where a double could not hold it. */
    public static String number(double log) {
        return Chances.number(log);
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
