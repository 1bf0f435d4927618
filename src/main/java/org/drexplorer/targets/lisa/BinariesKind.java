package org.drexplorer.targets.lisa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.Variable;
import org.jspecify.annotations.Nullable;

/** {@code kind = "binaries"}: an unknown number of LISA binaries, with their amplitudes integrated out. */
public final class BinariesKind implements TargetKind {
    private static final String MOST = "target.max_count";
    private static final String USES_DATA = "target.likelihood";

    @Override
    public String name() {
        return "binaries";
    }

    @Override
    public Optional<TableFormat> dataFormat() {
        return Optional.of(Spectrum.FORMAT);
    }

    @Override
    public boolean simulates(String key) {
        return key.startsWith(BinariesSimulation.SOURCES)
                || key.equals(BinariesSimulation.INJECTED)
                || key.equals(BinariesSimulation.NOISE_SEED);
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table table) {
        if (table != null) return build(settings, Spectrum.of(table), table.source(), null, List.of());
        BinariesSimulation simulation = BinariesSimulation.read(settings);
        return build(
                settings,
                simulation.data(),
                "the simulated data",
                new double[] {simulation.centre()},
                simulation.injected());
    }

    private static Model build(
            SettingsReader settings,
            Spectrum data,
            String source,
            double @Nullable [] centre,
            List<double[]> injected) {
        LisaKind.meanPower(data, source);
        double g = settings.number(
                "target.g",
                30,
                new Range(0.01, 1e6),
                "The prior's size of a signal: about a quarter of the SNR² that you expect");
        settings.describe(MOST, "The highest count that the prior allows, from 1 to " + Slots.MOST);
        int most = (int) settings.integer(MOST, Slots.MOST, 1, Slots.MOST);
        settings.describe(USES_DATA, "false ignores the data, so that the chain samples the prior");
        boolean usesData = settings.flag(USES_DATA, true);
        double noiseLevel = settings.number(
                "target.noise_level",
                1,
                new Range(1e-12, 1e12),
                "The power of the noise, as a multiple of LISA's instrument noise");

        ParameterKeys frequency = new ParameterKeys(settings, "frequency");
        ParameterKeys colatitude = new ParameterKeys(settings, "colatitude");
        ParameterKeys longitude = new ParameterKeys(settings, "longitude");
        Parameter range = LisaKind.frequencyRange(frequency, data, source, centre);
        Range frequencies = new Range(range.min(), range.max());
        List<Quantity> quantities = LisaKind.quantities(Math.rint(frequencies.at(0.5)));
        double skyScale = BinariesModel.skyScale(frequencies);
        BinaryPrior prior = new BinaryPrior(
                List.of(
                        coordinate(frequency, range, quantities.get(LisaModel.FREQUENCY), 0.05),
                        coordinate(
                                colatitude,
                                LisaKind.within(colatitude, 0, Math.PI, new Range(0, Math.PI + 1e-4)),
                                quantities.get(LisaModel.COLATITUDE),
                                0.012 * skyScale),
                        coordinate(
                                longitude,
                                longitude.angle(2 * Math.PI),
                                quantities.get(LisaModel.LONGITUDE),
                                0.006 * skyScale)),
                most);
        Band band = Band.covering(data, frequencies);
        return new BinariesModel(
                slots(settings, prior, centre == null ? OptionalDouble.empty() : OptionalDouble.of(injected.size())),
                prior,
                data,
                band,
                noiseLevel * Lisa.noiseVariance(band.carrier()),
                g,
                usesData,
                injected);
    }

    private static Variable coordinate(ParameterKeys keys, Parameter parameter, Quantity quantity, double step) {
        Range bounds = new Range(parameter.min(), parameter.max());
        return new Variable(
                parameter,
                quantity,
                bounds.min(),
                keys.settings().number(keys.key("step"), Numbers.round(step, 2), SettingsReader.POSITIVE),
                OptionalDouble.empty(),
                bounds);
    }

    /** The count and the slots. Only their starts can be set, and by default every slot starts off. */
    private static List<Variable> slots(SettingsReader settings, BinaryPrior prior, OptionalDouble trueCount) {
        ParameterKeys count = named(settings, "count");
        List<Variable> variables = new ArrayList<>();
        int started = 0;
        for (int slot = 1; slot <= Slots.MOST; slot++) {
            ParameterKeys keys = named(settings, "on_" + slot);
            double on = settings.number(keys.key("start"), 0, SettingsReader.ANY);
            if (on != 0 && on != 1) throw settings.error(keys.key("start"), "must be 0 or 1");
            started += (int) on;
            if (started > prior.most())
                throw settings.error(keys.key("start"), "more slots start on than " + MOST + " allows");
            variables.add(
                    whole(keys.name(), 1, "1 while slot " + slot + " holds a binary", on, OptionalDouble.empty()));
            for (Variable shared : prior.coordinates())
                variables.add(inSlot(named(settings, shared.name() + "_" + slot), shared, slot, on == 1));
        }
        // A saved scenario holds this start, but it follows from the slots.
        settings.number(count.key("start"), started, SettingsReader.ANY);
        variables.add(Slots.COUNT, whole(count.name(), Slots.MOST, "The number of binaries", started, trueCount));
        return List.copyOf(variables);
    }

    private static ParameterKeys named(SettingsReader settings, String name) {
        ParameterKeys keys = new ParameterKeys(settings, name);
        settings.use(keys.key("name"), name);
        return keys;
    }

    private static Variable whole(String name, int most, String meaning, double start, OptionalDouble truth) {
        return new Variable(
                Parameter.bounded(name, 0, most),
                new Quantity(name.replace('_', ' '), "", meaning),
                start,
                0.1,
                truth,
                new Range(0, most));
    }

    private static Variable inSlot(ParameterKeys keys, Variable shared, int slot, boolean on) {
        Parameter parameter = new Parameter(
                keys.name(),
                shared.bounds().min(),
                shared.bounds().max(),
                shared.parameter().periodic());
        Quantity quantity = shared.quantity();
        return new Variable(
                parameter,
                new Quantity(
                        quantity.symbol() + " in slot " + slot, quantity.unit(), quantity.meaning(), quantity.origin()),
                on
                        ? keys.start(parameter, shared.start())
                        : shared.bounds()
                                .clamp(keys.settings().number(keys.key("start"), shared.start(), SettingsReader.ANY)),
                shared.step(),
                OptionalDouble.empty(),
                shared.view());
    }
}
