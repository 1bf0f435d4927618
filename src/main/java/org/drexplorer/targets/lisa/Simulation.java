package org.drexplorer.targets.lisa;

import java.util.Arrays;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.SettingsReader;

/** Simulated data: a source of the scenario's choice in instrument noise. The defaults reconstruct MLDC 1B.1.1c. */
record Simulation(Spectrum data, double[] truth) {
    static Simulation read(SettingsReader settings) {
        Range angle = new Range(-10, 10);
        Range polar = new Range(0, Math.PI);
        double[] truth = new double[8];
        truth[LisaModel.FREQUENCY] = settings.number(
                "target.source.frequency",
                313797.57998,
                new Range(5000, 780_000),
                "Frequency of the wave, in cycles a year");
        truth[LisaModel.COLATITUDE] = settings.number(
                "target.source.colatitude", 1.745494556, polar, "Angle from the ecliptic's north pole, in radians");
        truth[LisaModel.LONGITUDE] =
                settings.number("target.source.longitude", 6.063458159, angle, "Ecliptic longitude, in radians");
        truth[LisaModel.POLARISATION] =
                settings.number("target.source.polarisation", 5.594265457, angle, "Polarisation angle, in radians");
        truth[LisaModel.INCLINATION] = settings.number(
                "target.source.inclination", 2.041562329, polar, "Tilt of the orbit to the line of sight, in radians");
        truth[LisaModel.PHASE] =
                settings.number("target.source.phase", 5.757552961, angle, "Phase at the start, in radians");
        double snr = settings.number(
                "target.snr", 15.216, new Range(0.01, 1000), "Signal-to-noise ratio, which sets the amplitude");
        settings.describe("target.noise_seed", "Picks the noise that is added to the signal");
        long seed = settings.integer("target.noise_seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);

        truth[LisaModel.AMPLITUDE] = 1;
        Spectrum unit = PlainWaveform.of(Source.at(truth));
        double amplitude = snr / Math.sqrt(unit.inner(unit));
        truth[LisaModel.AMPLITUDE] = amplitude;
        truth[LisaModel.NOISE] = Lisa.noiseVariance(Source.at(truth).centralBin());
        double[][] signal = Arrays.stream(unit.parts())
                .map(part -> Arrays.stream(part).map(v -> v * amplitude).toArray())
                .toArray(double[][]::new);
        // The complement keeps the noise apart from the chain that has the same number as its seed.
        return new Simulation(new Spectrum(unit.firstBin(), signal).withNoise(Streams.of(~seed, 0)), truth);
    }
}
