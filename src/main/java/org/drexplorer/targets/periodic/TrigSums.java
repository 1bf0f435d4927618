package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.drexplorer.common.Progress;

/**
 * Σ a exp(2πi f t) on a block of evenly spaced frequencies, by Press and Rybicki's method: each term is spread over a
 * few points of an even grid with Lagrange weights, and one FFT does the rest. Good to about 10⁻⁴ of Σ |a|.
 */
final class TrigSums {
    private static final int ORDER = 8;
    /** Π (j − m) over m ≠ j. */
    private static final double[] DENOMINATORS = IntStream.range(0, ORDER)
            .mapToDouble(j -> IntStream.range(0, ORDER)
                    .filter(m -> m != j)
                    .mapToDouble(m -> j - m)
                    .reduce(1, (a, b) -> a * b))
            .toArray();

    private final double[] parts;

    /** The frequencies are first, first + spacing, and so on: {@code count} of them, which must be a power of two. */
    TrigSums(double[] times, IntToDoubleFunction amplitude, double first, double spacing, int count) {

        int size = 4 * count;
        double[][] grid = new double[2][size];
        double middle = first + spacing * count / 2;
        for (int n = 0; n < times.length; n++) {
            double a = amplitude.applyAsDouble(n);
            if (a == 0) continue;
            double angle = 2 * Math.PI * fraction(middle * times[n]);
            double position = fraction(spacing * times[n]) * size + 1e-9;
            int from = (int) position - ORDER / 2 + 1;
            double product = a;
            for (int j = 0; j < ORDER; j++) product *= position - from - j;
            double re = Math.cos(angle);
            double im = Math.sin(angle);
            for (int j = 0; j < ORDER; j++) {
                double distance = position - from - j;
                double share = distance == 0 ? a : product / distance / DENOMINATORS[j];
                grid[0][(from + j) & (size - 1)] += share * re;
                grid[1][(from + j) & (size - 1)] += share * im;
            }
        }
        Progress.checkCancelled();
        FastFourierTransformer.transformInPlace(grid, DftNormalization.STANDARD, TransformType.FORWARD);
        parts = new double[2 * count];
        Arrays.setAll(parts, i -> grid[i % 2][(count / 2 - i / 2) & (size - 1)]);
    }

    private static double fraction(double turns) {
        return turns - Math.floor(turns);
    }

    double re(int k) {
        return parts[2 * k];
    }

    double im(int k) {
        return parts[2 * k + 1];
    }
}
