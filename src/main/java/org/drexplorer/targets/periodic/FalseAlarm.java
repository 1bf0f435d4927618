package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.drexplorer.common.Range;

/**
 * The chance that white noise gives a peak as high somewhere in a range, by Baluev's bound for one harmonic (MNRAS 385,
 * 1279) and for several (MNRAS 395, 1541). Strong aliasing makes it too large, never too small.
 */
final class FalseAlarm {
    private FalseAlarm() {}

    static double probability(Series series, int harmonics, double power, Range range) {
        if (power <= 0) return 1;
        if (power >= 1) return 0;
        double without = series.freedom();
        double with = without - 2 * harmonics;
        double[] times = series.times();
        double mean = IntStream.range(0, times.length)
                .mapToDouble(n -> series.weights()[n] * times[n])
                .sum();
        double[] centred = Arrays.stream(times).map(time -> time - mean).toArray();
        double bandwidth = range.width() * Math.sqrt(4 * Math.PI * series.product(centred, centred));
        double crossings = bandwidth
                * shape(harmonics)
                * Math.exp(Gamma.logGamma(without / 2)
                        - Gamma.logGamma((with + 1) / 2)
                        + (harmonics - 0.5) * Math.log(power)
                        + (with - 1) / 2 * Math.log1p(-power));
        double single = Beta.regularizedBeta(1 - power, with / 2, harmonics);
        return -Math.expm1(Math.log1p(-single) - crossings);
    }

    /** Baluev's α: 1, 1.556, 1.062 and so on. */
    private static double shape(int n) {
        double sum = 0;
        double factor = 1;
        for (int k = 1; k <= n; k++) {
            sum += Math.pow(-1, n - k)
                    * Math.pow(k, 2 * n + 1)
                    / (CombinatoricsUtils.factorialDouble(n + k) * CombinatoricsUtils.factorialDouble(n - k));
            factor *= 2.0 / (2 * k - 1);
        }
        return factor * sum;
    }
}
