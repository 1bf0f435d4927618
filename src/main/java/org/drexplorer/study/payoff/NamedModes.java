package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.List;
import org.drexplorer.common.Activity;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** A target's modes under the letters A, B and so on, in falling order of weight. Immutable. */
public final class NamedModes {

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

    NamedModes(Model model, List<Peak> peaks) {
        this.model = model;
        this.peaks = peaks;
    }

    /** The search of {@link KnownModes#of(Scenario)}, which can take a second. */
    public static NamedModes of(Scenario scenario) {
        return new NamedModes(scenario.model(), KnownModes.sharedPeaks(scenario));
    }

    /** A to Z, then AA, AB and so on. */
    public static String nameOf(int mode) {
        return (mode < LETTERS ? "" : nameOf(mode / LETTERS - 1)) + Character.toString('A' + mode % LETTERS);
    }

    /** A variable's standard deviation in a mode, from the curvature at its peak. It is 0 for one that a profile settles. */
    public double width(int mode, int variable) {
        return peaks.get(mode).width(variable);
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
