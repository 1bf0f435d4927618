package org.drexplorer.targets.lisa;

import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/**
 * The tuned likelihood beside its baseline, for benchmarks. The baseline is the plain waveform at the same number of
 * slow samples: tabulated orbits, {@code Math.sin}, an FFT for each link, and a sum over bins.
 */
public record LikelihoodPair(LogDensity tuned, LogDensity textbook, double[] point) {
    public static LikelihoodPair ofPaper() {
        LisaModel model = (LisaModel) new LisaKind().build(new SettingsReader(Settings.EMPTY), null);
        Spectrum data = model.data();
        PlainWaveform waveform = new PlainWaveform(model.band().samples());
        LogDensity textbook = p -> {
            Spectrum signal = waveform.spectrum(Source.at(p), data.firstBin(), data.size());
            double residual = 0;
            for (int part = 0; part < 4; part++) {
                for (int m = 0; m < data.size(); m++) {
                    double difference = data.parts()[part][m] - signal.parts()[part][m];
                    residual += difference * difference;
                }
            }
            return TunedLikelihood.logPosterior(p, residual, data.size());
        };
        return new LikelihoodPair(model.newDensity(), textbook, model.start());
    }
}
