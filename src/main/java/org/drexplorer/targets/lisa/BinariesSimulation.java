package org.drexplorer.targets.lisa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.MathUtils;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Slots;

/**
 * Simulated data: several binaries in instrument noise.
 *
 * @param injected the frequency, colatitude and longitude of each
 * @param centre the middle of the listed frequencies, in 1/yr
 */
record BinariesSimulation(Spectrum data, List<double[]> injected, double centre) {
    static final String SOURCES = "target.sources.";
    static final String INJECTED = "target.injected";
    static final String NOISE_SEED = "target.noise_seed";

    private static final int BINS = 256;
    /** The listed frequencies must lie this close to their middle, in 1/yr, to stay within the default range. */
    private static final double MOST_OFFSET = 11;

    static BinariesSimulation read(SettingsReader settings) {
        Range angle = new Range(-10, 10);
        Range polar = new Range(0, Math.PI);
        double[] snr = list(settings, "snr", new Range(0.01, 1000), 15, 12, 9);
        double[][] columns = {
            list(settings, "frequency", new Range(5000, 780_000), 94_668.6, 94_670.7, 94_684.4),
            snr,
            list(settings, "colatitude", polar, 0.9, 2.1, 0.7),
            list(settings, "longitude", angle, 4.4, 4.8, 1.7),
            list(settings, "polarisation", angle, 0.9, 0.3, 1.3),
            list(settings, "inclination", polar, 2.0, 0.8, 1.2),
            list(settings, "phase", angle, 5.7, 2.1, 0.5)
        };
        if (Arrays.stream(columns).anyMatch(column -> column.length != snr.length))
            throw new BadInput(
                    "target.sources",
                    "frequency, snr, colatitude, longitude, polarisation, inclination and phase each need one number for every binary");
        Range frequencies = Range.of(columns[0]);
        if (frequencies.width() > 2 * MOST_OFFSET)
            throw settings.error(SOURCES + "frequency", "the binaries must lie within 22 cycles a year of each other");
        settings.describe(INJECTED, "How many of the listed binaries are in the data; 0 leaves noise alone");
        int count = (int) settings.integer(INJECTED, snr.length, 0, snr.length);
        settings.describe(NOISE_SEED, "Picks the noise that is added to the signals");
        long seed = settings.integer(NOISE_SEED, 1, Long.MIN_VALUE, Long.MAX_VALUE);

        double centre = frequencies.at(0.5);
        int firstBin = (int) Math.round(Lisa.bins(centre)) - BINS / 2;
        double[][] sum = new double[4][BINS];
        List<double[]> injected = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int which = k;
            double[] p =
                    Arrays.stream(columns).mapToDouble(column -> column[which]).toArray();
            p[LisaModel.AMPLITUDE] = 1;
            Spectrum unit = PlainWaveform.of(Source.at(p), firstBin, BINS);
            double amplitude = snr[k] / Math.sqrt(unit.inner(unit));
            for (int row = 0; row < 4; row++)
                sum[row] = MathArrays.ebeAdd(sum[row], MathArrays.scale(amplitude, unit.parts()[row]));
            injected.add(new double[] {
                p[LisaModel.FREQUENCY],
                p[LisaModel.COLATITUDE],
                MathUtils.normalizeAngle(p[LisaModel.LONGITUDE], Math.PI)
            });
        }
        return new BinariesSimulation(
                new Spectrum(firstBin, sum).withNoise(Streams.of(~seed, 0)), List.copyOf(injected), centre);
    }

    private static double[] list(SettingsReader settings, String name, Range limits, double... usual) {
        String key = SOURCES + name;
        double[] values = settings.has(key) ? settings.numbers(key) : usual;
        if (values.length < 1
                || values.length > Slots.MOST
                || !Arrays.stream(values).allMatch(limits::contains))
            throw settings.error(
                    key,
                    "must be 1 to " + Slots.MOST + " numbers from " + Numbers.plain(limits.min(), 6) + " to "
                            + Numbers.plain(limits.max(), 6));
        settings.use(key, Arrays.stream(values).boxed().toList());
        return values;
    }
}
