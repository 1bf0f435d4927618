package org.drexplorer.figure.table;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.table.internal.Chances;
import org.drexplorer.figure.table.internal.Factors;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.internal.Products;
import org.jspecify.annotations.Nullable;

/** The cells of an alpha table. Each holds its forward and its backward α, as bars from 0 to 1 with their numbers. Where there is no room
 * for those, the table is one image of the forward α.
 *
 * @param skipped columns 1 to this are left out, and the later ones move up beside column 0
 * @param decided whether the stages were really accepted or rejected
 */
record TableMark(WorkedTable table, Cell cursor, @Nullable Cell focus, int skipped, boolean decided) implements Mark {
    static final Ink FORWARD = Ink.CHAIN;
    static final Ink BACKWARD = Ink.REVERSE;

    /** The opacity of a bar, and of a computed cell whose α is 0 in the overview. */
    static final double BAR = 0.32;

    /** The outline of an α that the chosen cell uses. */
    static Pen lit(Ink ink) {
        return Pen.of(ink, 1.6);
    }
    /** A code below any α, for a cell that was never computed. */
    private static final double SKIPPED = -3;

    private static final double ZERO = 0;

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
        if (skipped == 0 && Math.min(width, height) < 0.6 * sheet.em()) drawOverview(sheet, frame, from, to, BAR);
        else drawCells(sheet, frame, from, to);
        if (skipped > 0) Mark.vertical(0.5, Pen.of(Ink.MUTED, 1.2).dash()).draw(sheet, frame);
        if (focus != null && (focus.i() == 0 || focus.i() > skipped))
            drawFocus(sheet, frame, focus, height > 0.6 * sheet.em());
    }

    void drawComputed(Sheet sheet, Frame frame) {
        drawOverview(sheet, frame, Cell.FIRST, new Cell(table.stages() - 1, table.stages()), 1);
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
        return j > table.lastRowOf(i) ? ZERO : table.alpha(i, j);
    }

    private static Color colour(Sheet sheet, double code, double faintest) {
        return code == SKIPPED ? sheet.colour(Ink.GRID, 1) : sheet.colour(FORWARD, faintest + (1 - faintest) * code);
    }

    private void drawCells(Sheet sheet, Frame frame, Cell from, Cell to) {
        for (int j = from.j(); j <= to.j(); j++) {
            for (int i = from.i(); i <= Math.min(j - 1, to.i()); i += i == 0 ? skipped + 1 : 1) {
                Rectangle2D box = boxOf(frame, i, j);
                sheet.draw(box, Pen.of(Ink.FAINT, 0.9));
                if (!new Cell(i, j).isDoneAt(cursor)) continue;
                double half = box.getHeight() / 2;
                drawAlpha(sheet, new Rectangle2D.Double(box.getX(), box.getY(), box.getWidth(), half), i, j);
                drawAlpha(sheet, new Rectangle2D.Double(box.getX(), box.getY() + half, box.getWidth(), half), j, i);
                if (i == 0) drawVerdict(sheet, frame, j);
            }
        }
    }

    private Rectangle2D boxOf(Frame frame, int i, int j) {
        return frame.box(place(i) - 0.47, j - 0.45, place(i) + 0.47, j + 0.45);
    }

    /** Whether the chosen cell's products have this α among their factors. */
    private boolean isFactor(int from, int to) {
        return focus != null && to > focus.i() && to < focus.j() && from == (from < to ? focus.i() : focus.j());
    }

    private void drawAlpha(Sheet sheet, Rectangle2D half, int from, int to) {
        double em = sheet.em();
        double log = Products.logAlpha(table, from, to);
        Ink ink = from < to ? FORWARD : BACKWARD;
        boolean factor = isFactor(from, to);
        boolean strong = factor || new Cell(from, to).equals(focus);
        double inset = Math.min(0.2 * em, 0.06 * half.getHeight());
        Rectangle2D track = new Rectangle2D.Double(
                half.getX() + inset, half.getY() + inset, half.getWidth() - 2 * inset, half.getHeight() - 2 * inset);
        if (!Double.isNaN(log))
            sheet.fill(
                    new Rectangle2D.Double(
                            track.getX(), track.getY(), Math.exp(log) * track.getWidth(), track.getHeight()),
                    ink,
                    BAR);
        if (factor) sheet.draw(track, lit(ink));
        if (half.getHeight() < 0.85 * em) return;
        double margin = Math.min(0.3 * em, 0.04 * track.getWidth());
        double room = track.getWidth() - 2 * margin;
        Chances.forms(log).stream()
                .map(form -> new Text(form, Ink.TEXT, Text.SMALL, strong))
                .filter(text -> text.width(em) <= room)
                .findFirst()
                .ifPresent(number -> {
                    sheet.write(number, track.getMaxX() - margin, track.getCenterY(), Sheet.RIGHT);
                    Text label = Text.small(Factors.label(from, to)).in(ink);
                    if (label.width(em) + Math.max(number.width(em), 2.6 * em) + 0.3 * em <= room)
                        sheet.write(label, track.getX() + margin, track.getCenterY(), Sheet.LEFT);
                });
    }

    /** Points that were placed by hand have no verdicts. */
    private void drawVerdict(Sheet sheet, Frame frame, int j) {
        if (!decided) return;
        boolean accepted =
                table.excursion().accepted() && j == table.excursion().stages();
        double x = (frame.area().getX() + frame.px(-0.47)) / 2;
        if (frame.py(1) - frame.py(0) > sheet.em())
            sheet.write(
                    Text.of(accepted ? "✓" : "✗").strong().in(accepted ? Ink.ACCEPTED : Ink.REJECTED),
                    x,
                    frame.py(j),
                    Sheet.CENTRE);
    }

    /** Visits only the terms that were computed, and lets the highest α in a pixel show. */
    private void drawOverview(Sheet sheet, Frame frame, Cell from, Cell to, double faintest) {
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
        int zoom = Math.max(3, 200 / Math.max(columns, rows));
        BufferedImage image = new BufferedImage(columns * zoom, rows * zoom, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int k = 0; k < codes.length; k++) {
            if (codes[k] < SKIPPED) continue;
            int argb = colour(sheet, codes[k], faintest).getRGB();
            for (int line = 0; line < zoom; line++) {
                int start = ((k / columns * zoom + line) * columns + k % columns) * zoom;
                Arrays.fill(pixels, start, start + zoom, argb);
            }
        }
        sheet.image(image, box, false);
        if (from.i() == 0 && decided) drawVerdicts(sheet, frame, from.j(), Math.min(to.j(), cursor.decided()));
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

    private void drawFocus(Sheet sheet, Frame frame, Cell cell, boolean boxed) {
        if (boxed) sheet.draw(boxOf(frame, cell.i(), cell.j()), Pen.of(Ink.FIRST, 3));
        else sheet.draw(sheet.disc(frame.px(place(cell.i())), frame.py(cell.j()), 0.5), Pen.of(Ink.FIRST, 2));
    }

    @Override
    public String probe(double x, double y) {
        int i = cellAt(x, y).i();
        int j = cellAt(x, y).j();
        if (i < 0 || i >= j || j > cursor.j()) return "";
        return "forward α(" + Factors.label(i, j) + ") = " + Chances.full(Products.logAlpha(table, i, j))
                + "\nbackward α(" + Factors.label(j, i) + ") = " + Chances.full(Products.logAlpha(table, j, i));
    }

    /** The reachable cells only; there are too many of the others. */
    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, table.stages())
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(i + 1, table.lastRowOf(i))
                        .boxed()
                        .flatMap(j -> Stream.of(
                                List.<Object>of("alpha", i, j, table.alpha(i, j)),
                                List.<Object>of("backward alpha", i, j, Math.exp(Products.logAlpha(table, j, i))))));
    }
}
