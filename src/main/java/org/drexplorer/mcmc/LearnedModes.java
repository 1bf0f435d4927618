package org.drexplorer.mcmc;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a search learned of a target: its modes, a mixture that covers them, and how thorough the search was.
 *
 * @param modes those with at least 0.1% of the weight, heaviest first. The mixture's components refer to them by index
 * @param complete false if the search ran out of evaluations while it was still finding modes
 * @param climbs all the climbs that it made
 * @param smallestBasin a mode that attracts this share of the volume is found 19 times in 20; NaN if no climb began at random
 * @param efficiency Kish's effective size of the last draws' importance weights, as a share of their number
 */
public record LearnedModes(
        Mixture mixture, List<Mode> modes, boolean complete, int climbs, double smallestBasin, double efficiency) {
    /** The highest point found in a mode, and its estimated share of the target. */
    public record Mode(State peak, double weight) {}

    /**
     * Checks that the modes and the components belong together.
     *
     * @throws IllegalArgumentException if there is no mode, or a component names one that is not listed, or one has no component
     */
    public LearnedModes {
        modes = List.copyOf(modes);
        Set<Integer> covered = mixture.components().stream()
                .map(Mixture.Component::mode)
                .filter(mode -> mode != -1)
                .collect(Collectors.toSet());
        if (modes.isEmpty()
                || !covered.equals(IntStream.range(0, modes.size()).boxed().collect(Collectors.toSet())))
            throw new IllegalArgumentException("every mode needs a component, and a component's mode must be listed");
    }

    /** Whether the mixture is near enough to the target for the modes' weights to be trusted to a few percent. */
    public boolean fits() {
        return efficiency >= 0.1;
    }
}
