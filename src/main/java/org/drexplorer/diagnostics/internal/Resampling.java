package org.drexplorer.diagnostics.internal;

import java.util.stream.IntStream;

/** Turns weighted rows into rows of equal weight, without chance and in their own order. */
public final class Resampling {
    private Resampling() {}

    /** The rows at even intervals of the running sum of the weights. */
    public static int[] picks(double[] weights, double interval) {
        IntStream.Builder picks = IntStream.builder();
        double sum = 0;
        long taken = 0;
        for (int row = 0; row < weights.length; row++) {
            sum += weights[row];
            for (; (taken + 0.5) * interval < sum; taken++) picks.add(row);
        }
        return picks.build().toArray();
    }
}
