package org.drexplorer.study.learn;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/**
 * New components for the parts of a target where its mixture is too low. Draws reach only a little beyond the mixture, so from
 * each heavy draw it follows the gap outwards, as along a curved ridge.
 */
final class ExtraComponents {
    private static final int MOST_PER_MODE = 64;
    private static final int MOST_FOLLOWED = 8;
    private static final int LONGEST_TRAIL = 5;

    /** The weight of a patch, as a share of the mixture's. One that would need under a thousandth of the least is not made. */
    private static final Range SHARE = new Range(0.002, 0.05);

    private final UnitCube cube;
    private final Peaks peaks;
    private final WeightedDraws draws;
    private final UniformRandomProvider random;
    private final double logHeavy;
    private Mixture mixture;

    private ExtraComponents(
            Mixture mixture,
            double heavy,
            UnitCube cube,
            Peaks peaks,
            WeightedDraws draws,
            UniformRandomProvider random) {
        this.mixture = mixture;
        this.cube = cube;
        this.peaks = peaks;
        this.draws = draws;
        this.random = random;
        logHeavy = Math.log(heavy);
    }

    /** The mixture with patches wherever the target is {@code heavy} times higher, as far as the cube's evaluations go. */
    static Mixture on(
            Mixture mixture,
            double heavy,
            UnitCube cube,
            Peaks peaks,
            WeightedDraws draws,
            UniformRandomProvider random) {
        ExtraComponents patches = new ExtraComponents(mixture, heavy, cube, peaks, draws, random);
        try {
            int followed = 0;
            for (State state : draws.above(mixture, heavy)) {
                if (patches.isHeavy(state) && followed++ < MOST_FOLLOWED) patches.follow(state);
            }
        } catch (UnitCube.Spent e) {
            // The heaviest draws came first.
        }
        return patches.mixture;
    }

    private boolean isHeavy(State state) {
        return draws.logExcess(state, mixture) > logHeavy;
    }

    private void follow(State heavy) {
        State state = heavy;
        Mixture.Component shape = mixture.components().get(mixture.likeliest(state.point()));
        // A draw far from every component may lie in a mode that the search missed.
        if (shape.distanceSquared(shape.centre(), mixture.near(state.point(), shape)) > 3 * cube.dimension() + 10) {
            Peaks.Peak peak = peaks.climbFrom(state.point());
            shape = peak.shape();
            if (siblings(shape) == 0) add(new State(peak.point(), peak.height()), shape.factor(), shape.mode());
        }
        for (int step = 0; step < LONGEST_TRAIL && isHeavy(state) && siblings(shape) < MOST_PER_MODE; step++) {
            Mixture.Component from = shape;
            double[][] guess = Arrays.stream(from.factor())
                    .map(row -> Arrays.copyOf(row, cube.dimension()))
                    .toArray(double[][]::new);
            Optional<Mixture.Component> added = add(state, Curvature.at(state, guess, cube), from.mode());
            if (added.isEmpty()) return;
            Mixture.Component patch = added.get();
            shape = patch;
            state = Collections.max(
                    cube.at(Stream.generate(() -> patch.scattered(patch.centre(), 1.5, random))
                            .limit(40 + 15L * cube.dimension())
                            .toList()),
                    Comparator.comparingDouble(drawn -> Double.isFinite(drawn.logDensity())
                            ? draws.logExcess(drawn, mixture)
                            : Double.NEGATIVE_INFINITY));
        }
    }

    private long siblings(Mixture.Component component) {
        return mixture.components().stream()
                .filter(other -> peaks.modeOf(other) == peaks.modeOf(component))
                .count();
    }

    private Optional<Mixture.Component> add(State at, double[][] factor, int peak) {
        Mixture alone = new Mixture(cube.target(), List.of(new Mixture.Component(1, at.point(), factor, peak)));
        double needed = Math.exp(draws.logExcess(at, alone));
        if (needed < SHARE.min() / 1000) return Optional.empty();
        double total = mixture.components().stream()
                .mapToDouble(Mixture.Component::weight)
                .sum();
        Mixture.Component patch = new Mixture.Component(total * SHARE.clamp(needed), at.point(), factor, peak);
        mixture = new Mixture(
                cube.target(),
                Stream.concat(mixture.components().stream(), Stream.of(patch)).toList());
        return Optional.of(patch);
    }
}
