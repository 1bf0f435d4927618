package org.drexplorer.figure.table;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.WorkedCell;
import org.drexplorer.study.WorkedTable;

/** A cell of the table worked out as Eq. 4's three ratios, and the work that the table has taken so far. */
public record WorkedFigure(WorkedTable table, WorkedCell cell, int stage, boolean naive) implements Figure {
    /** The height of the content, in font sizes. A lower panel gets smaller type. */
    private static final double HEIGHT = 13.2;

    private static final double WIDTH = 50;

    @Override
    public void draw(Sheet page, Rectangle2D area) {
        Sheet sheet =
                page.withFont(Math.min(1.15 * page.em(), Math.min(area.getHeight() / HEIGHT, area.getWidth() / WIDTH)));
        double em = sheet.em();
        double side = Math.min(17 * em, 0.29 * area.getWidth());
        drawWork(sheet, new Rectangle2D.Double(area.getMaxX() - side, area.getY(), side, area.getHeight()));
        Rectangle2D left =
                new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth() - side - 1.5 * em, area.getHeight());
        String role = cell.i() == 0
                ? "the chance to accept stage " + cell.j()
                : "as if a chain had started at point " + cell.i();
        Rectangle2D rest = sheet.paragraph(
                Text.of("Cell (" + cell.i() + ", " + cell.j() + "): " + role).strong(), left);

        double column = Math.min(10.5 * em, rest.getWidth() / 4);
        double top = rest.getY() + 0.8 * em;
        List<String> names = List.of("likelihood ratio", "proposal ratio", "(1 − α) ratio");
        List<WorkedCell.Ratio> ratios = List.of(cell.likelihood(), cell.proposal(), cell.rejection());
        for (int k = 0; k < 3; k++) {
            double x = rest.getX() + (k + 0.5) * column;
            WorkedCell.Ratio ratio = ratios.get(k);
            sheet.write(Text.note(names.get(k)), x, top, Sheet.CENTRE);
            sheet.write(Text.of(number(ratio.above())).in(Ink.REVERSE), x, top + 1.4 * em, Sheet.CENTRE);
            sheet.line(x - 0.36 * column, top + 2.1 * em, x + 0.36 * column, top + 2.1 * em, Pen.of(Ink.TEXT, 1));
            sheet.write(Text.of(number(ratio.below())), x, top + 2.85 * em, Sheet.CENTRE);
            sheet.write(
                    Text.note("= " + (ratio.below() == Double.NEGATIVE_INFINITY ? "undefined" : number(ratio.log()))),
                    x,
                    top + 4.2 * em,
                    Sheet.CENTRE);
            sheet.write(Text.of(k < 2 ? "×" : "→"), x + column / 2, top + 2.1 * em, Sheet.CENTRE);
        }
        double x = rest.getX() + 3.55 * column;
        sheet.write(Text.note("min(1, product)"), x, top, Sheet.CENTRE);
        String alpha = Double.isNaN(cell.alpha())
                ? "unreachable"
                : "α = " + number(Math.min(0, table.logR(cell.i(), cell.j()) - table.logF(cell.i(), cell.j())));
        sheet.write(Text.of(alpha).strong().sized(1.2).fitted(0.9 * column, em), x, top + 2.1 * em, Sheet.CENTRE);

        rest = sheet.paragraph(Text.of(cell.explanation()), Sheet.below(rest, 6 * em));
        if (naive && cell.i() == 0)
            sheet.paragraph(
                    Text.of("The naive retry ignored this, and wrongly used "
                                    + Numbers.pretty(table.excursion().alpha()[cell.j() - 1], 3) + ".")
                            .in(Ink.REJECTED),
                    rest);
    }

    private void drawWork(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        Rectangle2D rest = sheet.paragraph(
                Text.of("Cells up to stage " + Numbers.count(stage)).strong(), area);
        List<String> names = List.of("naive recursion", "the paper's table", "our pruned table");
        List<String> counts = List.of(
                stage < 30 ? Numbers.count((1L << stage) - 1) : number(stage * Math.log(2)),
                Numbers.count(stage * (stage + 1L) / 2),
                Numbers.count(table.cells(stage)));
        for (int k = 0; k < 3; k++) {
            double y = rest.getY() + (0.9 + 1.5 * k) * em;
            Text count = k == 2 ? Text.of(counts.get(k)).strong() : Text.of(counts.get(k));
            sheet.write(
                    Text.note(names.get(k)).fitted(area.getWidth() - count.width(em) - 0.4 * em, em),
                    area.getX(),
                    y,
                    Sheet.LEFT);
            sheet.write(count, area.getMaxX(), y, Sheet.RIGHT);
        }
        sheet.line(area.getX() - 0.75 * em, area.getY(), area.getX() - 0.75 * em, area.getMaxY(), Pen.of(Ink.GRID, 1));
    }

    /** A number from its logarithm, even where a double could not hold it. */
    static String number(double log) {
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
