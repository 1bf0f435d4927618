package org.drexplorer.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;

/** The ticks of an axis: round values, as many as fit without their labels touching, and the title that goes with them. */
record Ticks(List<Tick> marks, String title) {
    record Tick(double fraction, String label) {}

    static Ticks of(Axis axis, double length, boolean horizontal, double em) {
        if (!axis.names().isEmpty())
            return new Ticks(
                    IntStream.range(0, axis.names().size())
                            .mapToObj(
                                    k -> new Tick(axis.fraction(k), axis.names().get(k)))
                            .toList(),
                    axis.title());
        for (int wanted = (int) Math.max(3, Math.min(12, length / ((horizontal ? 4 : 2.4) * em))); ; wanted--) {
            Ticks ticks = switch (axis.scale()) {
                case LINEAR, COUNT -> even(axis, wanted);
                case LOG -> axis.range().max() < 5 * axis.range().min() ? even(axis, wanted) : decades(axis, wanted);
                case LOGIT -> nines(axis, length, horizontal, em);
            };
            if (ticks.fit(length, horizontal, em)) return ticks;
            if (wanted == 1) return new Ticks(ticks.marks.subList(0, 1), ticks.title);
        }
    }

    double widest(double em) {
        return marks.stream()
                .mapToDouble(tick -> Text.small(tick.label()).width(em))
                .max()
                .orElse(0);
    }

    private boolean fit(double length, boolean horizontal, double em) {
        for (int i = 1; i < marks.size(); i++) {
            Tick a = marks.get(i - 1);
            Tick b = marks.get(i);
            double need = horizontal
                    ? (Text.small(a.label()).width(em) + Text.small(b.label()).width(em)) / 2 + 0.55 * em
                    : 1.15 * em;
            if ((b.fraction() - a.fraction()) * length < need) return false;
        }
        return true;
    }

    private static Ticks even(Axis axis, int wanted) {
        double low = axis.range().min() - axis.origin();
        double high = axis.range().max() - axis.origin();
        double rough = Math.max((high - low) / (wanted + 0.5), axis.scale() == Scale.COUNT ? 1 : Double.MIN_NORMAL);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal unit = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
        int magnitude = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
        int factor = axis.scale() != Scale.COUNT && (magnitude < -3 || magnitude > 5) ? magnitude : 0;
        List<Tick> marks = new ArrayList<>();
        // A count's axis may reach below zero to make room for a mark, but there is nothing to count there.
        double lowest = axis.scale() == Scale.COUNT && high > 0 ? Math.max(0, low) : low;
        long first = (long) Math.ceil(lowest / unit.doubleValue() - 1e-9);
        for (long k = first; k * unit.doubleValue() <= high + 1e-9 * (high - low) && k < first + 30; k++) {
            BigDecimal value = unit.multiply(BigDecimal.valueOf(k));
            String label = axis.scale() == Scale.COUNT
                    ? count(value, unit.doubleValue())
                    : value.scaleByPowerOfTen(-factor)
                            .setScale(Math.max(0, unit.stripTrailingZeros().scale() + factor), RoundingMode.HALF_EVEN)
                            .toPlainString();
            marks.add(new Tick(axis.fraction(value.doubleValue() + axis.origin()), label.replace('-', '−')));
        }
        return new Ticks(marks, factor == 0 ? axis.title() : axis.title() + " / " + Numbers.power(factor));
    }

    private static String count(BigDecimal value, double unit) {
        int shift = value.signum() == 0 ? 0 : unit >= 5e5 ? 6 : unit >= 1e3 ? 3 : 0;
        return value.movePointLeft(shift).stripTrailingZeros().toPlainString()
                + (shift == 6 ? "M" : shift == 3 ? "k" : "");
    }

    private static Ticks decades(Axis axis, int wanted) {
        int low = (int) Math.floor(Math.log10(axis.range().min()));
        int high = (int) Math.ceil(Math.log10(axis.range().max()));
        double span = Math.log10(axis.range().max() / axis.range().min());
        int stride = (int) Math.max(1, Math.ceil(span / (wanted + 1)));
        double[] leading = 3 * span <= wanted
                ? new double[] {1, 2, 5}
                : 2 * span <= wanted + 1 ? new double[] {1, 3} : new double[] {1};
        List<Tick> marks = new ArrayList<>();
        for (int exponent = Math.floorDiv(low, stride) * stride; exponent <= high; exponent += stride) {
            for (double digit : leading) {
                double value = digit * Math.pow(10, exponent);
                String label = digit == 1 && (exponent < -3 || exponent > 3)
                        ? Numbers.power(exponent)
                        : Numbers.pretty(value, 1);
                if (Math.abs(axis.fraction(value) - 0.5) < 0.5 + 1e-9) marks.add(new Tick(axis.fraction(value), label));
            }
        }
        return new Ticks(marks, axis.title());
    }

    /** Takes each candidate, the roundest first, if there is still room for it. */
    private static Ticks nines(Axis axis, double length, boolean horizontal, double em) {
        Ticks taken = new Ticks(List.of(), axis.title());
        for (double value :
                new double[] {0.5, 0.99, 0.01, 0.9999, 1e-4, 0.999999, 1e-6, 0.9, 0.1, 0.999, 0.001, 0.99999, 1e-5}) {
            if (Math.abs(axis.fraction(value) - 0.5) > 0.5 + 1e-6) continue;
            Tick tick = new Tick(axis.fraction(value), Numbers.pretty(value, 6));
            Ticks more = new Ticks(
                    Stream.concat(taken.marks.stream(), Stream.of(tick))
                            .sorted(Comparator.comparingDouble(Tick::fraction))
                            .toList(),
                    axis.title());
            if (more.fit(length, horizontal, em)) taken = more;
        }
        return taken.marks.size() > 1 || length < 6 * em ? taken : thinned(even(axis, 4), length, horizontal, em);
    }

    private static Ticks thinned(Ticks ticks, double length, boolean horizontal, double em) {
        return ticks.fit(length, horizontal, em) ? ticks : new Ticks(ticks.marks.subList(0, 1), ticks.title);
    }
}
