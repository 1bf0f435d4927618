package org.drexplorer.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Paths of many points, kept small in a file: to a tenth of a unit, and without the points that change nothing. */
public final class Outline {
    private static final double GRAIN = 0.1;

    private Outline() {}

    /** Adds a closed line. No point that is left out lies further from it than {@code tolerance}. */
    public static void add(Path2D path, List<Point2D> points, double tolerance) {
        int kept = 0;
        path.moveTo(rounded(points.get(0).getX()), rounded(points.get(0).getY()));
        for (int k = 1; k < points.size(); k++) {
            if (k + 1 < points.size() && isStraight(points, kept, k + 1, tolerance)) continue;
            path.lineTo(rounded(points.get(k).getX()), rounded(points.get(k).getY()));
            kept = k;
        }
        path.closePath();
    }

    private static boolean isStraight(List<Point2D> points, int from, int to, double tolerance) {
        Line2D chord = new Line2D.Double(points.get(from), points.get(to));
        for (int k = from + 1; k < to; k++) if (chord.ptSegDistSq(points.get(k)) > tolerance * tolerance) return false;
        return to - from < 64;
    }

    private static double rounded(double value) {
        return Math.rint(value / GRAIN) * GRAIN;
    }
}
