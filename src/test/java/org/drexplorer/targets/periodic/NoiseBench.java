package org.drexplorer.targets.periodic;

import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Streams;

/** How often each kind of pure noise gets a false-alarm probability below 0.01, 0.1 and 0.5, with the noise fitted and without. */
public final class NoiseBench {
    private static final int ROWS = 60;
    static final Range RANGE = new Range(0.01, 2);

    /** CLEAN has right errors. The others have jitter, and WILD outliers as well; NIGHTLY shares its jitter within 12 nights. */
    enum Kind {
        CLEAN,
        JITTER,
        WILD,
        NIGHTLY
    }

    private NoiseBench() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        for (Kind kind : Kind.values()) {
            for (boolean fitted : new boolean[] {true, false}) {
                List<Double> chances = falseAlarms(kind, count, fitted);
                System.out.println(kind + (fitted ? " fitted: " : " stated: ") + below(chances, 0.01) + " "
                        + below(chances, 0.1) + " " + below(chances, 0.5) + " of " + count);
            }
        }
        System.out.println("A signal of amplitude 20 on those nights: " + significant(Kind.NIGHTLY, count, 20));
    }

    static long significant(Kind kind, int count, double amplitude) {
        return Collections.frequency(
                Cores.map(count, k -> {
                    NoiseSearch search = new NoiseSearch(series(kind, k, amplitude), 1, false, RANGE, true, true);
                    return search.falseAlarm(search.run()).isSignificant();
                }),
                true);
    }

    static long below(List<Double> chances, double level) {
        return chances.stream().filter(chance -> chance < level).count();
    }

    static List<Double> falseAlarms(Kind kind, int count, boolean fitted) {
        return Cores.map(count, k -> {
            NoiseSearch search = new NoiseSearch(series(kind, k, 0), 1, false, RANGE, fitted, fitted);
            return search.falseAlarm(search.run()).chance();
        });
    }

    /** Errors of 1 to 3, with one in 15 near 0.15, a jitter of 0.5 to 5, and a sinusoid of frequency 0.21. */
    static Series series(Kind kind, int seed, double amplitude) {
        UniformRandomProvider random = Streams.of(26, seed);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double jitter = kind == Kind.CLEAN ? 0 : random.nextDouble(0.5, 5);
        double[] times = random.doubles(ROWS, 0, 50).sorted().toArray();
        double[] errors = new double[ROWS];
        double[] values = new double[ROWS];
        double shared = 0;
        for (int n = 0; n < ROWS; n++) {
            boolean sameNight = kind == Kind.NIGHTLY && n % 5 > 0;
            if (kind == Kind.NIGHTLY) times[n] = sameNight ? times[n - 1] + 0.02 : 0.8 * n + random.nextDouble(3);
            if (!sameNight) shared = jitter * normal.sample();
            errors[n] = random.nextInt(15) == 0 ? random.nextDouble(0.1, 0.2) : random.nextDouble(1, 3);
            values[n] = amplitude * Math.sin(2 * Math.PI * 0.21 * times[n]) + shared + errors[n] * normal.sample();
            if (kind == Kind.WILD && random.nextInt(25) == 0) values[n] += 40 * normal.sample();
        }
        return Series.of("noise", times, values, errors, new int[ROWS]);
    }
}
