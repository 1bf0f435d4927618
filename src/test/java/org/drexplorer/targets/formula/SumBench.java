package org.drexplorer.targets.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.formula.internal.Columns;

/** Prints the cost of a formula's sum over 200 rows, relative to the same loop in Java: the best of ten rounds each. */
public final class SumBench {
    private static final int ROWS = 200;
    private static final int CALLS = 50_000;

    private SumBench() {}

    public static void main(String[] args) {
        UniformRandomProvider random = Streams.of(1, 0);
        double[] t = random.doubles(ROWS, -500, 500).toArray();
        double[] y = random.doubles(ROWS, -10, 10).toArray();
        double[] s = random.doubles(ROWS, 1, 2).toArray();
        Columns columns = new Columns(
                new Table("", Map.of("t", t, "y", y, "s", s), Map.of(), new int[ROWS], List.of(), new byte[0]),
                List.of());
        compare("sum(((y - a - b * t) / s)^2)", columns, p -> {
            double sum = 0;
            for (int n = 0; n < ROWS; n++) {
                double z = (y[n] - p[0] - p[1] * t[n]) / s[n];
                sum += z * z;
            }
            return sum;
        });
        compare("sum((y - a * cos(2 * pi * t / b + c))^2 / (s^2 + c^2) + log(2 * pi * (s^2 + c^2)))", columns, p -> {
            double sum = 0;
            for (int n = 0; n < ROWS; n++) {
                double miss = y[n] - p[0] * Math.cos(2 * Math.PI * t[n] / p[1] + p[2]);
                double variance = s[n] * s[n] + p[2] * p[2];
                sum += miss * miss / variance + Math.log(2 * Math.PI * variance);
            }
            return sum;
        });
    }

    private static void compare(String formula, Columns columns, LogDensity loop) {
        double ours = nanoseconds(Parser.parse(formula, List.of("a", "b", "c"), Map.of(), columns)::at);
        double java = nanoseconds(loop);
        System.out.printf(Locale.ROOT, "%s: %.0f ns, in Java %.0f ns, %.2f times%n", formula, ours, java, ours / java);
    }

    private static double nanoseconds(LogDensity density) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 10; round++) {
            long began = System.nanoTime();
            double total = 0;
            for (int call = 0; call < CALLS; call++) total += density.at(new double[] {1e-4 * call, 17.3, 1});
            if (Double.isNaN(total)) throw new IllegalStateException("the sum is NaN");
            best = Math.min(best, (double) (System.nanoTime() - began) / CALLS);
        }
        return best;
    }
}
