package org.drexplorer.figure.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Split;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.jspecify.annotations.Nullable;

/** Fig. 8: the alpha table of a real excursion, built as far as a cursor. */
public final class AlphaFigure {
    /** The stages whose cells are shown with their numbers. */
    public static final int NUMBERED = 6;

    public static final String COLUMNS = "column";
    public static final String ROWS = "stage";

    /** A longer table gets the rows around the selected cell beside it, with their numbers. */
    private static final int MOST_LEGIBLE_ROWS = 10;

    private static final List<Key> ARROWS =
            List.of(Key.arrow("denominator", Ink.TEXT), Key.arrow("numerator", Ink.REVERSE));
    private static final List<Key> SHADES = List.of(
            Key.box("α = 0", Ink.FAINT, 1),
            Key.box("unreachable", Ink.REVERSE, 0.3),
            Key.box("never computed", Ink.GRID, 1));

    private AlphaFigure() {}

    /** The rows up to the cursor with their numbers, beside an overview of them all. */
    public static Figure of(RecordedExcursion recorded, WorkedTable table, Cell cursor) {
        Figure body = numbered(table, cursor, cursor, numberedRows(recorded));
        if (table.stages() > NUMBERED)
            body = Split.flowing(List.of(body, plot(table, cursor, null, "all ", table.stages())), 1.7, 1);
        return captioned(heading(recorded, table, cursor), body);
    }

    /** Only the rows up to the cursor, with no legend. It is empty while the first jump is in flight. */
    public static Figure following(Moment moment, WorkedTable table, Cell cursor) {
        Plot plot = numbered(table, cursor, cursor, numberedRows(moment.recorded()));
        String what = !moment.recorded().tuning().rule().isExact() ? "The ignored table" : "Alpha table";
        return new Captioned(
                what + ", stage " + Numbers.count(cursor.j()),
                List.of(),
                moment.flight() < 1 ? Plot.of(plot.id(), plot.x(), plot.y()) : plot);
    }

    /** The same at a moment, or at the table's last row if the moment is beyond it. */
    public static Figure following(Moment moment, WorkedTable table) {
        return following(
                moment,
                table,
                moment.stage() <= table.stages()
                        ? new Cell(moment.column(), moment.stage())
                        : new Cell(0, table.stages()));
    }

    /** The Excursion tab's table, with so many rows in view. A sandbox is an excursion of step 0. */
    public static Figure explored(Moment moment, WorkedTable table, Cell focus, double rows) {
        Cell cursor = new Cell(moment.column(), moment.stage());
        String heading = moment.recorded().step() == 0
                ? "If every stage were rejected"
                : "Alpha table: " + stateAt(moment.recorded(), table, cursor);
        return rows > MOST_LEGIBLE_ROWS
                ? around(heading, table, cursor, focus, rows)
                : zoomable(heading, table, cursor, focus, rows);
    }

    /** The rows up to the selected cell with their numbers, above an overview that zooms. */
    public static Figure around(String heading, WorkedTable table, Cell cursor, Cell focus, double stages) {
        return captioned(
                heading,
                Split.flowing(
                        List.of(numbered(table, cursor, focus, NUMBERED), plot(table, cursor, focus, "", stages)),
                        1.5,
                        1));
    }

    private static String heading(RecordedExcursion recorded, WorkedTable table, Cell cursor) {
        String what = !recorded.tuning().rule().isExact() ? "The table that the naive retry ignored" : "Alpha table";
        return what + ", step " + Numbers.count(recorded.step()) + ": " + stateAt(recorded, table, cursor);
    }

    /** A learned method has no use for room below its second stage. */
    private static int numberedRows(RecordedExcursion recorded) {
        return recorded.tuning().rule().learns() ? recorded.tuning().mostStages() : NUMBERED;
    }

    /** The last rows up to {@code focus}: the column that decides, and after a break the last few. */
    private static Plot numbered(WorkedTable table, Cell cursor, Cell focus, int rows) {
        int skipped = Math.max(0, focus.j() - NUMBERED);
        Plot plain = plot(table, cursor, focus, "first ", rows);
        // Four digits do not fit under every column.
        List<String> names = IntStream.range(0, rows)
                .mapToObj(k -> k == 0 ? "0" : skipped > 90 && k % 2 == 0 ? "" : Integer.toString(k + skipped))
                .toList();
        return Plot.of(
                plain.id(),
                Axis.named(plain.x().title(), names)
                        .over(plain.x().range())
                        .meaning(plain.x().meaning()),
                Axis.of("", plain.y().title(), rowsFor(skipped, rows))
                        .on(Scale.COUNT)
                        .flipped()
                        .meaning(plain.y().meaning()),
                new TableMark(table, cursor, focus, skipped));
    }

    /** The cell at a point of one of these plots. It need not exist. */
    public static Cell cellAt(Plot plot, double x, double y) {
        return ((TableMark) plot.marks().get(0)).cellAt(x, y);
    }

    /** One table that zooms, showing so many stages at first. */
    public static Figure zoomable(String heading, WorkedTable table, Cell cursor, Cell focus, double stages) {
        return captioned(heading, plot(table, cursor, focus, "", stages));
    }

    /** The rows to show of a table that is built as far as a cursor. */
    public static double rowsAt(int stages, Cell cursor) {
        return Math.max(Math.max(3, Math.min(stages, NUMBERED)), cursor.j());
    }

    /** The excursion's outcome once its table is whole, and until then the stage at the cursor. */
    public static String stateAt(RecordedExcursion recorded, WorkedTable table, Cell cursor) {
        return cursor.decided() == table.stages() ? recorded.outcome() : "stage " + Numbers.count(cursor.j());
    }

    private static Figure captioned(String heading, Figure body) {
        return new Captioned(
                heading, Stream.concat(ARROWS.stream(), SHADES.stream()).toList(), TableMark.BAR.beside(body));
    }

    private static Plot plot(WorkedTable table, Cell cursor, @Nullable Cell focus, String prefix, double stages) {
        Axis columns = Axis.of(prefix + COLUMNS, "from point i", columnsFor(0, stages))
                .on(Scale.COUNT)
                .meaning(
                        "The point at which a cell's path begins. Column 0 begins at the chain's own point, so it holds each stage's acceptance probability");
        Axis rows = Axis.of(prefix + ROWS, prefix.equals("all ") ? "" : "stage j", rowsFor(0, stages))
                .on(Scale.COUNT)
                .flipped()
                .meaning("The stage at which a cell's path ends");
        return Plot.of(prefix + "table", columns, rows, new TableMark(table, cursor, focus, 0));
    }

    /** The ranges that show {@code stages} rows after the first {@code skipped}, with room for the verdicts. */
    public static Range columnsFor(double skipped, double stages) {
        return new Range(skipped - 0.5 - Math.max(0.6, 0.07 * stages), skipped + stages - 0.45);
    }

    public static Range rowsFor(double skipped, double stages) {
        return new Range(skipped + 0.45, skipped + 0.55 + stages + 0.03 * Math.max(0, stages - 20));
    }
}
