package org.drexplorer.mcmc;

import java.util.List;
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

    private final LogDensity density;
    private final List<Coordinate> coordinates;
    private final double probability;
    private final int stages;
    private final long seed;

    private final boolean climbs;
    private final int workers;

    private Sampler(
            LogDensity density,
            List<Coordinate> coordinates,
            double probability,
            int stages,
            long seed,
            boolean climbs,
            int workers) {
        this.workers = workers;
        this.climbs = climbs;
        this.density = density;
        this.coordinates = coordinates;
        this.probability = probability;
        this.stages = stages;
        this.seed = seed;
    }

    /** A sampler without parameters yet, with seed 1 and the paper's excursions: p = 0.001, and 2000 stages. */
    public static Sampler of(LogDensity density) {
        return new Sampler(density, List.of(), 0.001, 2000, 1, false, 1);
    }

    /**
     * Adds the next coordinate of the density's point.
     *
     * @param start where the chain begins; the density there must be above zero
     * @param step the standard deviation of the small Metropolis step
     * @param jump how excursions move it
     * @throws IllegalArgumentException if the name is taken, or the step is not above 0
     */
    public Sampler parameter(Parameter parameter, double start, double step, Jump jump) {
        if (coordinates.stream().anyMatch(known -> known.parameter().name().equals(parameter.name())))
            throw new IllegalArgumentException("there are two parameters named " + parameter.name());
        return new Sampler(
                density,
                Stream.concat(coordinates.stream(), Stream.of(new Coordinate(parameter, start, step, jump)))
                        .toList(),
                probability,
                stages,
                seed,
                climbs,
                workers);
    }

    /** Makes each excursion, which a step is with this chance, a {@link ClimbingJump}. It needs no gradient.
     *
     * @throws IllegalArgumentException if the chance is not from 0 to 1
     */
    public Sampler climbing(double chance) {
        Checks.probability("probability", chance);
        return new Sampler(density, coordinates, chance, stages, seed, true, workers);
    }

    /**
     * Sets the chance that a step is one of the paper's excursions, and the most stages that it may have. It undoes {@link #climbing}.
     *
     * @throws IllegalArgumentException if the chance is not from 0 to 1, or the stages are fewer than 1
     */
    public Sampler excursions(double chance, int mostStages) {
        Checks.probability("probability", chance);
        Checks.positive("stages", mostStages);
        return new Sampler(density, coordinates, chance, mostStages, seed, false, workers);
    }

    /** Picks the random numbers. The same sampler and seed give the same chain. */
    public Sampler seed(long value) {
        return new Sampler(density, coordinates, probability, stages, value, climbs, workers);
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
        return new Sampler(density, coordinates, probability, stages, seed, climbs, count);
    }

    public int workers() {
        return workers;
    }

    /**
     * The chain from its start, without end.
     *
     * @throws DensityException if the density is zero at the start, or later if it is NaN anywhere
     */
    public Stream<Step> steps() {
        Target target = new Target(
                        coordinates.stream().map(Coordinate::parameter).toList(), density)
                .withWorkers(Workers.of(workers));
        SmallStep small =
                new SmallStep(coordinates.stream().mapToDouble(Coordinate::step).toArray());
        List<Jump> jumps = coordinates.stream().map(Coordinate::jump).toList();
        Move move = small.mixedWith(
                climbs
                        ? new ClimbingJump(jumps, new QuasiNewton(small))
                        : new DelayedRejection(new JumpProposal(jumps), stages),
                probability);
        UniformRandomProvider random = Streams.of(seed, 0);
        State start =
                target.start(coordinates.stream().mapToDouble(Coordinate::start).toArray());
        return Stream.iterate(move.step(start, target, random), last -> move.step(last.state(), target, random));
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
        return probability;
    }

    public int stages() {
        return stages;
    }

    public long seed() {
        return seed;
    }

    public boolean climbs() {
        return climbs;
    }
}
