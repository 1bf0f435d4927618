package org.drexplorer.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Profile;

/**
 * A target's values on a grid over one or two of its variables, with the others held at {@code through}.
 *
 * @param y the second variable, or −1 for a curve
 * @param values by row (y) and column (x), at the centres of the cells
 * @param maximised whether they are the model's {@link Profile}, and not its log density
 */
public record Slice(int x, int y, Range xRange, Range yRange, double[][] values, double[] through, boolean maximised) {
    public static Slice curve(Model model, double[] through, boolean maximised, int x, Range range, int points) {
        return of(model, through, maximised, x, range, points, -1, new Range(0, 1), 1);
    }

    public static Slice map(
            Model model, double[] through, boolean maximised, int x, Range xRange, int y, Range yRange, int side) {
        return of(model, through, maximised, x, xRange, side, y, yRange, side);
    }

    private static Slice of(
            Model model,
            double[] through,
            boolean maximised,
            int x,
            Range xRange,
            int columns,
            int y,
            Range yRange,
            int rows) {
        Optional<Profile> profile = maximised ? model.newProfile() : Optional.empty();
        LogDensity density = profile.isPresent() ? profile.get()::value : model.newDensity();
        // A NaN is the sampler's to report, if it ever goes there; in a picture it is a blank.
        Target target = model.newTarget(point -> {
            double value = density.at(point);
            return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
        });
        double[][] values = new double[rows][columns];
        double[] point = through.clone();
        for (int row = 0; row < rows; row++) {
            if (y >= 0) point[y] = yRange.at((row + 0.5) / rows);
            for (int column = 0; column < columns; column++) {
                Progress.checkCancelled();
                point[x] = xRange.at((column + 0.5) / columns);
                values[row][column] = target.logDensity(point);
            }
        }
        return new Slice(x, y, xRange, yRange, values, through, profile.isPresent());
    }

    public Slice lowered(double by) {
        double[][] lower = Arrays.stream(values)
                .map(row -> Arrays.stream(row).map(value -> value - by).toArray())
                .toArray(double[][]::new);
        return new Slice(x, y, xRange, yRange, lower, through, maximised);
    }

    public double[] xs() {
        return IntStream.range(0, values[0].length)
                .mapToDouble(column -> xRange.at((column + 0.5) / values[0].length))
                .toArray();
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
