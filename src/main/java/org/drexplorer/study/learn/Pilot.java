package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/**
 * Finds where the weight is without any climb, by sequential Monte Carlo (Del Moral, Doucet and Jasra, J. R. Stat. Soc. B 68, 2006).
 * A population of random points is cooled to the target. It serves where the peaks mislead, as the neck of a funnel does.
 */
final class Pilot {
    private static final int SIZE = 400;
    private static final int MOVES = 8;
    private static final int LAYER = 90;

    private final UnitCube cube;
    private final UniformRandomProvider random;
    private List<State> population;
    private double coldness;

    private Pilot(UnitCube cube, UniformRandomProvider random) {
        this.cube = cube;
        this.random = random;
        population = cube
                .at(Stream.generate(() -> cube.random(random)).limit(SIZE).toList())
                .stream()
                .filter(state -> Double.isFinite(state.logDensity()))
                .toList();
    }

    /**
     * A component for each layer of the population in each mode, from its lowest points to its highest, so that a funnel gets several widths.
     * None if the evaluations do not suffice.
     */
    static List<Mixture.Component> layers(
            UnitCube cube, long evaluations, ToIntFunction<double[]> modes, UniformRandomProvider random) {
        if (evaluations < 5L * MOVES * SIZE) return List.of();
        long end = cube.used() + evaluations;
        Pilot pilot = new Pilot(cube, random);
        while (pilot.coldness < 1) {
            if (pilot.population.size() < SIZE / 10 || cube.used() + MOVES * SIZE > end) return List.of();
            pilot.cool();
            for (int move = 0; move < MOVES; move++) pilot.move();
        }
        List<Mixture.Component> layers = new ArrayList<>();
        pilot.population.stream()
                .sorted(Comparator.comparingDouble(State::logDensity))
                .collect(Collectors.groupingBy(
                        state -> modes.applyAsInt(state.point()), TreeMap::new, Collectors.toList()))
                .forEach((mode, rising) -> {
                    int count = rising.size() / LAYER;
                    for (int k = 0; k < count; k++)
                        layers.add(pilot.spanning(
                                rising.subList(k * rising.size() / count, (k + 1) * rising.size() / count), mode));
                });
        return layers;
    }

    /** Goes as far as keeps half of the population, and resamples it. */
    private void cool() {
        double step = 1 - coldness;
        while (1 / StatUtils.sumSq(weights(step)) < population.size() / 2.0) step *= 0.8;
        double[] weights = weights(step);
        coldness = step == 1 - coldness ? 1 : coldness + step;
        List<State> kept = new ArrayList<>();
        double sum = random.nextDouble();
        for (int n = 0; n < weights.length; n++) {
            sum += SIZE * weights[n];
            while (kept.size() < SIZE && (kept.size() + 1 <= sum || n == weights.length - 1))
                kept.add(population.get(n));
        }
        population = kept;
    }

    private double[] weights(double step) {
        return WeightedDraws.normalised(population.stream()
                .mapToDouble(state -> step * state.logDensity())
                .toArray());
    }

    /** Each member tries a step along the difference of two others, which has the population's shape at any scale. */
    private void move() {
        List<State> tried = cube.at(population.stream()
                .map(state -> {
                    double[] from = population.get(random.nextInt(SIZE)).point();
                    double[] to = cube.target()
                            .nearest(population.get(random.nextInt(SIZE)).point(), from);
                    double length = 2 / Math.sqrt(cube.dimension()) * Math.pow(0.15, random.nextDouble());
                    return MathArrays.ebeAdd(state.point(), MathArrays.scale(length, MathArrays.ebeSubtract(to, from)));
                })
                .toList());
        List<State> before = population;
        population = IntStream.range(0, SIZE)
                .mapToObj(n -> random.nextDouble()
                                < Math.exp(coldness
                                        * (tried.get(n).logDensity()
                                                - before.get(n).logDensity()))
                        ? tried.get(n)
                        : before.get(n))
                .toList();
    }

    private Mixture.Component spanning(List<State> layer, int mode) {
        double[] first = layer.get(0).point();
        Moments moments = new Moments(new Mixture.Component(
                1,
                first,
                MatrixUtils.createRealIdentityMatrix(first.length)
                        .scalarMultiply(1e-6)
                        .getData(),
                mode));
        layer.forEach(state -> moments.add(cube.target().nearest(state.point(), first), 1, 1));
        return moments.refitted(1, 1e-3);
    }
}
