package org.drexplorer.targets.lisa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.Variable;
import org.jspecify.annotations.Nullable;

/** {@code kind = "lisa"}. Whatever the scenario leaves open (ranges, start, small step) is worked out from the data. */
public final class LisaKind implements TargetKind {
    private static final List<String> NAMES = List.of(
            "frequency",
            "amplitude",
            "colatitude",
            "longitude",
            "polarisation",
            "inclination",
            "phase",
            "noise_variance");
    /** Half the default frequency range, in 1/yr: the most that 128 slow samples allow at 10 mHz. */
    private static final double HALF_RANGE = 12;
    /** A mode this far from the main one in frequency (1/yr) counts as a secondary. */
    private static final double SECONDARY_DISTANCE = 0.7;
    /** The small step as a share of the Fisher widths. */
    private static final double STEP_SHARE = 0.7;

    @Override
    public String name() {
        return "lisa";
    }

    @Override
    public Optional<TableFormat> dataFormat() {
        return Optional.of(Spectrum.FORMAT);
    }

    @Override
    public boolean recognises(List<TableFormat.Column> named, boolean hasHeader, int width) {
        return hasHeader
                ? named.size() >= 2
                : width == dataFormat().orElseThrow().columns().size();
    }

    @Override
    public boolean simulates(String key) {
        return key.startsWith("target.source.") || key.equals("target.snr") || key.equals("target.noise_seed");
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table table) {
        if (table != null) return build(settings, Spectrum.of(table), table.source(), null);
        Simulation simulation = Simulation.read(settings);
        return build(settings, simulation.data(), "the simulated data", simulation.truth());
    }

    private static Model build(SettingsReader settings, Spectrum data, String source, double @Nullable [] truth) {
        List<ParameterKeys> keys =
                NAMES.stream().map(name -> new ParameterKeys(settings, name)).toList();
        double meanPower = meanPower(data, source);
        Parameter frequency = frequencyRange(keys.get(LisaModel.FREQUENCY), data, source, truth);
        Range frequencies = new Range(frequency.min(), frequency.max());
        Band band = Band.covering(data, frequencies);
        List<State> modes = new SkySearch(data, frequencies, meanPower).modes();
        double[] main = modes.get(0).point();
        double variance = Math.max(1e-9 * meanPower, new TunedLikelihood(band).residual(main) / (4 * data.size()));

        List<Parameter> parameters = List.of(
                frequency,
                within(
                        keys.get(LisaModel.AMPLITUDE),
                        0,
                        Numbers.round(5 * main[LisaModel.AMPLITUDE], 1),
                        new Range(0, 1)),
                within(keys.get(LisaModel.COLATITUDE), 0, Math.PI, new Range(0, Math.PI + 1e-4)),
                keys.get(LisaModel.LONGITUDE).angle(2 * Math.PI),
                keys.get(LisaModel.POLARISATION).angle(Math.PI / 2),
                within(keys.get(LisaModel.INCLINATION), 0, Math.PI, new Range(0, Math.PI + 1e-4)),
                keys.get(LisaModel.PHASE).angle(2 * Math.PI),
                within(
                        keys.get(LisaModel.NOISE),
                        Numbers.round(variance / 4, 1),
                        Numbers.round(variance * 4, 1),
                        new Range(1e-200, 1e100)));
        Target folding = new Target(parameters, point -> 0, List.of(LisaModel.TWIN));

        double[] start = secondary(modes).clone();
        for (int i : new int[] {LisaModel.FREQUENCY, LisaModel.COLATITUDE, LisaModel.LONGITUDE})
            start[i] = keys.get(i).start(parameters.get(i), start[i]);
        start = folding.wrap(new FStatistic(band, variance).completed(start));
        start[LisaModel.NOISE] = Math.max(variance, new TunedLikelihood(band).residual(start) / (4 * data.size()));
        for (int i = 0; i < start.length; i++) start[i] = keys.get(i).start(parameters.get(i), start[i]);

        Fisher fisher = Fisher.at(band, start);
        double[] known = truth == null ? null : folding.wrap(truth);
        double[] centre = folding.wrap(main).clone();
        centre[LisaModel.NOISE] = variance;
        Arrays.setAll(
                centre,
                i -> new Range(parameters.get(i).min(), parameters.get(i).max()).clamp(centre[i]));
        double skyScale = Math.max(1, 313_798 / frequency.max());
        double[] halfView = {3, 0, 0.8 * skyScale, Math.min(Math.PI, 0.15 * skyScale), 0, 0, 0, 0};
        List<Quantity> quantities = quantities(Math.rint(frequencies.at(0.5)));
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < start.length; i++) {
            Parameter parameter = parameters.get(i);
            variables.add(keys.get(i)
                    .variable(
                            parameter,
                            quantities.get(i),
                            start[i],
                            Numbers.round(STEP_SHARE * fisher.widths()[i], 10),
                            known == null ? OptionalDouble.empty() : OptionalDouble.of(known[i]),
                            halfView[i] > 0
                                    ? Range.around(centre[i], halfView[i])
                                    : new Range(parameter.min(), parameter.max())));
        }
        return new LisaModel(
                List.copyOf(variables),
                data,
                band,
                frequencies,
                variance,
                settings.matrix("small_step.correlation", start.length, fisher::correlation),
                List.of(centre),
                modes.stream().map(mode -> withNoise(mode.point(), variance)).toList());
    }

    /** The mean square of the data's real numbers, which must be on LISA's scale. */
    static double meanPower(Spectrum data, String source) {
        double meanPower = data.power() / (4 * data.size());
        if (!SettingsReader.POSITIVE.contains(meanPower))
            throw new BadInput(source, "the values are all zero, or far from LISA's scale of about 1e-17");
        return meanPower;
    }

    private static double[] withNoise(double[] point, double variance) {
        double[] whole = point.clone();
        whole[LisaModel.NOISE] = variance;
        return whole;
    }

    /** The strongest mode at another frequency than the main one, on the same side of the ecliptic. */
    private static double[] secondary(List<State> modes) {
        double[] main = modes.get(0).point();
        return modes.stream()
                .map(State::point)
                .filter(p -> Math.abs(p[LisaModel.FREQUENCY] - main[LisaModel.FREQUENCY]) > SECONDARY_DISTANCE)
                .filter(p -> Math.cos(p[LisaModel.COLATITUDE]) * Math.cos(main[LisaModel.COLATITUDE]) >= 0)
                .findFirst()
                .orElse(main);
    }

    /** By default, a range around the source: the simulated one, or the loudest in the file. */
    static Parameter frequencyRange(ParameterKeys keys, Spectrum data, String source, double @Nullable [] truth) {
        double reach = Lisa.reach(data.hertz(data.size() - 1));
        Range usable = new Range(
                Math.ceil(Lisa.perYear(data.firstBin() + reach)),
                Math.floor(Lisa.perYear(data.firstBin() + data.size() - 1 - reach)));
        if (usable.width() < 2) {
            throw new BadInput(
                    source,
                    "has " + Numbers.count(data.size(), "bin") + ", but a signal at this frequency needs at least "
                            + (int) (2 * reach + 6));
        }
        Range around = usable;
        if (!keys.has("min") || !keys.has("max")) {
            double centre = truth != null
                    ? truth[0]
                    : new SkySearch(data, usable, data.power()).modes().get(0).point()[0];
            around = usable.limit(Range.around(Math.rint(centre), HALF_RANGE));
        }
        return within(keys, around.min(), around.max(), usable);
    }

    static Parameter within(ParameterKeys keys, double min, double max, Range limits) {
        keys.settings().use(keys.key("name"), keys.name());
        return keys.bounded(
                keys.settings().number(keys.key("min"), min, limits),
                keys.settings().number(keys.key("max"), max, limits));
    }

    static List<Quantity> quantities(double origin) {
        return List.of(
                new Quantity("f", "yr⁻¹", "Frequency of the gravitational wave", origin),
                new Quantity("amplitude", "", "Strain amplitude of the wave"),
                new Quantity("θ", "rad", "Colatitude: the source's angle from the ecliptic's north pole"),
                new Quantity("φ", "rad", "Ecliptic longitude of the source"),
                new Quantity("ψ", "rad", "Polarisation: how the orbit is turned on the sky"),
                new Quantity("ι", "rad", "Inclination: the tilt of the orbit to the line of sight"),
                new Quantity("φ₀", "rad", "Phase of the wave at the start of the observation"),
                new Quantity("σ²", "s²", "Variance of the noise in one real number of the spectrum"));
    }
}
