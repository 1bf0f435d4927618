package org.drexplorer.figure;

import java.util.List;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Variable;

/**
 * One axis of a plot.
 *
 * @param key axes with the same key zoom together; an empty key does not zoom
 * @param meaning plain words, for a tooltip
 * @param origin labels give the offset from this value
 * @param downwards whether values grow from the top of a vertical axis
 * @param names labels for 0, 1, 2 and so on, in place of numbers
 */
public record Axis(
        String key,
        String title,
        String meaning,
        Range range,
        Scale scale,
        double origin,
        boolean downwards,
        List<String> names) {
    public static Axis of(String key, String title, Range range) {
        return new Axis(key, title, "", range, Scale.LINEAR, 0, false, List.of());
    }

    public static Axis of(String key, Quantity quantity, Range range) {
        return new Axis(
                key, quantity.title(), quantity.meaning(), range, Scale.LINEAR, quantity.origin(), false, List.of());
    }

    public static Axis named(String title, List<String> names) {
        return new Axis("", title, "", new Range(-0.5, names.size() - 0.5), Scale.LINEAR, 0, false, names);
    }

    public static Axis of(Variable variable, Range range) {
        return of(variable.name(), variable.quantity(), range);
    }

    public Axis over(Range other) {
        return new Axis(key, title, meaning, other, scale, origin, downwards, names);
    }

    public Axis on(Scale other) {
        return new Axis(key, title, meaning, range, other, origin, downwards, names);
    }

    public Axis meaning(String words) {
        return new Axis(key, title, words, range, scale, origin, downwards, names);
    }

    public Axis titled(String other) {
        return new Axis(key, other, meaning, range, scale, origin, downwards, names);
    }

    /** The same axis, which no zoom changes. */
    Axis fixed() {
        return new Axis("", title, meaning, range, scale, origin, downwards, names);
    }

    public Axis flipped() {
        return new Axis(key, title, meaning, range, scale, origin, true, names);
    }

    /** Where a value lies, from 0 at the axis's minimum to 1 at its maximum. */
    public double fraction(double value) {
        double low = scale.forward(range.min());
        return (scale.forward(value) - low) / (scale.forward(range.max()) - low);
    }

    public double at(double fraction) {
        double low = scale.forward(range.min());
        return scale.back(low + fraction * (scale.forward(range.max()) - low));
    }

    /** The range between two fractions, or the present one if doubles could not tell its ends apart. */
    public Range between(double from, double to) {
        Range wanted = new Range(at(from), at(to));
        double size = Math.max(Math.abs(wanted.min()), Math.abs(wanted.max()));
        boolean usable = wanted.width() > Math.max(1e-11 * size, scale == Scale.COUNT ? 1.5 : 1e-200)
                && size < 1e120
                && Double.isFinite(scale.forward(wanted.min()))
                && Double.isFinite(scale.forward(wanted.max()));
        return usable ? wanted : range;
    }

    /** A value under the pointer, with the axis's name. */
    public String describe(double value) {
        if (!names.isEmpty())
            return title + " = " + names.get((int) Math.max(0, Math.min(names.size() - 1, Math.rint(value))));
        if (scale == Scale.COUNT) return title + " = " + Numbers.count(Math.round(value));
        double pixel = Math.abs(at(fraction(value) + 0.02) - value);
        return title + " = " + Numbers.pretty(value - origin, Numbers.digitsFor(value - origin, pixel));
    }
}
