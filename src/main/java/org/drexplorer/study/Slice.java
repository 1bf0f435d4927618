package org.drexplorer.study;

import java.util.Arrays;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Profile;

/**
 * A target's values on a grid over two of its variables, with the others held fixed.
 *
 * @param values by row (y) and column (x), at the centres of the cells
 * @param maximised whether they are the model's {@link Profile}, and not its log density
 */
public record Slice(int x, int y, Range xRange, Range yRange, double[][] values, boolean maximised) {
    public static Slice map(
            Model model, double[] through, boolean maximised, int x, Range xRange, int y, Range yRange, int side) {
        Target target = model.marginal()
                .map(marginal -> model.newTarget(marginal).watchedBy(Progress::checkCancelled))
                .orElseGet(() -> model.newLandscape(maximised));
        double[][] values = new double[side][side];
        double[] point = through.clone();
        for (int row = 0; row < side; row++) {
            point[y] = yRange.at((row + 0.5) / side);
            for (int column = 0; column < side; column++) {
                point[x] = xRange.at((column + 0.5) / side);
                values[row][column] = target.logDensity(point);
            }
        }
        return new Slice(x, y, xRange, yRange, values, maximised && model.hasProfile());
    }

    Slice lowered(double by) {
        double[][] lower = Arrays.stream(values)
                .map(row -> Arrays.stream(row).map(value -> value - by).toArray())
                .toArray(double[][]::new);
        return new Slice(x, y, xRange, yRange, lower, maximised);
    }

    /** The finite values' range. */
    public Range extent() {
        return Arrays.stream(values)
                .filter(row -> Arrays.stream(row).anyMatch(Double::isFinite))
                .map(Range::of)
                .reduce(Range::union)
                .orElse(new Range(0, 1));
    }
}
