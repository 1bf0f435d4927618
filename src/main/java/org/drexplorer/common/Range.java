package org.drexplorer.common;

import java.util.stream.IntStream;

/** A closed interval. */
public record Range(double min, double max) {
    public static Range around(double centre, double halfWidth) {
        return new Range(centre - halfWidth, centre + halfWidth);
    }

    /** The smallest range that holds the finite values, or [0, 1] if there are none. */
    public static Range of(double... values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return low <= high ? new Range(low, high) : new Range(0, 1);
    }

    public double width() {
        return max - min;
    }

    public double at(double fraction) {
        return min + fraction * width();
    }

    public double fraction(double value) {
        return (value - min) / width();
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    public Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** The part of {@code other} that lies in this range, or this range if there is none. */
    public Range limit(Range other) {
        Range common = new Range(clamp(other.min), clamp(other.max));
        return common.width() > 0 ? common : this;
    }

    /** Wider by a share of its width on each side. A single point gets some width too. */
    public Range padded(double share) {
        double margin = width() > 0 ? share * width() : min == 0 ? 1 : 1e-3 * Math.abs(min);
        return new Range(min - margin, max + margin);
    }

    /** Evenly spaced values, both ends among them. */
    public double[] grid(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> i == count - 1 ? max : at(i / (count - 1.0)))
                .toArray();
    }
}
