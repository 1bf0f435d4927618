package org.drexplorer.figure.posterior;

import java.util.Arrays;
import org.drexplorer.common.Range;
import org.drexplorer.study.Histogram;

/** How the draws of one column are spread: their quantiles, and the range and the bins that show them. */
final class Spread {
    /** At most this share of the draws is left out on each side, so that a pair's 95% region is always in view. */
    private static final double TAIL = 0.01;

    /** The share of the draws that makes a far cluster a mode, which stays in view. */
    private static final double SMALLEST_MODE = 0.003;

    private static final int MOST_WHOLE_BINS = 200;
    private static final int FEW_WHOLE_BINS = 12;

    private final double[] values;
    private final double[] sorted;
    private final boolean whole;
    private final Range range;
    private final int bins;

    Spread(double[] values) {
        this.values = values;
        sorted = values.clone();
        Arrays.sort(sorted);
        whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value) && Math.abs(value) < 1e12);
        Range bulk = bulk();
        if (whole) {
            double first = Math.ceil(bulk.min());
            double count = Math.floor(bulk.max()) - first + 1;
            double width = Math.ceil(count / MOST_WHOLE_BINS);
            int spare = count > FEW_WHOLE_BINS ? 1 : 0;
            bins = (int) Math.ceil(count / width) + 2 * spare;
            range = new Range(first - 0.5 - spare * width, first - 0.5 + (bins - spare) * width);
        } else {
            // The margin is a whole number of bins, so that a density that ends at a bound keeps its edge.
            int inner = Histogram.binsFor(values, bulk.padded(0));
            int spare = (int) Math.ceil(0.06 * inner);
            bins = inner + 2 * spare;
            range = bulk.padded((spare + 1e-6) / inner);
        }
    }

    /** All the draws, apart from a thin far tail. Draws that lie close together, for their distance, are no tail. */
    private Range bulk() {
        double median = quantile(0.5);
        double tail = Math.max(TAIL, Math.min(0.02, 1.0 / (sorted.length - 1)));
        Range kept = new Range(quantile(tail), quantile(1 - tail));
        double share = Math.max(SMALLEST_MODE, 10.0 / sorted.length);
        for (double level = 0.0005; level < TAIL && share < 0.5; level += 0.0005) {
            for (Range cluster : new Range[] {
                Range.of(quantile(level), quantile(level + share)),
                Range.of(quantile(1 - level - share), quantile(1 - level))
            }) {
                if (cluster.width() < 0.12 * Math.abs(cluster.at(0.5) - median)) kept = kept.union(cluster);
            }
        }
        Range all = Range.of(sorted);
        return kept.width() > 0 ? all.limit(kept.padded(0.15)) : all;
    }

    /** Interpolated between the draws, as in the summary table. */
    double quantile(double level) {
        double place = level * (sorted.length - 1);
        int below = (int) Math.min(sorted.length - 2, place);
        return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }

    double[] values() {
        return values;
    }

    Range range() {
        return range;
    }

    boolean isWhole() {
        return whole;
    }

    int bins() {
        return bins;
    }

    /** The cells along this column in the density of a pair. A few whole numbers get an island each. */
    int cells() {
        if (whole) return bins <= FEW_WHOLE_BINS ? 5 * bins : bins;
        return Math.max(24, bins / 2);
    }

    Histogram histogram() {
        return Histogram.of(values, range, bins);
    }

    boolean isBlurred() {
        return !whole && Histogram.blurs(values, range, bins);
    }

    long outside() {
        return Arrays.stream(values).filter(value -> !range.contains(value)).count();
    }
}
