package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.tuning.Advice;
import org.jspecify.annotations.Nullable;

/** {@code kind = "periodic"}. The range, the start, the small step and the jump are proposed from the data. */
public final class PeriodicKind implements TargetKind {
    private static final List<String> SIMULATED =
            List.of("target.true_frequency", "target.amplitude", "target.nights", "target.noise_seed");
    private static final double USUAL_TOP = 20;
    /** The preset's number of stages, for which Na and Nb are proposed. */
    private static final int STAGES = 10;

    @Override
    public String name() {
        return "periodic";
    }

    @Override
    public Optional<TableFormat> dataFormat() {
        return Optional.of(Series.FORMAT);
    }

    @Override
    public boolean simulates(String key) {
        return SIMULATED.contains(key);
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        OptionalDouble truth = data != null
                ? OptionalDouble.empty()
                : OptionalDouble.of(settings.number(
                        "target.true_frequency",
                        3.217,
                        new Range(0.01, 19),
                        "Frequency of the simulated signal, in cycles a day"));
        Series series = data != null ? Series.of(data) : simulate(settings, truth.orElseThrow());
        if (data != null) {
            for (String label : Series.loneInstruments(data))
                settings.warn(data.source() + ": the instrument '" + label
                        + "' has one row, which tells nothing once its offset is fitted. Is the label mistyped?");
        }
        ParameterKeys keys = new ParameterKeys(settings, "frequency");
        Parameter parameter = range(keys, series);
        Range range = new Range(parameter.min(), parameter.max());
        Periodogram periodogram = Periodogram.of(series, range);

        double lobe = 1 / series.span();
        double width = posteriorWidth(series, periodogram.best(), lobe);
        double mu = Periodogram.alias(series, Math.min(range.width(), Math.max(3, range.width() / 4)));
        // An alias's own peak can lie a fair part of its lobe away from where the window function puts it.
        double sigma = Numbers.round(Math.max(2 * width, 0.08 * lobe), 2);
        Jump jump = Advice.byLevelAcceptance(
                new Jump.Triple(sigma, sigma, Numbers.round(mu, Numbers.digitsFor(mu, sigma)), 0.5, 0.9), STAGES);
        Quantity quantity = new Quantity(
                "frequency",
                data == null ? "1/day" : "1/unit of time",
                "Cycles for each unit of the file's time; with dates, cycles a day");
        return new PeriodicModel(
                List.of(keys.variable(
                        parameter, quantity, periodogram.best(), Numbers.round(2.4 * width, 3), truth, range)),
                series,
                periodogram,
                List.of(jump));
    }

    /** From half a cycle in the whole series, up to 20 or to the mean Nyquist frequency if that is higher. */
    private static Parameter range(ParameterKeys keys, Series series) {
        double widest = Periodogram.MOST_POINTS / (Periodogram.OVERSAMPLING * series.span());
        double top = Numbers.round(Math.max(USUAL_TOP, 0.5 * series.size() / series.span()), 3);
        if (top > widest && !keys.has("max")) {
            top = Numbers.round(0.99 * widest, 3);
            keys.settings()
                    .warn("the times span " + Numbers.plain(series.span(), 3)
                            + " units, so the search stops at a frequency of " + Numbers.plain(top, 3));
        }
        Parameter parameter = keys.bounded(Numbers.round(0.5 / series.span(), 2), top);
        if (parameter.min() < 0) throw keys.settings().error(keys.key("min"), "must not be below 0");
        if (parameter.width() > widest)
            throw keys.settings()
                    .error(
                            keys.key("max"),
                            "for times that span " + Numbers.plain(series.span(), 3) + ", the limit is a range "
                                    + Numbers.plain(widest, 3) + " wide");
        return parameter;
    }

    /** The distance from a peak at which the log density has fallen by ½, to within a few percent. */
    private static double posteriorWidth(Series series, double peak, double lobe) {
        DoubleUnaryOperator height = f -> Fit.at(series, f).logDensity(series);
        double top = height.applyAsDouble(peak);
        double distance = lobe / 2;
        double fall = 0;
        for (; distance > 1e-7 * lobe; distance /= 2) {
            fall = top - (height.applyAsDouble(peak - distance) + height.applyAsDouble(peak + distance)) / 2;
            if (fall < 2) break;
        }
        return fall > 0.1 ? Math.min(lobe / 2, distance / Math.sqrt(2 * fall)) : distance;
    }

    /** One observation on about two nights in five, within the same four hours, with errors of 1. */
    private static Series simulate(SettingsReader settings, double frequency) {
        double amplitude = settings.number(
                "target.amplitude", 0.8, new Range(0, 1000), "Amplitude of the signal, in units of the errors");
        settings.describe("target.nights", "Nights with an observation");
        settings.describe("target.noise_seed", "Picks the times and the noise");
        int nights = (int) settings.integer("target.nights", 120, 10, 5000);
        UniformRandomProvider random =
                Streams.of(~settings.integer("target.noise_seed", 1, Long.MIN_VALUE, Long.MAX_VALUE), 0);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] times = IntStream.iterate(0, night -> night + 1 + random.nextInt(4))
                .limit(nights)
                .mapToDouble(night -> night + random.nextDouble(1.0 / 6))
                .toArray();
        double[] values = Arrays.stream(times)
                .map(time -> amplitude * Math.sin(2 * Math.PI * frequency * time) + normal.sample())
                .toArray();
        return Series.of(
                "the simulated series",
                times,
                values,
                DoubleStream.generate(() -> 1).limit(nights).toArray(),
                new int[nights]);
    }
}
