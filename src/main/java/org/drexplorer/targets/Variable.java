package org.drexplorer.targets;

import java.util.OptionalDouble;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Parameter;

/**
 * A parameter with all that a scenario says of it, apart from its jump.
 *
 * @param step width of the small Metropolis step
 * @param truth the value that made the data, where it is known
 * @param view the range that plots show at first
 */
public record Variable(
        Parameter parameter, Quantity quantity, double start, double step, OptionalDouble truth, Range view) {
    public String name() {
        return parameter.name();
    }

    public Range bounds() {
        return new Range(parameter.min(), parameter.max());
    }
}
