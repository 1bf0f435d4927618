package org.drexplorer.figure.table;

/** A cell of the alpha table: the path x_i … x_j. Rows are built in order, each from right to left. */
public record Cell(int i, int j) {
    public static final Cell FIRST = new Cell(0, 1);

    /** Whether this cell has been worked out by the time that {@code cursor} is. */
    public boolean isDoneAt(Cell cursor) {
        return j < cursor.j || (j == cursor.j && i >= cursor.i);
    }

    public Cell next(int stages) {
        return i > 0 ? new Cell(i - 1, j) : j < stages ? new Cell(j, j + 1) : this;
    }

    public Cell previous() {
        return i < j - 1 ? new Cell(i + 1, j) : j > 1 ? new Cell(0, j - 1) : this;
    }

    /** The last stage whose verdict is known. */
    public int decided() {
        return i == 0 ? j : j - 1;
    }
}
