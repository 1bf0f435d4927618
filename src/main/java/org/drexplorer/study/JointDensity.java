package org.drexplorer.study;

import java.util.stream.IntStream;
import org.drexplorer.common.Range;

/**
 * A lightly smoothed histogram of two columns.
 *
 * @param values by row (y) and column (x)
 * @param atSamples the same, interpolated at each sample, in rising order
 */
public record JointDensity(double[][] values, double[] atSamples) {
    /** A sample outside the ranges has a density of zero, and so lies outside every contour. */
    public static JointDensity of(double[] xs, Range xRange, int columns, double[] ys, Range yRange, int rows) {
        double[][] counts = new double[rows][columns];
        for (int n = 0; n < xs.length; n++) {
            if (xRange.contains(xs[n]) && yRange.contains(ys[n]))
                counts[(int) Math.min(rows - 1, yRange.fraction(ys[n]) * rows)][
                        (int) Math.min(columns - 1, xRange.fraction(xs[n]) * columns)]++;
        }
        double[][] smooth = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                for (int k = 0; k < 9; k++) {
                    int r = row + k / 3 - 1;
                    int c = column + k % 3 - 1;
                    if (r >= 0 && r < rows && c >= 0 && c < columns)
                        smooth[r][c] += counts[row][column] * (k / 3 == 1 ? 2 : 1) * (k % 3 == 1 ? 2 : 1) / 16;
                }
            }
        }
        return new JointDensity(
                smooth,
                IntStream.range(0, xs.length)
                        .mapToDouble(n -> interpolate(smooth, xRange.fraction(xs[n]), yRange.fraction(ys[n])))
                        .sorted()
                        .toArray());
    }

    /** The value at a point, given as fractions of the two ranges. */
    public double at(double across, double up) {
        return interpolate(values, across, up);
    }

    private static double interpolate(double[][] grid, double across, double up) {
        if (across < 0 || across > 1 || up < 0 || up > 1) return 0;
        double x = new Range(0, grid[0].length - 1).clamp(across * grid[0].length - 0.5);
        double y = new Range(0, grid.length - 1).clamp(up * grid.length - 0.5);
        int column = (int) Math.min(grid[0].length - 2, x);
        int row = (int) Math.min(grid.length - 2, y);
        double below = grid[row][column] + (x - column) * (grid[row][column + 1] - grid[row][column]);
        double above = grid[row + 1][column] + (x - column) * (grid[row + 1][column + 1] - grid[row + 1][column]);
        return below + (y - row) * (above - below);
    }

    /** The level whose contour holds this share of the samples themselves, so that smoothing does not widen it. */
    public double levelHolding(double share) {
        return atSamples[(int) ((1 - share) * atSamples.length)];
    }
}
