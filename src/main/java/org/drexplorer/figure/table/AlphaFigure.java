package org.drexplorer.figure.table;

import java.util.List;
import java.util.stream.IntStream;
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
    private static final int MOST_LEGIBLE_ROWS = 7;

    /** The rows that follow an excursion as it plays. */
    private static final int FOLLOWED = 4;

    private static final List<Key> DIRECTIONS = List.of(
            Key.box("forward α", TableMark.FORWARD, TableMark.BAR),
            Key.box("backward α", TableMark.BACKWARD, TableMark.BAR));
    private static final List<Key> SHADES = List.of(
            Key.box("α = 1", TableMark.FORWARD, 1),
            Key.box("α = 0", TableMark.FORWARD, TableMark.BAR),
            Key.box("skipped", Ink.GRID, 1));
    private static final String READING =
            "The cell from point i to stage j holds the acceptance probability α of the path from i to j above that of the path from j back to i, each also as a bar from 0 to 1. A dash marks a path that cannot happen.";

    private AlphaFigure() {}

    /** The last rows up to the cursor with their numbers, and the cursor's cell worked out. */
    public static Figure of(RecordedExcursion recorded, WorkedTable table, Cell cursor) {
        Figure cells = captioned(
                heading(recorded, table, cursor),
                numbered(table, cursor, cursor, Math.min(FOLLOWED, table.stages()), true));
        Figure worked = WorkedFigure.of(new Moment(recorded, cursor.j(), cursor.i(), 1), table, cursor);
        return Split.column(List.of(cells, worked), 1.2, 1);
    }

    /** Only the last rows up to the cursor. The first cell is empty while its jump is in flight. */
    public static Figure following(Moment moment, WorkedTable table, Cell cursor) {
        int rows = moment.recorded().tuning().rule().learns()
                ? moment.recorded().tuning().mostStages()
                : FOLLOWED;
        // No cell of the first row lies to the right of its only one, so that cursor leaves it empty.
        Plot plot = numbered(table, moment.flight() < 1 ? new Cell(1, 1) : cursor, cursor, rows, true);
        String what = !moment.recorded().tuning().rule().isExact() ? "The ignored table" : "Alpha table";
        return captioned(what, plot);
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
        boolean decided = moment.recorded().step() > 0;
        String heading = "Alpha table" + (decided ? ": " + stateAt(moment.recorded(), table, cursor) : "");
        return rows > MOST_LEGIBLE_ROWS
                ? around(heading, table, cursor, focus, rows)
                : captioned(heading, plot(table, cursor, focus, "", rows, decided));
    }

    /** The rows up to the selected cell with their numbers, above an overview that zooms. */
    public static Figure around(String heading, WorkedTable table, Cell cursor, Cell focus, double stages) {
        return Split.flowing(
                List.of(
                        captioned(heading, numbered(table, cursor, focus, FOLLOWED, true)),
                        overview("All stages", plot(table, cursor, focus, "", stages, true))),
                1.5,
                1);
    }

    private static String heading(RecordedExcursion recorded, WorkedTable table, Cell cursor) {
        String what = !recorded.tuning().rule().isExact() ? "The table that the naive retry ignored" : "Alpha table";
        return what + ", step " + Numbers.count(recorded.step()) + ": " + stateAt(recorded, table, cursor);
    }

    /** The last rows up to {@code focus}: the column that decides, and after a break the last few. */
    private static Plot numbered(WorkedTable table, Cell cursor, Cell focus, int rows, boolean decided) {
        int skipped = Math.max(0, focus.j() - rows);
        Plot plain = plot(table, cursor, focus, "first ", rows, decided);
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
                new TableMark(table, cursor, focus, skipped, decided));
    }

    /** The cell at a point of one of these plots. It need not exist. */
    public static Cell cellAt(Plot plot, double x, double y) {
        return ((TableMark) plot.marks().get(0)).cellAt(x, y);
    }

    /** One table that zooms, showing so many stages at first. */
    public static Figure zoomable(String heading, WorkedTable table, Cell cursor, Cell focus, double stages) {
        Plot plot = plot(table, cursor, focus, "", stages, true);
        return stages > 2 * MOST_LEGIBLE_ROWS ? overview(heading, plot) : captioned(heading, plot);
    }

    /** A whole table, with only whether each cell had to be computed. */
    public static Figure computed(WorkedTable table) {
        Plot plot = plot(table, new Cell(0, table.stages()), null, "", table.stages(), false);
        return new Captioned(
                "",
                List.of(Key.box("computed", TableMark.FORWARD, 1), Key.box("skipped", Ink.GRID, 1)),
                Plot.of(plot.id(), plot.x(), plot.y(), ((TableMark) plot.marks().get(0))::drawComputed));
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
        return new Captioned(heading, DIRECTIONS, body).remarking(List.of(READING));
    }

    private static Figure overview(String heading, Plot plot) {
        return new Captioned(heading, SHADES, plot);
    }

    private static Plot plot(
            WorkedTable table, Cell cursor, @Nullable Cell focus, String prefix, double stages, boolean decided) {
        Axis columns = Axis.of(prefix + COLUMNS, "from point i", columnsFor(0, stages))
                .on(Scale.COUNT)
                .meaning(
                        "The point at which a cell's path begins. Column 0 begins at the chain's own point, so it holds each stage's acceptance probability");
        Axis rows = Axis.of(prefix + ROWS, "to stage j", rowsFor(0, stages))
                .on(Scale.COUNT)
                .flipped()
                .meaning("The stage at which a cell's path ends");
        return Plot.of(prefix + "table", columns, rows, new TableMark(table, cursor, focus, 0, decided));
    }

    /** The ranges that show {@code stages} rows after the first {@code skipped}, with room for the verdicts. */
    public static Range columnsFor(double skipped, double stages) {
        return new Range(skipped - 0.5 - 0.07 * (stages + 1), skipped + stages - 0.45);
    }

    public static Range rowsFor(double skipped, double stages) {
        return new Range(skipped + 0.45, skipped + 0.55 + stages + 0.03 * Math.max(0, stages - 20));
    }
}
