package org.drexplorer.study.method;

import java.util.List;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Summit;

/**
 * A method's own drawing of one excursion, in the target's coordinates: what appears at each beat, and the last stage's
 * acceptance worked out. The views draw it without knowing the method.
 *
 * @param formula the name of that acceptance, such as "α₂"
 */
public record Sketch(List<Beat> beats, String formula, List<Factor> factors, double alpha) {
    /** What a shape stands for, which decides its colour. */
    public enum Role {
        FIRST,
        LATER,
        REVERSED
    }

    /** One step of the story. The first is the first jump, and the last the verdict. */
    public record Beat(String words, List<Shape> shapes) {}

    /** Something to draw. */
    public sealed interface Shape {}

    /** An arrow. */
    public record Hop(State from, State to, Role role) implements Shape {}

    /** A line through some states. */
    public record Trail(List<State> states, Role role) implements Shape {}

    /** A named point. */
    public record Spot(State state, String name, Role role) implements Shape {}

    /** The ellipse of a fitted density, at two standard deviations. */
    public record Fit(Summit summit, Role role) implements Shape {}

    /** One ratio of the acceptance, in symbols and in logarithms, known from a beat (from 0) on. */
    public record Factor(String name, String above, String below, double logAbove, double logBelow, int beat) {}
}
