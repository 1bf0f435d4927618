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
    /** The ranges must reach at least half a cell beyond the samples. */
    public static JointDensity of(double[] xs, Range xRange, int columns, double[] ys, Range yRange, int rows) {
        double[][] counts = new double[rows][columns];
        for (int n = 0; n < xs.length; n++)
            counts[(int) Math.min(rows - 1, yRange.fraction(ys[n]) * rows)][
                    (int) Math.min(columns - 1, xRange.fraction(xs[n]) * columns)]++;
        double[][] smooth = new double[rows][columns];
        for (int row = 1; row < rows - 1; row++) {
            for (int column = 1; column < columns - 1; column++) {
                for (int k = 0; k < 9; k++)
                    smooth[row + k / 3 - 1][column + k % 3 - 1] +=
                            counts[row][column] * (k / 3 == 1 ? 2 : 1) * (k % 3 == 1 ? 2 : 1) / 16;
            }
        }
        return new JointDensity(
                smooth,
                IntStream.range(0, xs.length)
                        .mapToDouble(n -> interpolate(
                                smooth, xRange.fraction(xs[n]) * columns - 0.5, yRange.fraction(ys[n]) * rows - 0.5))
                        .sorted()
                        .toArray());
    }

    private static double interpolate(double[][] grid, double x, double y) {
        int column = (int) x;
        int row = (int) y;
        double below = grid[row][column] + (x - column) * (grid[row][column + 1] - grid[row][column]);
        double above = grid[row + 1][column] + (x - column) * (grid[row + 1][column + 1] - grid[row + 1][column]);
        return below + (y - row) * (above - below);
    }

    /** The level whose contour holds this share of the samples themselves, so that smoothing does not widen it. */
    public double levelHolding(double share) {
        return atSamples[(int) ((1 - share) * atSamples.length)];
    }
}
