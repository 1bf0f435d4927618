package org.drexplorer.tuning;

import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;

/** σ₁, σ₂ and μ as read from a target's log density along one parameter. */
public record ModeSpacing(double mainAt, double secondAt, double sigma1, double sigma2) {
    /** A second mode must rise this far, in log density, above the valley that parts it from the main one. */
    private static final double PROMINENCE = 1;
    /** A mode's width is its half-width where the log density has fallen by this: two standard deviations of a Gaussian. */
    private static final double FALL = 2;

    public double mu() {
        return Numbers.round(Math.abs(secondAt - mainAt), Math.max(3, Numbers.digitsFor(secondAt - mainAt, sigma2)));
    }

    /** Takes values on an even grid that includes both ends of the range. Empty if they have only one mode. */
    public static Optional<ModeSpacing> read(Range range, double[] values) {
        int main = IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
        int second = -1;
        for (int direction = -1; direction <= 1; direction += 2) {
            double valley = values[main];
            for (int k = main; k >= 0 && k < values.length; k += direction) {
                valley = Math.min(valley, values[k]);
                if (values[k] - valley > PROMINENCE && (second < 0 || values[k] > values[second])) second = k;
            }
        }
        if (second < 0) return Optional.empty();
        double cell = range.width() / (values.length - 1);
        return Optional.of(new ModeSpacing(
                range.min() + cell * summit(values, main),
                range.min() + cell * summit(values, second),
                Numbers.round(cell * halfWidth(values, main), 2),
                Numbers.round(cell * halfWidth(values, second), 2)));
    }

    /** The top of the parabola through a peak and its neighbours, in cells. */
    private static double summit(double[] values, int peak) {
        if (peak == 0 || peak == values.length - 1) return peak;
        double shift =
                (values[peak + 1] - values[peak - 1]) / (2 * (2 * values[peak] - values[peak - 1] - values[peak + 1]));
        return Math.abs(shift) <= 0.5 ? peak + shift : peak;
    }

    private static double halfWidth(double[] values, int peak) {
        double top = summit(values, peak);
        return IntStream.of(-1, 1)
                .filter(direction -> peak + direction >= 0 && peak + direction < values.length)
                .mapToDouble(direction -> {
                    int k = peak + direction;
                    while (k + direction >= 0
                            && k + direction < values.length
                            && values[peak] - values[k] < FALL
                            && values[k + direction] <= values[k]) k += direction;
                    double fall = values[peak] - values[k];
                    // For a parabola, the fall from the grid's peak is in proportion to this difference of squares.
                    return Double.isFinite(fall) && fall > 0
                            ? Math.sqrt((Math.pow(k - top, 2) - Math.pow(peak - top, 2)) * FALL / fall)
                            : Math.abs(k - top);
                })
                .map(width -> Math.max(width, 0.05))
                .min()
                .orElse(1);
    }
}
