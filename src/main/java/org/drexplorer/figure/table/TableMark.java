package org.drexplorer.figure.table;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.WorkedTable;
import org.jspecify.annotations.Nullable;

/** The cells of an alpha table: with their numbers where there is room, and as one image where there is not.
 *
 * @param skipped columns 1 to this are left out, and the later ones move up beside column 0
 */
record TableMark(WorkedTable table, Cell cursor, @Nullable Cell focus, int skipped) implements Mark {
    static final ColourBar BAR =
            new ColourBar(Axis.of("", "α", new Range(1e-6, 1)).on(Scale.LOG));
    /** Codes below any α, in the order in which one hides another in a pixel. */
    private static final double SKIPPED = -3;

    private static final double UNREACHABLE = -2;
    private static final double ZERO = -1;

    @Override
    public void draw(Sheet sheet, Frame frame) {
        double width = frame.area().getWidth() / frame.x().range().width();
        double height = frame.area().getHeight() / frame.y().range().width();
        Cell from = new Cell((int) Math.max(0, Math.round(frame.x().range().min())), (int)
                Math.max(1, Math.round(frame.y().range().min())));
        Cell to = new Cell(
                (int) Math.min(
                        table.stages() - 1,
                        skipped + Math.round(frame.x().range().max())),
                (int) Math.min(cursor.j(), Math.round(frame.y().range().max())));
        if (to.i() < from.i() || to.j() < from.j()) return;
        if (skipped == 0 && Math.min(width, height) < 0.45 * sheet.em()) drawOverview(sheet, frame, from, to);
        else drawCells(sheet, frame, from, to);
        if (skipped > 0) Mark.vertical(0.5, Pen.of(Ink.MUTED, 1.2).dash()).draw(sheet, frame);
        if (focus != null && (focus.i() == 0 || focus.i() > skipped))
            drawFocus(sheet, frame, focus, height > sheet.em() && width > 1.5 * sheet.em());
    }

    /** Where a column is drawn. */
    private int place(int i) {
        return i == 0 ? 0 : i - skipped;
    }

    /** The cell that is drawn at a point. It need not exist. */
    Cell cellAt(double x, double y) {
        int place = (int) Math.round(x);
        return new Cell(place > 0 ? place + skipped : place, (int) Math.round(y));
    }

    private double code(int i, int j) {
        if (j > table.lastRowOf(i)) return i >= table.firstColumnOf(j) ? UNREACHABLE : SKIPPED;
        double alpha = table.alpha(i, j);
        return Double.isNaN(alpha) ? UNREACHABLE : table.logR(i, j) == Double.NEGATIVE_INFINITY ? ZERO : alpha;
    }

    private static Color colour(Sheet sheet, double code) {
        if (code >= 0) return new Color(BAR.colour(sheet.style(), code));
        return code == ZERO
                ? sheet.colour(Ink.FAINT, 1)
                : code == UNREACHABLE ? sheet.colour(Ink.REVERSE, 0.3) : sheet.colour(Ink.GRID, 1);
    }

    private void drawCells(Sheet sheet, Frame frame, Cell from, Cell to) {
        double em = sheet.em();
        for (int j = from.j(); j <= to.j(); j++) {
            for (int i = from.i(); i <= Math.min(j - 1, to.i()); i += i == 0 ? skipped + 1 : 1) {
                if (!new Cell(i, j).isDoneAt(cursor)) continue;
                Rectangle2D box = frame.box(place(i) - 0.46, j - 0.44, place(i) + 0.46, j + 0.44);
                double code = code(i, j);
                sheet.fill(box, colour(sheet, code));
                boolean accepted =
                        table.excursion().accepted() && j == table.excursion().stages();
                if (i == 0) {
                    Rectangle2D tab = frame.box(-1.02, j - 0.44, -0.52, j + 0.44);
                    sheet.fill(tab, accepted ? Ink.ACCEPTED : Ink.REJECTED, 1);
                    if (tab.getHeight() > 0.8 * em && tab.getWidth() > 0.6 * em)
                        sheet.write(
                                Text.small(accepted ? "✓" : "✗").strong().in(Ink.PAPER),
                                tab.getCenterX(),
                                tab.getCenterY(),
                                Sheet.CENTRE);
                    sheet.draw(box, Pen.of(accepted ? Ink.ACCEPTED : Ink.REJECTED, 1.4));
                }
                if (box.getHeight() < 0.8 * em || box.getWidth() < 1.5 * em) continue;
                Ink ink = code < 0 ? Ink.TEXT : Ink.over(BAR.colour(sheet.style(), code));
                Text number = new Text(label(code), ink, Text.SMALL, i == 0);
                if (number.width(em) > 0.96 * box.getWidth() && code >= 1e-99 && code < 0.00095)
                    number = new Text("∼" + Numbers.power((int) Math.rint(Math.log10(code))), ink, Text.SMALL, i == 0);
                if (number.width(em) > 0.96 * box.getWidth() && code < 0.0095)
                    number = new Text("≈0", ink, Text.SMALL, i == 0);
                sheet.write(number.fitted(0.96 * box.getWidth(), em), box.getCenterX(), box.getCenterY(), Sheet.CENTRE);
            }
        }
    }

    private static String label(double code) {
        if (code < 0) return code == ZERO ? "0" : code == UNREACHABLE ? "·" : "";
        if (code >= 0.995) return code == 1 ? "1" : "≈1";
        if (code >= 0.00095) return Numbers.fixed(code, code < 0.0095 ? 3 : 2).substring(1);
        if (code < 1e-99) return "≈0";
        BigDecimal rounded = new BigDecimal(code, new MathContext(1));
        int digit = rounded.unscaledValue().intValue();
        return (digit == 1 ? "" : digit + "×") + Numbers.power(-rounded.scale());
    }

    /** Visits only the terms that were computed, and lets the highest α in a pixel show. */
    private void drawOverview(Sheet sheet, Frame frame, Cell from, Cell to) {
        Rectangle2D box = frame.box(from.i() - 0.5, from.j() - 0.5, to.i() + 0.5, to.j() + 0.5);
        int spanX = to.i() - from.i() + 1;
        int spanY = to.j() - from.j() + 1;
        double perUnit = 9 / sheet.em();
        int columns = (int) Math.max(1, Math.min(spanX, box.getWidth() * perUnit));
        int rows = (int) Math.max(1, Math.min(spanY, box.getHeight() * perUnit));
        double[] codes = new double[columns * rows];
        Arrays.setAll(
                codes,
                k -> from.i() + (long) (k % columns) * spanX / columns < from.j() + (long) (k / columns) * spanY / rows
                        ? SKIPPED
                        : Double.NEGATIVE_INFINITY);
        IntBinaryOperator pixel = (i, j) -> (int) ((long) (j - from.j()) * rows / spanY) * columns
                + (int) ((long) (i - from.i()) * columns / spanX);
        for (int i = from.i(); i <= to.i(); i++) {
            for (int j = Math.max(i + 1, from.j()); j <= Math.min(to.j(), table.lastRowOf(i)); j++)
                raise(codes, pixel.applyAsInt(i, j), ZERO);
        }
        for (int j = from.j(); j <= to.j(); j++) {
            for (int i = Math.max(from.i(), table.firstColumnOf(j)); i <= Math.min(to.i(), j - 1); i++)
                raise(codes, pixel.applyAsInt(i, j), code(i, j));
        }
        int zoom = 3;
        BufferedImage image = new BufferedImage(columns * zoom, rows * zoom, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int k = 0; k < codes.length; k++) {
            if (codes[k] < SKIPPED) continue;
            int argb = colour(sheet, codes[k]).getRGB();
            for (int line = 0; line < zoom; line++) {
                int start = ((k / columns * zoom + line) * columns + k % columns) * zoom;
                Arrays.fill(pixels, start, start + zoom, argb);
            }
        }
        sheet.image(image, box, false);
        if (from.i() == 0) drawVerdicts(sheet, frame, from.j(), Math.min(to.j(), cursor.decided()));
    }

    /** The left column is under a pixel wide in an overview, so a strip beside it gives the verdicts. */
    private void drawVerdicts(Sheet sheet, Frame frame, int from, int to) {
        double x = frame.px(-0.5) - 0.25 * sheet.em();
        sheet.line(x, frame.py(from - 0.5), x, frame.py(to + 0.5), Pen.of(Ink.REJECTED, 3.5));
        if (table.excursion().accepted() && to == table.excursion().stages())
            Mark.point(frame.xAt(x), to, Ink.ACCEPTED, 0.3).draw(sheet, frame);
    }

    private static void raise(double[] codes, int pixel, double code) {
        if (code > codes[pixel]) codes[pixel] = code;
    }

    private void drawFocus(Sheet sheet, Frame frame, Cell cell, boolean arrows) {
        int i = place(cell.i());
        int j = cell.j();
        if (!arrows) {
            sheet.draw(sheet.disc(frame.px(i), frame.py(j), 0.5), Pen.of(Ink.TEXT, 1.5));
            return;
        }
        sheet.draw(frame.box(i - 0.48, j - 0.48, i + 0.48, j + 0.48), Pen.of(Ink.TEXT, 2));
        if (j - cell.i() == 1) return;
        sheet.arrow(
                frame.px(i + 0.36), frame.py(j - 0.8), frame.px(i + 0.36), frame.py(j - 0.25), Pen.of(Ink.TEXT, 2.2));
        // Column 0 takes its numerator from column 1, which may be out of sight.
        if (i > 0 || skipped == 0)
            sheet.arrow(
                    frame.px(i + 0.95),
                    frame.py(j + 0.3),
                    frame.px(i + 0.25),
                    frame.py(j + 0.3),
                    Pen.of(Ink.REVERSE, 2.2));
    }

    @Override
    public String probe(double x, double y) {
        int i = cellAt(x, y).i();
        int j = cellAt(x, y).j();
        if (i < 0 || i >= j || j > cursor.j()) return "";
        double alpha = table.alpha(i, j);
        return Double.isNaN(alpha) ? "unreachable: its denominator is 0" : "α = " + Numbers.pretty(alpha, 4);
    }

    /** The reachable cells only; there are too many of the others. */
    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, table.stages())
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(i + 1, table.lastRowOf(i))
                        .mapToObj(j -> List.of("alpha", i, j, table.alpha(i, j))));
    }
}
