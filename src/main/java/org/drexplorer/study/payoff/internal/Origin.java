package org.drexplorer.study.payoff.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.targets.Model;

/** One mode, with draws from it for excursions to set out from. Immutable, and equal only to itself. */
public final class Origin {
    private static final long EVALUATIONS = 60_000;
    private static final int DRAWS = 8000;

    private final KnownModes modes;
    private final int mode;
    private final List<State> draws;

    private Origin(KnownModes modes, int mode, List<State> draws) {
        this.modes = modes;
        this.mode = mode;
        this.draws = draws;
    }

    /**
     * Draws from a mode, which can take a moment.
     *
     * @throws DensityException if there is nowhere to set out from
     */
    public static Origin of(KnownModes modes, int mode) {
        long evaluations = Math.max(
                Payoff.affordable(modes.model(), EVALUATIONS),
                300L * modes.model().variables().size());
        List<State> draws = new ArrayList<>(modes.draws(mode, DRAWS, evaluations));
        if (draws.isEmpty())
            draws.add(modes.model().newTarget().start(modes.named().start(mode)));
        // Neighbours in a walk are alike, and a first picture uses only the first few.
        Collections.shuffle(draws, new Random(modes.scenario().seed()));
        return new Origin(modes, mode, List.copyOf(draws));
    }

    /** The mode in which a chain starts, or the heaviest if the search did not list that one. This can take a climb. */
    public static int startingMode(KnownModes modes, double[] start) {
        return Math.max(0, modes.modeOf(start, modes.model().newLandscape(true)));
    }

    /**
     * The mode that has this letter, in either case.
     *
     * @param key what to blame if there is none
     */
    public static int modeNamed(KnownModes modes, String key, String letter) {
        return IntStream.range(0, modes.count())
                .filter(mode -> NamedModes.nameOf(mode).equalsIgnoreCase(letter))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        key,
                        "must be a mode's letter, from A to " + NamedModes.nameOf(modes.count() - 1) + ", and not '"
                                + letter + "'"));
    }

    public KnownModes modes() {
        return modes;
    }

    public Model model() {
        return modes.model();
    }

    public int mode() {
        return mode;
    }

    public String letter() {
        return NamedModes.nameOf(mode);
    }

    /** Where its peak lies along a variable. */
    public double centre(int variable) {
        return modes.named().peak(mode).point()[variable];
    }

    /** How far a value lies from its peak, by the shorter way round if the variable is periodic. */
    public double offset(int variable, double value) {
        Parameter parameter = model().variables().get(variable).parameter();
        double offset = value - centre(variable);
        return parameter.periodic() ? Math.IEEEremainder(offset, parameter.width()) : offset;
    }

    /**
     * The offsets of the other modes that a jump along a variable could aim at: those it can be told from, without repeats
     * in distance. Modes at least half as high as this one come first, since a jump to them is accepted, and then the nearest.
     */
    public double[] aims(int variable) {
        NamedModes named = modes.named();
        double width = named.width(mode, variable);
        double floor = named.peak(mode).logDensity() - Math.log(2);
        List<Double> aims = new ArrayList<>();
        IntStream.range(0, modes.count())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(other ->
                                Math.rint(Math.max(0, floor - named.peak(other).logDensity())))
                        .thenComparingDouble(other -> Math.abs(offsetOf(other, variable))))
                .map(other -> offsetOf(other, variable))
                .filter(offset -> width > 0 && Math.abs(offset) > 2 * width)
                .forEachOrdered(offset -> {
                    if (aims.stream().allMatch(aim -> Math.abs(Math.abs(aim) - Math.abs(offset)) > width))
                        aims.add(offset);
                });
        return aims.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public double offsetOf(int other, int variable) {
        return offset(variable, modes.named().peak(other).point()[variable]);
    }

    State draw(int index) {
        return draws.get(index % draws.size());
    }
}
