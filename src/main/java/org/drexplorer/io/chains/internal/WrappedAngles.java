package org.drexplorer.io.chains.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.common.Spelling;
import org.drexplorer.diagnostics.internal.Resampling;
import org.drexplorer.mcmc.Parameter;

/**
 * Finds the columns that are angles, and moves their values to within half a period of their mean on the circle. The user can name
 * them, and so can a {@code .ranges} file. Otherwise they are guessed from where the values lie.
 */
final class WrappedAngles {
    private static final int FEWEST_DRAWS = 100;
    private static final Pattern POLAR = Pattern.compile(
            "(?i)(.*[-_. ])?(theta_?jn|inc|incl\\w*|iota|tilt\\w*|colat\\w*|zenith|polar\\w*(?<!ation))([-_. ].*)?");
    private static final Pattern WISH = Pattern.compile("\\s*(.+?)\\s*(?:=([^=:]+):([^=:]+))?");

    private record Circle(String name, Range range) {
        /** An inclination or a colatitude has such a range too, and does not wrap. */
        boolean isHalfATurn() {
            return range.max() == range.width() && (range.max() == Math.PI || range.max() == 180);
        }
    }

    private static final List<Circle> CIRCLES = List.of(
            new Circle("π", new Range(0, Math.PI)),
            new Circle("2π", new Range(0, 2 * Math.PI)),
            new Circle("±π", new Range(-Math.PI, Math.PI)),
            new Circle("360", new Range(0, 360)),
            new Circle("±180", new Range(-180, 180)));

    /** The columns that are known to wrap, each with its range and how that is known. */
    private final Map<String, Circle> known = new HashMap<>();

    private final boolean guesses;

    /** For the columns of this file, and the user's wish as {@link ReadAs#angles} has it. */
    WrappedAngles(ChainFile file, ChainCompanions companions, String wish) {
        guesses = wish.isEmpty();
        if (guesses) {
            companions
                    .rangesFor(file.path())
                    .ifPresent(ranges -> ChainCompanions.periodic(ranges)
                            .forEach(
                                    (name, range) -> known.put(name, new Circle("by " + ranges.getFileName(), range))));
        } else if (!wish.equals(ReadAs.NONE)) {
            for (String item : wish.split(",", -1)) take(file, item);
        }
    }

    private void take(ChainFile file, String item) {
        Matcher parts = WISH.matcher(item);
        String name = parts.matches() ? parts.group(1) : item;
        double[] values = file.layout().columns().get(name);
        if (values == null)
            throw new BadInput(
                    file.path().toString(),
                    "has no column '" + name + "' to take as an angle" + Spelling.suggest(name, file.names()));
        if (parts.group(2) == null)
            throw new BadInput(
                    "the angle '" + name + "' needs its range, as in " + name + "=0:2pi or " + name + "=-180:180");
        Range range = new Range(limit(parts.group(2)), limit(parts.group(3)));
        if (!(range.width() > 0 && Double.isFinite(range.width())))
            throw new BadInput(
                    "the range of the angle '" + name + "' must be two rising numbers, as in 0:2pi or -180:180");
        known.put(name, new Circle("as you chose", range));
    }

    /** A number, or a multiple of pi; NaN for anything else. */
    private static double limit(String text) {
        String number = text.strip().replaceFirst("(?i)\\*?(pi|π)$", "");
        double factor = number.length() < text.strip().length() ? Math.PI : 1;
        return factor
                * Numbers.typed(factor > 1 && number.matches("[-−]?") ? number + "1" : number)
                        .orElse(Double.NaN);
    }

    /** Unwraps a column in place if it is an angle, and says what was done or assumed. */
    Optional<String> unwrap(String name, double[][] chains, List<double[]> weights) {
        Circle circle = known.get(name);
        if (circle == null) return guesses ? guess(name, chains, weights) : Optional.empty();
        double[] all = pooled(Arrays.asList(chains));
        if (!Arrays.stream(all).allMatch(Double::isFinite)) return Optional.empty();
        apply(nearMean(circle.range, all, pooled(weights)), chains);
        return Optional.of("'" + name + "' is periodic from " + Numbers.pretty(circle.range.min(), 4) + " to "
                + Numbers.pretty(circle.range.max(), 4) + ", " + circle.name
                + ", so its values are shifted by whole turns to lie around their circular mean");
    }

    /** An angle must come within 0.5% of both ends of a usual range without passing them, and be far narrower on the circle than on the line. */
    static Optional<String> guess(String name, double[][] chains, List<double[]> chainWeights) {
        double[] all = pooled(Arrays.asList(chains));
        if (all.length < FEWEST_DRAWS || !Arrays.stream(all).allMatch(Double::isFinite)) return Optional.empty();
        Range seen = Range.of(all);
        for (Circle circle : CIRCLES) {
            double low = circle.range.fraction(seen.min());
            double high = 1 - circle.range.fraction(seen.max());
            if (Math.min(low, high) < -1e-5 || Math.max(low, high) > 0.005) continue;
            double[] weights = pooled(chainWeights);
            DoubleUnaryOperator near = nearMean(circle.range, all, weights);
            if (variance(Arrays.stream(all).map(near).toArray(), weights) > 0.5 * variance(all, weights)) continue;
            if (circle.isHalfATurn()
                    && (POLAR.matcher(name).matches() || vanishesAtTheEnds(circle.range, all, weights)))
                return Optional.of("'" + name + "' has peaks near both 0 and " + circle.name
                        + ". It is taken for an inclination, which does not wrap, so its mean lies between them. If it wraps, give --angles "
                        + name + "=0:pi");
            apply(near, chains);
            return Optional.of(
                    "'" + name + "' looks like an angle that wraps around at " + circle.name
                            + ", so its values are shifted by whole turns to lie around their circular mean. If it does not wrap, give --angles none");
        }
        return Optional.empty();
    }

    /**
     * Whether the density falls to zero at the ends, as the sine prior of a polar angle makes it. The fifth of the weight that is nearest to
     * them then lies on average two thirds of the way out, and otherwise half.
     */
    private static boolean vanishesAtTheEnds(Range range, double[] values, double[] weights) {
        double[] distances = Arrays.stream(Resampling.picks(weights, StatUtils.sum(weights) / weights.length))
                .mapToDouble(row -> Math.min(values[row] - range.min(), range.max() - values[row]))
                .sorted()
                .toArray();
        int nearest = Math.max(30, distances.length / 5);
        return StatUtils.mean(distances, 0, nearest) > 0.58 * distances[nearest];
    }

    private static DoubleUnaryOperator nearMean(Range range, double[] values, double[] weights) {
        double toAngle = 2 * Math.PI / range.width();
        double sines = 0;
        double cosines = 0;
        for (int row = 0; row < values.length; row++) {
            sines += weights[row] * Math.sin(values[row] * toAngle);
            cosines += weights[row] * Math.cos(values[row] * toAngle);
        }
        double centre =
                new Parameter("angle", range.min(), range.max(), true).wrap(Math.atan2(sines, cosines) / toAngle);
        return x -> centre + Math.IEEEremainder(x - centre, range.width());
    }

    private static double variance(double[] values, double[] weights) {
        return new Variance(false).evaluate(values, weights);
    }

    private static void apply(DoubleUnaryOperator shift, double[][] chains) {
        for (double[] chain : chains) Arrays.setAll(chain, n -> shift.applyAsDouble(chain[n]));
    }

    private static double[] pooled(List<double[]> chains) {
        return chains.stream().flatMapToDouble(Arrays::stream).toArray();
    }
}
