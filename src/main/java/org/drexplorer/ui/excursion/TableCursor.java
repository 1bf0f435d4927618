package org.drexplorer.ui.excursion;

import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;

/** Where the Excursion tab stands in a table: how far it is built, and which cell is selected. */
final class TableCursor {
    private static final double SECONDS_A_CELL = 0.7;

    private static final double SECONDS_A_BEAT = 1.7;

    private int stages = 1;
    /** Whether the rows are the beats of a sketch, which have no cells. */
    private boolean beats;

    private Cell builtTo = Cell.FIRST;
    private Cell focus = Cell.FIRST;
    private double due;
    private double rowsShown = AlphaFigure.NUMBERED;

    Cell builtTo() {
        return builtTo;
    }

    Cell focus() {
        return focus;
    }

    int stages() {
        return stages;
    }

    /** Takes on a table, built to the end so that its outcome shows, with the deciding stage's cell selected. */
    void load(int tableStages, int deciding) {
        beats = false;
        stages = tableStages;
        toStage(stages);
        select(0, deciding);
        rowsShown = wantedRows();
    }

    void loadBeats(int count) {
        load(count, count);
        beats = true;
    }

    Cell next() {
        return beats ? new Cell(0, Math.min(stages, builtTo.j() + 1)) : builtTo.next(stages);
    }

    Cell previous() {
        return beats ? new Cell(0, Math.max(1, builtTo.j() - 1)) : builtTo.previous();
    }

    void moveTo(Cell cell) {
        builtTo = cell;
        focus = cell;
    }

    void toStage(int stage) {
        moveTo(new Cell(0, Math.max(1, Math.min(stages, stage))));
    }

    /** Selects a cell, if it has been built. */
    void select(int i, int j) {
        if (i >= 0 && i < j && new Cell(i, j).isDoneAt(builtTo)) focus = new Cell(i, j);
    }

    void play(double now) {
        if (atEnd()) moveTo(Cell.FIRST);
        due = now + SECONDS_A_CELL;
    }

    boolean atEnd() {
        return builtTo.decided() == stages;
    }

    /** Plays the first stages cell by cell, and the rest stage by stage, ever faster. */
    void advance(double now) {
        if (now < due) return;
        if (beats || builtTo.decided() < AlphaFigure.NUMBERED) {
            moveTo(next());
            due = now + (beats ? SECONDS_A_BEAT : SECONDS_A_CELL);
        } else {
            toStage(builtTo.decided() + Math.max(1, builtTo.j() / 40));
            due = now + 4 * SECONDS_A_CELL / builtTo.j();
        }
    }

    /** The rows that the table shows, which glide towards those built so far. */
    double rowsShown() {
        double ratio = wantedRows() / rowsShown;
        rowsShown = Math.abs(ratio - 1) < 0.004 ? wantedRows() : rowsShown * Math.pow(ratio, 0.3);
        return rowsShown;
    }

    private double wantedRows() {
        return AlphaFigure.rowsAt(stages, builtTo);
    }
}
