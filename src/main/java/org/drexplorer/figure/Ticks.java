package org.drexplorer.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;

/** The ticks of an axis: round values, as many as fit without their labels touching, and the title that goes with them. */
record Ticks(List<Tick> marks, String title) {
    record Tick(double fraction, String label) {}

    private static final double[] NINES = {
        0.5, 0.99, 0.01, 0.9999, 1e-4, 0.999999, 1e-6, 0.9, 0.1, 0.999, 0.001, 0.99999, 1e-5
    };

    /** At least two of them have labels, wherever two labels fit. */
    static Ticks of(Axis axis, LabelSpace space) {
        if (!axis.names().isEmpty())
            return new Ticks(
                            IntStream.range(0, axis.names().size())
                                    .mapToObj(k -> new Tick(
                                            axis.fraction(k), axis.names().get(k)))
                                    .toList(),
                            axis.title())
                    .within(space);
        Ticks usual = axis.scale() == Scale.LOGIT ? nines(axis, space) : usual(axis, space);
        if (usual.labelled() >= 2) return usual;
        List<Ticks> finer = new ArrayList<>();
        if (axis.scale() == Scale.LOGIT) finer.add(new Ticks(everyNine(axis), axis.title()));
        for (int wanted : new int[] {4, 6, 12, 25}) finer.add(round(axis, wanted));
        finer.add(even(axis, 12));
        for (Ticks ticks : finer) {
            Optional<Ticks> found = ticks.fit(space) && ticks.within(space).labelled() >= 2
                    ? Optional.of(ticks.within(space))
                    : ticks.pair(space);
            if (found.isPresent()) return found.get();
        }
        return usual;
    }

    private static Ticks usual(Axis axis, LabelSpace space) {
        for (int wanted = space.usualTicks(); ; wanted--) {
            Ticks ticks = round(axis, wanted);
            if (ticks.fit(space)) return ticks.within(space);
            if (wanted == 1) return new Ticks(ticks.marks.subList(0, 1), ticks.title).within(space);
        }
    }

    private static Ticks round(Axis axis, int wanted) {
        return axis.scale() == Scale.LOG
                        && axis.range().max() >= 5 * axis.range().min()
                ? decades(axis, wanted)
                : even(axis, wanted);
    }

    /** The two that fit and stand nearest to a fifth of the way from each end. */
    private Optional<Ticks> pair(LabelSpace space) {
        List<Tick> inside = marks.stream().filter(space::holds).toList();
        return inside.stream()
                .flatMap(low -> inside.stream()
                        .filter(high -> space.separates(low, high))
                        .map(high -> List.of(low, high)))
                .min(Comparator.comparingDouble(two ->
                        Math.hypot(two.get(0).fraction() - 0.2, two.get(1).fraction() - 0.8)))
                .map(two -> new Ticks(two, title));
    }

    /** Without the labels that would reach too far beyond the ends. */
    private Ticks within(LabelSpace space) {
        return new Ticks(
                marks.stream()
                        .map(tick -> space.holds(tick) ? tick : new Tick(tick.fraction(), ""))
                        .toList(),
                title);
    }

    List<Tick> bare() {
        return marks.stream().map(tick -> new Tick(tick.fraction(), "")).toList();
    }

    long labelled() {
        return marks.stream().filter(tick -> !tick.label().isEmpty()).count();
    }

    double widest(double em) {
        return marks.stream()
                .mapToDouble(tick -> Text.small(tick.label()).width(em))
                .max()
                .orElse(0);
    }

    private boolean fit(LabelSpace space) {
        return IntStream.range(1, marks.size()).allMatch(k -> space.separates(marks.get(k - 1), marks.get(k)));
    }

    private static Ticks even(Axis axis, int wanted) {
        BigDecimal offset = offset(axis);
        double origin = axis.origin() + offset.doubleValue();
        double low = axis.range().min() - origin;
        double high = axis.range().max() - origin;
        double rough = Math.max((high - low) / (wanted + 0.5), axis.scale() == Scale.COUNT ? 1 : Double.MIN_NORMAL);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal unit = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
        int magnitude = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
        int factor = axis.scale() != Scale.COUNT && (magnitude < -3 || magnitude > 5) ? magnitude : 0;
        // In a file, a long run's steps are counted in thousands.
        boolean thousands = axis.scale() == Scale.COUNT
                && Print.current().isPresent()
                && high >= 5e4
                && unit.doubleValue() >= 1e3
                && !axis.title().isEmpty();
        List<Tick> marks = new ArrayList<>();
        // An axis may reach below zero to make room for a mark, but there is no count or density there.
        double lowest =
                (axis.scale() == Scale.COUNT || axis.key().equals("density")) && high > 0 ? Math.max(0, low) : low;
        long first = (long) Math.ceil(lowest / unit.doubleValue() - 1e-9);
        for (long k = first; k * unit.doubleValue() <= high + 1e-9 * (high - low) && k < first + 30; k++) {
            BigDecimal value = unit.multiply(BigDecimal.valueOf(k));
            String label = axis.scale() == Scale.COUNT
                    ? count(value.movePointLeft(thousands ? 3 : 0), unit.doubleValue())
                    : value.scaleByPowerOfTen(-factor)
                            .setScale(Math.max(0, unit.stripTrailingZeros().scale() + factor), RoundingMode.HALF_EVEN)
                            .toPlainString();
            marks.add(new Tick(axis.fraction(value.doubleValue() + origin), label.replace('-', '−')));
        }
        String title = offset.signum() == 0 ? axis.title() : less(axis.title(), offset);
        if (factor == 0) return new Ticks(marks, thousands ? title + " / " + Numbers.power(3) : title);
        return new Ticks(marks, (offset.signum() == 0 ? title : "[" + title + "]") + " / " + Numbers.power(factor));
    }

    /** The leading digits that all labels would share, as those of GPS times do. Otherwise 0. */
    private static BigDecimal offset(Axis axis) {
        double middle = axis.range().at(0.5) - axis.origin();
        double width = axis.range().width();
        if (axis.scale() != Scale.LINEAR || !(width > 0 && Math.abs(middle) > 1e5 * width && Double.isFinite(middle)))
            return BigDecimal.ZERO;
        return BigDecimal.valueOf(middle).setScale(-1 - (int) Math.ceil(Math.log10(width)), RoundingMode.DOWN);
    }

    /** The offset stands before the unit. */
    private static String less(String title, BigDecimal offset) {
        int unit = title.endsWith(")") && title.contains(" (") ? title.lastIndexOf(" (") : title.length();
        return title.substring(0, unit)
                + (offset.signum() > 0 ? " − " : " + ")
                + Numbers.pretty(offset.abs().doubleValue(), 15)
                + title.substring(unit);
    }

    /** The window has little room, and shortens thousands. A file writes them out. */
    private static String count(BigDecimal value, double unit) {
        if (Print.current().isPresent()) return Numbers.count(value.longValue());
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
        // Once one decade needs a power of ten, all get one.
        boolean powers = leading.length == 1
                && (axis.range().min() <= 1e-4 || axis.range().max() >= 1e4);
        List<Tick> marks = new ArrayList<>();
        for (int exponent = Math.floorDiv(low, stride) * stride; exponent <= high; exponent += stride) {
            for (double digit : leading) {
                double value = digit * Math.pow(10, exponent);
                String label = powers && exponent != 0
                        ? Numbers.power(exponent)
                        : value >= 1e3 && value < 1e7 ? Numbers.count(Math.round(value)) : Numbers.pretty(value, 1);
                if (Math.abs(axis.fraction(value) - 0.5) < 0.5 + 1e-9) marks.add(new Tick(axis.fraction(value), label));
            }
        }
        return new Ticks(marks, axis.title());
    }

    /** Takes each candidate, the roundest first, if there is still room for it. */
    private static Ticks nines(Axis axis, LabelSpace space) {
        Ticks taken = new Ticks(List.of(), axis.title());
        for (Tick tick : everyNine(axis)) {
            Ticks more = new Ticks(
                    Stream.concat(taken.marks.stream(), Stream.of(tick))
                            .sorted(Comparator.comparingDouble(Tick::fraction))
                            .toList(),
                    axis.title());
            if (space.holds(tick) && more.fit(space)) taken = more;
        }
        return taken;
    }

    private static List<Tick> everyNine(Axis axis) {
        return Arrays.stream(NINES)
                .filter(value -> Math.abs(axis.fraction(value) - 0.5) <= 0.5 + 1e-6)
                .mapToObj(value -> new Tick(axis.fraction(value), nine(value)))
                .toList();
    }

    /** More than three nines or zeros are hard to count. */
    private static String nine(double value) {
        if (value < 5e-4) return Numbers.power((int) Math.rint(Math.log10(value)));
        return value > 0.9995 ? "1−" + nine(1 - value) : Numbers.pretty(value, 3);
    }
}
