package org.drexplorer.figure;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The level lines of a grid, by marching squares. Each is one unbroken line, so it can be dashed or filled. */
public final class Isolines {
    private static final int[] ROW = {0, 0, 1, 1, 0};
    private static final int[] COLUMN = {0, 1, 1, 0, 0};

    private Isolines() {}

    /** A point's x is its column, and its y its row. A closed line ends with its first point. */
    public static List<List<Point2D>> of(double[][] values, double level) {
        Map<Integer, Integer> next = segments(values, level);
        Set<Integer> reached = new HashSet<>(next.values());
        List<Integer> starts = new ArrayList<>(next.keySet());
        // An open line must be followed from its end.
        starts.sort((a, b) -> Boolean.compare(reached.contains(a), reached.contains(b)));
        List<List<Point2D>> lines = new ArrayList<>();
        for (Integer start : starts) {
            if (!next.containsKey(start)) continue;
            List<Point2D> line = new ArrayList<>();
            for (Integer edge = start; edge != null; edge = next.remove(edge)) line.add(crossing(values, edge, level));
            lines.add(line);
        }
        return lines;
    }

    /** From the edge at which a line enters a cell to the one at which it leaves, with the high ground on one side. */
    private static Map<Integer, Integer> segments(double[][] values, double level) {
        Map<Integer, Integer> next = new LinkedHashMap<>();
        int columns = values[0].length;
        for (int row = 0; row + 1 < values.length; row++) {
            for (int column = 0; column + 1 < columns; column++) {
                int low = 0;
                for (int corner = 0; corner < 4; corner++)
                    if (values[row + ROW[corner]][column + COLUMN[corner]] < level) low |= 1 << corner;
                for (int side = 0; side < 4; side++) {
                    if (!isSet(low, side) || isSet(low, side + 1)) continue;
                    int exit = side + 1;
                    while (!isSet(low, exit + 1)) exit++;
                    next.put(edge(row, column, side, columns), edge(row, column, exit % 4, columns));
                }
            }
        }
        return next;
    }

    private static boolean isSet(int corners, int corner) {
        return (corners >> (corner % 4) & 1) == 1;
    }

    /** Twice the index of the edge's first node, and one more if it runs along a column. */
    private static int edge(int row, int column, int side, int columns) {
        return 2 * ((row + (side == 2 ? 1 : 0)) * columns + column + (side == 1 ? 1 : 0)) + side % 2;
    }

    private static Point2D crossing(double[][] values, int edge, double level) {
        int row = edge / 2 / values[0].length;
        int column = edge / 2 % values[0].length;
        int up = edge % 2;
        double from = values[row][column];
        double share = (level - from) / (values[row + up][column + 1 - up] - from);
        double t = Double.isNaN(share) ? 0.5 : share;
        return new Point2D.Double(column + (1 - up) * t, row + up * t);
    }
}
