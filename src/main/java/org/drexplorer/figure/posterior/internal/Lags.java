package org.drexplorer.figure.posterior.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How much of an autocorrelation is worth drawing. */
public final class Lags {
    private static final double SMALL = 0.05;

    private Lags() {}

    /** The first lag at which it has all but died away. */
    public static int untilSmall(double[] rho) {
        return IntStream.range(0, rho.length)
                .filter(lag -> rho[lag] < SMALL)
                .findFirst()
                .orElse(rho.length);
    }

    public static double[] upTo(double[] rho, double lag) {
        return Arrays.copyOf(rho, (int) Math.min(rho.length, Math.max(10, lag) + 2));
    }
}
