package org.drexplorer.io.chains;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Parameter;

/** Finds columns that are angles whose peak lies across the end of their range. A file does not say what is periodic. */
final class WrappedAngles {
    private static final int FEWEST_DRAWS = 100;

    private record Circle(String name, Range range) {}

    private static final List<Circle> CIRCLES = List.of(
            new Circle("2π", new Range(0, 2 * Math.PI)),
            new Circle("±π", new Range(-Math.PI, Math.PI)),
            new Circle("π", new Range(0, Math.PI)),
            new Circle("360", new Range(0, 360)),
            new Circle("±180", new Range(-180, 180)));

    private WrappedAngles() {}

    /**
     * Moves the values of such a column to within half a period of their mean on the circle, in place, and says so. It must
     * come within 0.5% of both ends of its range without passing them, and be far narrower on the circle than on the line.
     */
    static Optional<String> unwrap(String name, double[][] chains) {
        double[] all = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
        if (all.length < FEWEST_DRAWS || !Arrays.stream(all).allMatch(Double::isFinite)) return Optional.empty();
        Range seen = Range.of(all);
        for (Circle circle : CIRCLES) {
            Range range = circle.range();
            double low = range.fraction(seen.min());
            double high = 1 - range.fraction(seen.max());
            if (Math.min(low, high) < -1e-5 || Math.max(low, high) > 0.005) continue;
            double toAngle = 2 * Math.PI / range.width();
            double centre = new Parameter(name, range.min(), range.max(), true)
                    .wrap(Math.atan2(
                                    Arrays.stream(all)
                                            .map(x -> Math.sin(x * toAngle))
                                            .sum(),
                                    Arrays.stream(all)
                                            .map(x -> Math.cos(x * toAngle))
                                            .sum())
                            / toAngle);
            DoubleUnaryOperator near = x -> centre + Math.IEEEremainder(x - centre, range.width());
            if (StatUtils.variance(Arrays.stream(all).map(near).toArray()) > 0.5 * StatUtils.variance(all)) continue;
            for (double[] chain : chains) Arrays.setAll(chain, n -> near.applyAsDouble(chain[n]));
            return Optional.of(
                    "'" + name + "' looks like an angle that wraps around at " + circle.name()
                            + ", so its values are shifted by whole turns to lie around their circular mean before they are summarised and drawn");
        }
        return Optional.empty();
    }
}
