package org.drexplorer.figure.tuning.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;

/** The one scale of the sliders of Na and Nb: even up to 0.8, and stretched near 1, where Nb does its work. */
public final class WeightScale {
    private static final double[] STOPS = {0, 0.2, 0.4, 0.6, 0.8, 0.95, 0.99, 0.999};
    private static final double[] PLACES =
            IntStream.range(0, STOPS.length).asDoubleStream().toArray();
    private static final UnivariateFunction FORWARD = new LinearInterpolator().interpolate(STOPS, PLACES);
    private static final UnivariateFunction BACK = new LinearInterpolator().interpolate(PLACES, STOPS);

    /** The places run from 0 to this. */
    public static final int END = STOPS.length - 1;

    private WeightScale() {}

    public static double place(double weight) {
        return FORWARD.value(Math.min(STOPS[END], weight));
    }

    static double weight(double place) {
        return BACK.value(new Range(0, END).clamp(place));
    }

    /** The round value that a hand means by a place. It is never 0, at which Eq. 4 refuses nearly every later stage. */
    public static double picked(double place) {
        double weight = weight(place);
        return Math.max(0.01, weight < 0.97 ? Math.rint(100 * weight) / 100 : Math.rint(1000 * weight) / 1000);
    }

    /** An axis of places, labelled with their weights. Its title is left to the plot, so that the pointer does not read places. */
    static Axis axis() {
        return Axis.named(
                        "",
                        Arrays.stream(STOPS)
                                .mapToObj(stop -> Numbers.pretty(stop, 3))
                                .toList())
                .over(new Range(0, END));
    }
}
