package org.drexplorer.targets.toy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;

/** A small target: a density with its exact answers. */
record Toy(
        String title,
        List<Variable> variables,
        LogDensity density,
        ExactAnswer answer,
        List<Jump> proposedJumps,
        Optional<MovableModes> movableModes)
        implements Model {
    static final Range LENGTHS = new Range(1e-6, 1e6);
    static final Range SHARES = new Range(1e-6, 1);

    /** Reads a variable whose default view is the middle {@code view} of its bounds. */
    static Variable variable(SettingsReader settings, String name, Range view, double start, double step) {
        ParameterKeys keys = new ParameterKeys(settings, name);
        Range bounds = view.padded(0.5);
        return keys.variable(
                keys.bounded(Numbers.round(bounds.min(), 8), Numbers.round(bounds.max(), 8)),
                new Quantity(name, "", "The coordinate " + name + " of the target"),
                start,
                step,
                OptionalDouble.empty(),
                view);
    }

    /** The mass of a normal distribution in the part of {@code range} that lies within {@code bounds}. */
    static double normalMass(double mean, double width, Range range, Range bounds) {
        double from = (bounds.clamp(range.min()) - mean) / width / Math.sqrt(2);
        double to = (bounds.clamp(range.max()) - mean) / width / Math.sqrt(2);
        return Math.max(0, Erf.erf(Math.max(-30, Math.min(30, from)), Math.max(-30, Math.min(30, to))) / 2);
    }

    /** Draws until a point lies within the bounds. */
    static double[] drawWithin(List<Variable> variables, Supplier<double[]> unbounded) {
        while (true) {
            Progress.checkCancelled();
            double[] point = unbounded.get();
            if (IntStream.range(0, point.length)
                    .allMatch(i -> variables.get(i).bounds().contains(point[i]))) return point;
        }
    }

    static double checkedTotal(double mass) {
        if (!(mass > 1e-4)) throw new BadInput("the parameters' bounds leave out almost all of the target");
        return mass;
    }

    @Override
    public LogDensity newDensity() {
        return density;
    }

    @Override
    public Optional<ExactAnswer> exact() {
        return Optional.of(answer);
    }
}
