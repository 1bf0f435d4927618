package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.drexplorer.common.Activity;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** A target's modes under the letters A, B and so on, in falling order of weight. Immutable. */
public final class NamedModes {
    private static final long EVALUATIONS = 80_000;
    private static final int LETTERS = 26;

    /**
     * The mode that a point lies in.
     *
     * @param name empty for one that has no letter
     * @param depth how far its peak lies below that of mode A, in log density
     */
    public record Place(String name, double depth) {
        public boolean isMain() {
            return name.equals(nameOf(0));
        }

        /** "mode B", or "a minor mode". */
        public String text() {
            return name.isEmpty() ? "a minor mode" : "mode " + name;
        }
    }

    private final Model model;
    private final List<Peak> peaks;

    private NamedModes(Model model, List<Peak> peaks) {
        this.model = model;
        this.peaks = peaks;
    }

    /** Searches the scenario's target, which can take a second. */
    public static NamedModes of(Scenario scenario) {
        List<Peak> found = PeakSearch.of(
                scenario, new LimitedModel(scenario.model(), EVALUATIONS), SeedUse.MODES.random(scenario.withSeed(0)));
        // Twins get their letters from left to right, and not by rounding errors.
        return new NamedModes(
                scenario.model(),
                found.stream()
                        .sorted(Comparator.<Peak>comparingDouble(peak -> -Math.rint(
                                        50 * (peak.logMass() - found.get(0).logMass())))
                                .thenComparingDouble(peak -> peak.point()[0]))
                        .limit(LETTERS)
                        .toList());
    }

    public static String nameOf(int mode) {
        return Character.toString('A' + mode);
    }

    public int count() {
        return peaks.size();
    }

    public State peak(int mode) {
        return new State(peaks.get(mode).point(), peaks.get(mode).height());
    }

    /** Whether a slice over two variables through a point cuts a mode, or passes it by. */
    public boolean isOnSlice(int mode, double[] through, int across, int up) {
        Peak peak = peaks.get(mode);
        double[] way = peak.wayFrom(
                through, model.variables().stream().map(Variable::parameter).toList());
        return model.marginal().isPresent()
                || Arrays.stream(peak.free())
                        .allMatch(i -> i == across || i == up || Math.abs(way[i]) < 5 * peak.width(i));
    }

    /** A whole point at a mode's peak, for a chain to start from. */
    public double[] start(int mode) {
        return model.completed(peaks.get(mode).point());
    }

    /** This can take a climb. There must be at least one mode. */
    public Place locate(double[] point) {
        Basins.Home home = Activity.MODES.during(() -> new Basins(peaks, model.newLandscape(true)).of(point));
        return new Place(
                home.mode() < 0 ? "" : nameOf(home.mode()), peaks.get(0).height() - home.height());
    }
}
