package org.drexplorer.targets.lisa;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SignalPanel;

/** Fig. 9: channel A of the data and of a signal, in time and in frequency. */
final class LisaSignal {
    private LisaSignal() {}

    static List<SignalPanel> panels(LisaModel model, double[] point) {
        Band band = model.band();
        Spectrum data = model.data();
        int samples = band.samples();
        int from = Math.max(0, band.carrier() - samples / 2 - data.firstBin());
        int to = Math.min(data.size(), band.carrier() + samples / 2 - data.firstBin());
        Spectrum signal =
                new PlainWaveform(Math.max(512, samples)).spectrum(Source.at(point), data.firstBin(), data.size());
        double[] frequencies = IntStream.range(from, to)
                .mapToDouble(m -> data.hertz(m) * Lisa.YEAR)
                .toArray();
        Function<Spectrum, SignalPanel.Series> size = spectrum -> new SignalPanel.Series(
                frequencies,
                IntStream.range(from, to)
                        .mapToDouble(m -> Math.hypot(spectrum.parts()[0][m], spectrum.parts()[1][m]))
                        .toArray());
        return List.of(
                new SignalPanel(
                        "In time, with the carrier taken out",
                        new Quantity("time", "yr", "Time since the observation began"),
                        new Quantity(
                                "Re A",
                                "",
                                "Channel A, a fractional frequency shift, shifted down by the carrier frequency"),
                        inTime(band.slow()[0]),
                        true,
                        inTime(signal.slowSamples(band.carrier(), 4 * samples)[0])),
                new SignalPanel(
                        "In frequency",
                        model.variables().get(LisaModel.FREQUENCY).quantity(),
                        new Quantity("|A|", "s", "Size of channel A's Fourier transform"),
                        size.apply(data),
                        false,
                        size.apply(signal)));
    }

    private static SignalPanel.Series inTime(double[] slow) {
        double scale = 2 * Math.sqrt(slow.length) / Lisa.DURATION;
        return new SignalPanel.Series(
                IntStream.range(0, slow.length)
                        .mapToDouble(n -> (n + 0.5) / slow.length * Lisa.DURATION / Lisa.YEAR)
                        .toArray(),
                Arrays.stream(slow).map(value -> scale * value).toArray());
    }
}
