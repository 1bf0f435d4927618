package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Once;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.Variable;
import org.jspecify.annotations.Nullable;

/** {@code kind = "periodic"}. The range, the start, the small step and the jump are proposed from the data. */
public final class PeriodicKind implements TargetKind {
    private static final List<String> SIMULATED =
            List.of("target.true_frequency", "target.amplitude", "target.nights", "target.noise_seed");
    private static final double USUAL_TOP = 20;
    private static final String HARMONICS = "target.harmonics";
    private static final String TREND = "target.trend";

    private static final String JITTER = "target.fit_jitter";
    private static final String OUTLIERS = "target.drop_outliers";

    /** Saved runs need theirs: 1 for the reader and the arithmetic of formats 1 and 2, and 2 for format 3, which fits no noise. */
    public static final String REVISION = "target.revision";

    public static long revision(SettingsReader settings) {
        return settings.integer(REVISION, 3, 1, 3);
    }

    /** Whether a key holds noise that was fitted, which says nothing of other data or another curve. */
    public static boolean isFitted(String key) {
        return key.startsWith(NoiseKeys.TABLE);
    }

    @Override
    public boolean takesAnyTable() {
        return true;
    }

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
        Series observed = data != null ? Series.of(data) : simulate(settings, truth.orElseThrow());
        if (data != null) {
            for (String column : List.of("instrument", "band"))
                for (String label : Series.loneLabels(data, column))
                    settings.warn(
                            data.source() + ": the " + column + " '" + label
                                    + "' has only one row. Its own offset fits that row exactly, so the row says nothing about the period. Is the label mistyped?");
        }
        settings.describe(HARMONICS, "Harmonics of the curve, from 1 for a sinusoid to 8");
        boolean choosesHarmonics =
                !settings.has(HARMONICS) && settings.given().keys().stream().noneMatch(PeriodicKind::isFitted);
        settings.describe(TREND, "true fits a straight line as well");
        int harmonics = (int) settings.integer(HARMONICS, 1, 1, 8);
        boolean trend = settings.flag(TREND, false);
        checkRows(settings, observed, harmonics, trend);
        long revision = revision(settings);
        boolean first = revision == 1 && harmonics == 1 && !trend;
        boolean fitsNoise = revision >= 3 && data != null;
        if (fitsNoise) {
            settings.describe(JITTER, "true allows for scatter beyond the errors");
            settings.describe(OUTLIERS, "true leaves out rows that lie far from the curve");
        }
        boolean jitter = fitsNoise && settings.flag(JITTER, true);
        boolean outliers = fitsNoise && settings.flag(OUTLIERS, true);
        ParameterKeys keys = new ParameterKeys(settings, "frequency");
        Parameter parameter = range(keys, observed);
        Range range = new Range(parameter.min(), parameter.max());
        NoiseSearch asked = new NoiseSearch(observed, harmonics, trend, range, jitter, outliers);
        NoiseSearch.Result found =
                data != null && fitsNoise ? keptOrFound(settings, data, asked, choosesHarmonics) : asked.run();
        NoiseSearch search = asked.withHarmonics(found.fitter().harmonics());
        Fitter fitter = found.fitter();
        Periodogram periodogram = found.periodogram();
        Settings used = settings.used();
        Quantity quantity = new Quantity(
                "frequency",
                data == null ? "1/day" : "1/time",
                "Cycles for each unit of the file's time; with dates, cycles a day");
        Variable frequency = keys.variable(
                parameter,
                quantity,
                periodogram.best(),
                Numbers.round(2.4 * periodogram.main().width(), 3),
                truth,
                range);
        AliasJump jump = AliasJump.of(fitter, periodogram, fitsNoise ? frequency.start() : periodogram.best());
        return new PeriodicModel(
                List.of(frequency),
                fitter,
                observed.hasErrors() ? found.noise().errors(observed) : new double[0],
                first ? point -> FirstRevision.logDensity(observed, point[0]) : point -> fitter.logDensity(point[0]),
                periodogram,
                jump,
                fitsNoise && needsLearning(settings.given(), jump),
                new Once<>(() -> PeriodFinding.of(search, found, NoiseReport.of(search, found, data), used)));
    }

    /** No one jump leads to the main peak from everywhere. A user who sets the jump or its probability keeps the excursions. */
    private static boolean needsLearning(Settings given, AliasJump jump) {
        boolean tuned = given.keys().stream()
                .anyMatch(key -> key.startsWith(ParameterKeys.key("frequency", "jump"))
                        || key.equals("delayed_rejection.probability"));
        boolean scattered = given.value("starts").filter("scattered"::equals).isPresent();
        return !tuned && (scattered || jump.leavesTraps());
    }

    private static NoiseSearch.Result keptOrFound(
            SettingsReader settings, Table data, NoiseSearch search, boolean choosesHarmonics) {
        NoiseSearch.Result first = NoiseKeys.read(settings, data, search.observed())
                .map(search::under)
                .orElseGet(search::run);
        NoiseSearch.Result found = choosesHarmonics ? SharpCurve.orSinusoid(search, first) : first;
        int harmonics = found.fitter().harmonics();
        if (harmonics > search.harmonics()) {
            settings.use(HARMONICS, (long) harmonics);
            settings.warn(data.source() + ": a sinusoid fits too badly to settle the period, so " + harmonics
                    + " harmonics are fitted");
        }
        NoiseKeys.write(settings, data, found.noise());
        return found;
    }

    private static void checkRows(SettingsReader settings, Series observed, int harmonics, boolean trend) {
        Series series = trend
                ? observed.withTrend()
                        .orElseThrow(
                                () -> settings.error(
                                        TREND,
                                        "a straight line and the offsets already fit this series exactly, so no signal is left to find"))
                : observed;
        if (series.freedom() < 2 * harmonics + 2)
            throw settings.error(
                    harmonics > 1 ? HARMONICS : TREND,
                    "needs at least " + (series.size() - series.freedom() + 2 * harmonics + 2) + " rows, and there are "
                            + series.size());
    }

    /** From half a cycle in the whole series, up to 20 or to the mean Nyquist frequency if that is higher. Evenly spaced times stop at their own. */
    private static Parameter range(ParameterKeys keys, Series series) {
        double widest = Periodogram.MOST_POINTS / (Periodogram.OVERSAMPLING * series.span());
        double top = Numbers.round(Math.max(USUAL_TOP, 0.5 * series.size() / series.span()), 3);
        OptionalDouble step = Cadence.of(series);
        if (step.isPresent()) {
            double nyquist = Numbers.round(0.5 / step.getAsDouble(), 6);
            String even = "the times are evenly spaced, " + Numbers.plain(step.getAsDouble(), 4) + " apart, so ";
            if (!keys.has("max") && nyquist < top)
                keys.settings()
                        .warn(even + "the search stops at their Nyquist frequency, " + Numbers.plain(nyquist, 4)
                                + "; a faster signal would show as an alias below it");

            if (nyquist < 4 * top) top = nyquist;
        }
        if (top > widest && !keys.has("max")) {
            top = Numbers.round(0.99 * widest, 3);
            keys.settings()
                    .warn("the times span " + Numbers.plain(series.span(), 3)
                            + " units, so the search stops at a frequency of " + Numbers.plain(top, 3));
        }
        Parameter parameter = keys.bounded(Numbers.round(0.5 / series.span(), 2), top);
        if (step.isPresent() && parameter.max() > 1.001 * 0.5 / step.getAsDouble())
            keys.settings()
                    .warn("the times are evenly spaced, so frequencies above "
                            + Numbers.plain(0.5 / step.getAsDouble(), 4) + " are only aliases of lower ones");
        if (parameter.min() < 0) throw keys.settings().error(keys.key("min"), "must not be below 0");
        if (parameter.width() > widest)
            throw keys.settings()
                    .error(
                            keys.key("max"),
                            "for times that span " + Numbers.plain(series.span(), 3) + ", the limit is a range "
                                    + Numbers.plain(widest, 3) + " wide");
        return parameter;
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
