package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The paper's sampler on a log density of your own: small Metropolis steps, and now and then an excursion. Immutable;
 * each method returns a changed copy.
 */
public final class Sampler {
    /** A parameter with its start, the width of its small step, and its jump. */
    public record Coordinate(Parameter parameter, double start, double step, Jump jump) {
        public Coordinate {
            Checks.positive("step", step);
        }
    }

    /** The modes are drawn from only if it {@code learns}. */
    private record Method(
            double probability, int stages, boolean climbs, boolean learns, Optional<LearnedModes> modes) {}

    private record Running(long seed, int workers, boolean slow) {}

    private final LogDensity density;
    private final List<Coordinate> coordinates;
    private final Optional<double[][]> correlation;
    private final Method method;
    private final Running running;

    private Sampler(
            LogDensity density,
            List<Coordinate> coordinates,
            Optional<double[][]> correlation,
            Method method,
            Running running) {
        this.density = density;
        this.coordinates = coordinates;
        this.correlation = correlation;
        this.method = method;
        this.running = running;
    }

    private Sampler with(Method other) {
        return new Sampler(density, coordinates, correlation, other, running);
    }

    private Sampler with(Running other) {
        return new Sampler(density, coordinates, correlation, method, other);
    }

    /** A sampler without parameters yet, with seed 1 and the paper's excursions: p = 0.001, and 2000 stages. */
    public static Sampler of(LogDensity density) {
        return new Sampler(
                density,
                List.of(),
                Optional.empty(),
                new Method(0.001, 2000, false, false, Optional.empty()),
                new Running(1, 1, false));
    }

    /**
     * Adds the next coordinate of the density's point.
     *
     * @param start where the chain begins; the density there must be above zero
     * @param step the standard deviation of the small Metropolis step
     * @param jump how excursions move it
     * @throws IllegalArgumentException if the name is taken, or the step is not above 0
     * @throws IllegalStateException after {@link #correlated} or {@link #learned}, which fix the parameters
     */
    public Sampler parameter(Parameter parameter, double start, double step, Jump jump) {
        if (correlation.isPresent() || method.modes.isPresent())
            throw new IllegalStateException("parameters must be added before correlated or learned is called");
        if (coordinates.stream().anyMatch(known -> known.parameter().name().equals(parameter.name())))
            throw new IllegalArgumentException("there are two parameters named " + parameter.name());
        return new Sampler(
                density,
                Stream.concat(coordinates.stream(), Stream.of(new Coordinate(parameter, start, step, jump)))
                        .toList(),
                correlation,
                method,
                running);
    }

    /**
     * Gives the small step a correlation matrix.
     *
     * @throws IllegalArgumentException unless it has a row for each parameter, and is symmetric and positive definite
     */
    public Sampler correlated(double[][] matrix) {
        Sampler changed = new Sampler(density, coordinates, Optional.of(copyOf(matrix)), method, running);
        changed.smallStep();
        return changed;
    }

    private static double[][] copyOf(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /**
     * Makes every step a {@link LearnedJump}, with the modes that {@code Explorer.learn} or {@code Explorer.tune} found. A later
     * {@link #excursions} or {@link #climbing} changes the method, and keeps the modes for the warnings of a saved run.
     *
     * @throws IllegalArgumentException if they are of a target with another number of parameters
     */
    public Sampler learned(LearnedModes modes) {
        if (modes.modes().get(0).peak().point().length != coordinates.size())
            throw new IllegalArgumentException(
                    "these modes are not of a target with " + coordinates.size() + " parameters");
        return with(new Method(method.probability, method.stages, false, true, Optional.of(modes)));
    }

    /** Makes each excursion, which a step is with this chance, a {@link ClimbingJump}. It needs no gradient.
     *
     * @throws IllegalArgumentException if the chance is not from 0 to 1
     */
    public Sampler climbing(double chance) {
        Checks.probability("probability", chance);
        return with(new Method(chance, method.stages, true, false, method.modes));
    }

    /**
     * Sets the chance that a step is one of the paper's excursions, and the most stages that it may have. It undoes {@link #climbing} and {@link #learned}.
     *
     * @throws IllegalArgumentException if the chance is not from 0 to 1, or the stages are fewer than 1
     */
    public Sampler excursions(double chance, int mostStages) {
        Checks.probability("probability", chance);
        Checks.positive("stages", mostStages);
        return with(new Method(chance, mostStages, false, false, method.modes));
    }

    /** Picks the random numbers. The same sampler and seed give the same chain. */
    public Sampler seed(long value) {
        return with(new Running(value, running.workers, running.slow));
    }

    /** Says that an evaluation takes milliseconds or more, so that tuning and the window's maps use smaller budgets. */
    public Sampler slow() {
        return with(new Running(running.seed, running.workers, true));
    }

    /**
     * Evaluates so many stages of an excursion at the same time. The chain stays the same.
     *
     * @throws IllegalArgumentException if the count is not from 1 to 256, or is above 1 and the density is not {@link LogDensity#threadSafe thread-safe}
     */
    public Sampler workers(int count) {
        if (Workers.of(count).count() > 1 && !density.isThreadSafe())
            throw new IllegalArgumentException(
                    "several workers need a density that says it is thread-safe: see LogDensity.threadSafe");
        return with(new Running(running.seed, count, running.slow));
    }

    public int workers() {
        return running.workers;
    }

    /**
     * The chain from its start, without end.
     *
     * @throws DensityException if the density is zero at the start, or later if it is NaN anywhere
     */
    public Stream<Step> steps() {
        Target target = new Target(
                        coordinates.stream().map(Coordinate::parameter).toList(), density)
                .withWorkers(Workers.of(workers()));
        Move move = move(target);
        UniformRandomProvider random = Streams.of(seed(), 0);
        State start =
                target.start(coordinates.stream().mapToDouble(Coordinate::start).toArray());
        return Stream.iterate(move.step(start, target, random), last -> move.step(last.state(), target, random));
    }

    private Move move(Target target) {
        if (method.learns)
            return new LearnedJump(
                    new Mixture(target, method.modes.orElseThrow().mixture().components()));
        List<Jump> jumps = coordinates.stream().map(Coordinate::jump).toList();
        // The climb's unit is the step's widths alone, as in a scenario.
        Move excursion = climbs()
                ? new ClimbingJump(jumps, new QuasiNewton(new SmallStep(widths())))
                : new DelayedRejection(new JumpProposal(jumps), stages());
        return smallStep().mixedWith(excursion, probability());
    }

    private double[] widths() {
        return coordinates.stream().mapToDouble(Coordinate::step).toArray();
    }

    private SmallStep smallStep() {
        return correlation.map(matrix -> new SmallStep(widths(), matrix)).orElseGet(() -> new SmallStep(widths()));
    }

    /**
     * The point after each of the first so many steps, by step and parameter. Each call starts afresh, and no burn-in is dropped.
     *
     * @throws DensityException as {@link #steps} does
     */
    public double[][] sample(int steps) {
        return steps().limit(steps).map(step -> step.state().point().clone()).toArray(double[][]::new);
    }

    public LogDensity density() {
        return density;
    }

    public List<Coordinate> coordinates() {
        return coordinates;
    }

    public double probability() {
        return method.probability;
    }

    public int stages() {
        return method.stages;
    }

    public long seed() {
        return running.seed;
    }

    public boolean climbs() {
        return method.climbs;
    }

    /** Whether every step is a {@link LearnedJump}, whatever {@link #probability} and {@link #stages} say. */
    public boolean learns() {
        return method.learns;
    }

    public Optional<LearnedModes> modes() {
        return method.modes;
    }

    public Optional<double[][]> correlation() {
        return correlation.map(Sampler::copyOf);
    }

    public boolean isSlow() {
        return running.slow;
    }
}
