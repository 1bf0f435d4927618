package org.drexplorer.mcmc;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A density with its bounds and periods. It counts its evaluations, so each chain needs its own. */
public final class Target {
    /**
     * A symmetry that mixes two periodic parameters: a full turn of one equals a shift of the other.
     *
     * @param turning index of the parameter that is wrapped
     * @param shifted index of the parameter that gains {@code shift} for each period taken off the first
     */
    public record Twist(int turning, int shifted, double shift) {}

    private final Parameter[] parameters;
    private final LogDensity density;
    private final Twist[] twists;
    private Runnable watcher = () -> {};
    private Workers workers = Workers.of(1);
    private long evaluations;

    /**
     * A target whose points list the parameters in this order.
     *
     * @throws IllegalArgumentException if there is no parameter
     */
    public Target(List<Parameter> parameters, LogDensity density) {
        this(parameters, density, List.of());
    }

    public Target(List<Parameter> parameters, LogDensity density, List<Twist> twists) {
        if (parameters.isEmpty()) throw new IllegalArgumentException("a target needs at least one parameter");
        this.parameters = parameters.toArray(Parameter[]::new);
        this.density = density;
        this.twists = twists.toArray(Twist[]::new);
    }

    public List<Parameter> parameters() {
        return List.of(parameters);
    }

    /** Calls of the density so far. A point outside the bounds costs none. */
    public long evaluations() {
        return evaluations;
    }

    /** A copy with a count of its own, which calls {@code watcher} before each evaluation. The watcher may throw to stop the work. */
    public Target watchedBy(Runnable watcher) {
        Target copy = new Target(parameters(), density, List.of(twists));
        copy.watcher = watcher;
        copy.workers = workers;
        return copy;
    }

    /** A copy with a count of its own, whose blind excursions are evaluated side by side. The density must be thread-safe. */
    public Target withWorkers(Workers others) {
        Target copy = watchedBy(watcher);
        copy.workers = others;
        return copy;
    }

    Workers workers() {
        return workers;
    }

    /** The uncounted call of the density at a point; empty outside the bounds. */
    Optional<Callable<Double>> evaluation(double[] point) {
        double[] wrapped = wrap(point);
        return contains(wrapped) ? Optional.of(() -> density.at(wrapped)) : Optional.empty();
    }

    /** Other bounds with the same symmetries, which keep no density alive. */
    Target withoutDensity(List<Parameter> others) {
        return new Target(others, point -> 0, List.of(twists));
    }

    boolean contains(double[] wrapped) {
        for (int i = 0; i < parameters.length; i++) {
            if (!parameters[i].contains(wrapped[i])) return false;
        }
        return true;
    }

    /** Counts work that costs as much as one call of the density, such as one of a profile likelihood. */
    public void countEvaluation() {
        watcher.run();
        evaluations++;
    }

    /** The nearest point within the bounds. Periodic coordinates are left as they are. */
    public double[] clamp(double[] point) {
        double[] inside = point.clone();
        for (int i = 0; i < parameters.length; i++) {
            if (!parameters[i].periodic())
                inside[i] = Math.max(parameters[i].min(), Math.min(parameters[i].max(), point[i]));
        }
        return inside;
    }

    /** Of all the unwrapped copies of a point, the one that is within half a period of {@code centre} in every periodic coordinate. */
    public double[] nearest(double[] point, double[] centre) {
        double[] copy = point.clone();
        for (Twist twist : twists) copy[twist.shifted()] += twist.shift() * turns(point, centre, twist.turning());
        for (int i = 0; i < parameters.length; i++) copy[i] -= turns(copy, centre, i) * parameters[i].width();
        return copy;
    }

    private double turns(double[] point, double[] centre, int i) {
        return parameters[i].periodic() ? Math.rint((point[i] - centre[i]) / parameters[i].width()) : 0;
    }

    /** The same point with every periodic coordinate in its range. Returns its argument if nothing has to move. */
    public double[] wrap(double[] point) {
        boolean inRange = true;
        for (int i = 0; i < parameters.length; i++) {
            inRange &= !parameters[i].periodic() || (point[i] >= parameters[i].min() && point[i] < parameters[i].max());
        }
        if (inRange) return point;
        double[] wrapped = point.clone();
        for (Twist twist : twists) {
            Parameter turning = parameters[twist.turning()];
            double value = point[twist.turning()];
            wrapped[twist.shifted()] += twist.shift() * Math.rint((value - turning.wrap(value)) / turning.width());
        }
        for (int i = 0; i < parameters.length; i++) wrapped[i] = parameters[i].wrap(wrapped[i]);
        return wrapped;
    }

    /**
     * The log density at a point whose periodic coordinates may be unwrapped; −∞ outside the bounds.
     *
     * @throws DensityException if the density is NaN or +∞, except exactly on a bound, where that counts as zero
     */
    public double logDensity(double[] point) {
        return logDensity(point, density);
    }

    double logDensity(double[] point, LogDensity source) {
        double[] wrapped = wrap(point);
        if (!contains(wrapped)) return Double.NEGATIVE_INFINITY;
        countEvaluation();
        double value = source.at(wrapped);
        if (value < Double.POSITIVE_INFINITY) return value;
        // A bound has no volume, so its density does not matter, and only an optimiser goes there.
        if (IntStream.range(0, parameters.length)
                .anyMatch(i -> wrapped[i] == parameters[i].min() || wrapped[i] == parameters[i].max()))
            return Double.NEGATIVE_INFINITY;
        throw new DensityException("the log density is " + value + " at " + describe(wrapped));
    }

    /**
     * The first state of a chain.
     *
     * @throws DensityException if the density is zero there
     */
    public State start(double... point) {
        if (point.length != parameters.length) {
            throw new IllegalArgumentException(
                    "the start has " + point.length + " values for " + parameters.length + " parameters");
        }
        double[] wrapped = wrap(point.clone());
        double value = logDensity(wrapped);
        if (value == Double.NEGATIVE_INFINITY) {
            throw new DensityException("the density is zero at the start, " + describe(wrapped));
        }
        return new State(wrapped, value);
    }

    private String describe(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(i -> parameters[i].name() + " = " + point[i])
                .collect(Collectors.joining(", "));
    }
}
