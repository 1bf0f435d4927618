package org.drexplorer.study.learn;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** {@link LearnedModes} as the scenario's {@code [learned]} table. */
public final class LearnedKeys {
    private static final String TABLE = "learned.";
    private static final String PEAKS = TABLE + "peaks";
    private static final String HEIGHTS = TABLE + "peak_log_densities";
    private static final String WEIGHTS = TABLE + "mode_weights";
    private static final String COMPLETE = TABLE + "complete";
    private static final String CLIMBS = TABLE + "climbs";
    private static final String BASIN = TABLE + "smallest_basin";
    private static final String EFFICIENCY = TABLE + "efficiency";
    private static final String COMPONENTS = TABLE + "components";
    private static final int MOST = 2000;

    private LearnedKeys() {}

    public static boolean owns(String key) {
        return key.startsWith(TABLE);
    }

    /** A component is one row: its mode from 1 (0 for none), its weight, its centre, and its factor's lower triangle by rows. */
    public static Settings of(LearnedModes learned) {
        List<LearnedModes.Mode> modes = learned.modes();
        return Settings.of(COMPLETE, learned.complete())
                .with(CLIMBS, (long) learned.climbs())
                .with(BASIN, Double.isNaN(learned.smallestBasin()) ? 0 : learned.smallestBasin())
                .with(EFFICIENCY, learned.efficiency())
                .with(WEIGHTS, modes.stream().map(LearnedModes.Mode::weight).toList())
                .with(
                        HEIGHTS,
                        modes.stream().map(mode -> mode.peak().logDensity()).toList())
                .with(
                        PEAKS,
                        modes.stream()
                                .map(mode -> Arrays.stream(mode.peak().point())
                                        .boxed()
                                        .toList())
                                .toList())
                .with(
                        COMPONENTS,
                        learned.mixture().scaledComponents().stream()
                                .map(LearnedKeys::row)
                                .toList());
    }

    private static List<Double> row(Mixture.Component component) {
        return Stream.concat(
                        Stream.of(new double[] {component.mode() + 1, component.weight()}, component.centre()),
                        IntStream.range(0, component.centre().length)
                                .mapToObj(i -> Arrays.copyOf(component.factor()[i], i + 1)))
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
    }

    /**
     * Empty if the scenario has no such table.
     *
     * @throws org.drexplorer.common.BadInput if the table does not suit the model
     */
    public static Optional<LearnedModes> read(SettingsReader settings, Model model) {
        if (settings.given().keys().stream().noneMatch(LearnedKeys::owns)) return Optional.empty();
        int dimension = model.variables().size();
        boolean complete = settings.flag(COMPLETE, false);
        int climbs = (int) settings.integer(CLIMBS, 0, 0, Integer.MAX_VALUE);
        double basin = settings.number(BASIN, 0, SettingsReader.PROBABILITY);
        double efficiency = settings.number(EFFICIENCY, 0, SettingsReader.PROBABILITY);
        double[] weights = settings.numbers(WEIGHTS);
        double[] heights = settings.numbers(HEIGHTS);
        double[][] peaks = settings.points(PEAKS, dimension, MOST);
        if (weights.length != peaks.length || Arrays.stream(weights).anyMatch(weight -> weight <= 0 || weight > 1))
            throw settings.error(WEIGHTS, "must hold a share above 0 and up to 1 for each of the peaks");
        if (heights.length != peaks.length) throw settings.error(HEIGHTS, "must hold a number for each of the peaks");
        List<Mixture.Component> components = Arrays.stream(
                        settings.points(COMPONENTS, 2 + dimension * (dimension + 3) / 2, MOST))
                .map(row -> component(row, dimension))
                .toList();
        try {
            return Optional.of(new LearnedModes(
                    new Mixture(model.newTarget(point -> 0), components, model.priors()),
                    IntStream.range(0, peaks.length)
                            .mapToObj(k -> new LearnedModes.Mode(new State(peaks[k], heights[k]), weights[k]))
                            .toList(),
                    complete,
                    climbs,
                    basin == 0 ? Double.NaN : basin,
                    efficiency));
        } catch (IllegalArgumentException e) {
            throw settings.error(COMPONENTS, e.getMessage() + "; delete the table [learned] to have it fitted again");
        }
    }

    private static Mixture.Component component(double[] row, int dimension) {
        double[][] factor = new double[dimension][];
        for (int i = 0, from = 2 + dimension; i < dimension; from += ++i)
            factor[i] = Arrays.copyOfRange(row, from, from + i + 1);
        return new Mixture.Component(row[1], Arrays.copyOfRange(row, 2, 2 + dimension), factor, (int) row[0] - 1);
    }

    /**
     * Evaluates the target at the main peak, since modes learned of another target would hide this one's.
     *
     * @throws BadInput if the density there is not the saved one
     */
    public static void checkIsOf(LearnedModes learned, Model model) {
        State peak = learned.modes().get(0).peak();
        double now = model.newLandscape(false).logDensity(peak.point());
        double change = Math.abs(now - peak.logDensity());
        if (change < 1e-3 + 1e-9 * Math.abs(peak.logDensity())) return;
        // Three values of a noisy model can lie close together by chance, so any noise excuses any change.
        if (model.outside().filter(density -> density.noiseAt(peak.point()) > 0).isEmpty())
            throw new BadInput(
                    "the table [learned] was fitted to another target: the log density at its first peak was "
                            + Numbers.plain(peak.logDensity(), 10) + ", and is now " + Numbers.plain(now, 10)
                            + ". Delete the table to have it fitted again");
    }
}
