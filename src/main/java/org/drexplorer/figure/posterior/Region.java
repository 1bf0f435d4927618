package org.drexplorer.figure.posterior;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Contours;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;

/** The part of a grid of densities that is at or above a level, shaded and outlined. The legend names it. */
record Region(Axis x, Axis y, double[][] values, double level, Key key, double shade) implements Mark {
    private static final int[] ROW_OF = {0, 0, 1, 1, 0};
    private static final int[] COLUMN_OF = {0, 1, 1, 0, 0};

    @Override
    public void draw(Sheet sheet, Frame frame) {
        Path2D inside = new Path2D.Float();
        int last = values[0].length - 1;
        for (int row = 0; row + 1 < values.length; row++) {
            int column = 0;
            while (column < last) {
                int end = column;
                while (end < last && isFull(row, end)) end++;
                end = Math.max(end, column + 1);
                addPart(inside, frame, row, column, end - column);
                column = end;
            }
        }
        sheet.fill(inside, key.pen().ink(), shade);
        outline("").draw(sheet, frame);
    }

    private boolean isFull(int row, int column) {
        return Math.min(
                        Math.min(values[row][column], values[row][column + 1]),
                        Math.min(values[row + 1][column], values[row + 1][column + 1]))
                >= level;
    }

    /** Adds what is inside of one square of the grid, or a row of so many that are wholly inside. */
    private void addPart(Path2D path, Frame frame, int row, int column, int squares) {
        boolean begun = false;
        for (int edge = 0; edge < 4; edge++) {
            double from = values[row + ROW_OF[edge]][column + COLUMN_OF[edge]];
            double to = values[row + ROW_OF[edge + 1]][column + COLUMN_OF[edge + 1]];
            for (double t : new double[] {
                from >= level ? 0 : -1, (from < level) == (to < level) ? -1 : (level - from) / (to - from)
            }) {
                if (t < 0) continue;
                double across = squares * (COLUMN_OF[edge] + t * (COLUMN_OF[edge + 1] - COLUMN_OF[edge]));
                double up = ROW_OF[edge] + t * (ROW_OF[edge + 1] - ROW_OF[edge]);
                double px = frame.px(x.at((column + 0.5 + across) / values[0].length));
                double py = frame.py(y.at((row + 0.5 + up) / values.length));
                if (begun) path.lineTo(px, py);
                else path.moveTo(px, py);
                begun = true;
            }
        }
        if (begun) path.closePath();
    }

    private Contours outline(String label) {
        return new Contours(
                x,
                y,
                values,
                List.of(new Contours.Level(level, label, Pen.of(key.pen().ink(), 0.8))));
    }

    @Override
    public Stream<List<Object>> data() {
        return outline(key.label()).data();
    }
}
