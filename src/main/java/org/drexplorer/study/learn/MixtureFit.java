package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/**
 * Fits a mixture to the peaks of a search by importance sampling: it draws, refits by weighted EM, and adds components where
 * the weights are heaviest. While it works, a component's {@code mode} is the index of a peak.
 */
final class MixtureFit {
    private static final int MOST_ROUNDS = 20;
    private static final int MOST_COMPONENTS = 400;
    private static final int MOST_RUGGED_PEAKS = 200;
    private static final int MOST_PEAKS_PER_MODE = 24;

    private static final int MOST_WALKED = 8;
    private static final int MOST_HALO_ROUNDS = 4;
    private static final int MOST_SPLIT = 8;
    private static final double SMALLER = 0.7;
    private static final double WIDER = 2;
    private static final int TAIL_PASSES = 2;
    private static final long MOST_FOR_TAILS = 1200;
    private static final int PILOT_AFTER = 2;
    private static final int WALK_AFTER = 4;

    /** A fair fit is improved only until the search and the fit have used about this many evaluations, or twice those of a long search. */
    private static final long POLISHED = 48_000;

    private static final double GOOD = 0.6;
    private static final double FAIR = 0.25;
    private static final double HOPELESS = 0.03;

    /** A weight of so many times the mean marks a part of the target that the mixture misses. */
    private static final double HEAVY = 5;

    /** The share of the mixture that is spread evenly over the modes, so that a light one is still drawn from. */
    private static final double EVEN = 0.08;

    private final UnitCube cube;
    private final Peaks peaks;
    private final RuggedAxes axes;
    private final UniformRandomProvider random;
    private final WeightedDraws draws = new WeightedDraws();
    private Mixture mixture;
    private double efficiency;

    MixtureFit(UnitCube cube, Peaks peaks, RuggedAxes axes, UniformRandomProvider random) {
        this.cube = cube;
        this.axes = axes;
        this.peaks = peaks;
        this.random = random;
        Map<Integer, Integer> taken = new HashMap<>();
        List<Peaks.Peak> chosen = peaks.within(Peaks.NEGLIGIBLE).stream()
                .sorted(Comparator.comparingDouble(peak -> -peak.logMass()))
                .filter(peak -> taken.merge(peaks.modeOf(peak.shape()), 1, Integer::sum) <= MOST_PEAKS_PER_MODE)
                .limit(axes.rulers().isEmpty() ? MOST_COMPONENTS : MOST_RUGGED_PEAKS)
                .toList();
        // Laplace's approximation can be far out, so the first weights are its square roots.
        mixture = new Mixture(
                cube.target(),
                chosen.stream()
                        .map(peak -> weighted(
                                peak.shape(),
                                Math.exp((peak.logMass() - chosen.get(0).logMass()) / 2)))
                        .toList());
    }

    private static Mixture.Component weighted(Mixture.Component component, double weight) {
        return new Mixture.Component(weight, component.centre(), component.factor(), component.mode());
    }

    Mixture mixture() {
        return mixture;
    }

    double efficiency() {
        return efficiency;
    }

    WeightedDraws draws() {
        return draws;
    }

    /** Goes on until the fit is good, or the evaluations are spent. */
    void run() {
        long began = cube.used();
        long polished = began > POLISHED ? 2 * began : Math.max(POLISHED, began + POLISHED / 2);
        long largest = cube.left() / 4;
        double previous = 0;
        boolean haloed = true;
        try {
            for (int round = 1; ; round++) {
                long size = Math.min(
                        largest,
                        1500
                                + 400L * cube.dimension()
                                + 40L * mixture.components().size());
                double best = Math.max(efficiency, previous);
                previous = efficiency;
                List<State> drawn = cube.at(
                        Stream.generate(() -> mixture.draw(random)).limit(size).toList());
                draws.forgetIfMany();
                efficiency = draws.add(mixture, drawn);
                refit();
                haloed = haloed && round <= MOST_HALO_ROUNDS && cube.left() > 2 * size && addHalos();
                if (round == PILOT_AFTER && Math.max(best, efficiency) < HOPELESS) addPilot();

                boolean covered = draws.above(mixture, HEAVY).isEmpty();
                boolean good = efficiency > GOOD && covered;
                boolean fair = efficiency > FAIR && cube.used() + 3 * size / 2 > polished;
                boolean stalled = round
                                > (efficiency > FAIR
                                                && draws.above(mixture, 10 * HEAVY)
                                                        .isEmpty()
                                        ? WALK_AFTER + 1
                                        : MOST_ROUNDS / 2)
                        && cube.used() > POLISHED
                        && efficiency < 1.15 * best;
                boolean last = (round > 1 && !haloed && (good || fair))
                        || stalled
                        || round == MOST_ROUNDS
                        || cube.left() < 2 * size;
                if (!last
                        && round == WALK_AFTER
                        && Math.max(best, efficiency) < FAIR / 2
                        && axes.rulers().isEmpty()) walk();
                else if (!covered && mixture.components().size() < MOST_COMPONENTS) patch(size / 2);
                if (!last && efficiency < FAIR) split();
                if (last) {
                    patchTails(Math.min(size / 4, MOST_FOR_TAILS));
                    return;
                }
            }
        } catch (UnitCube.Spent e) {
            // The mixture stays as the last whole round left it.
        }
    }

    private void refit() {
        for (int pass = 0; pass < 2 && draws.size() > 0; pass++) mixture = new Mixture(cube.target(), emStep());
    }

    private List<Mixture.Component> emStep() {
        List<Mixture.Component> old = mixture.components();
        List<Moments> moments = old.stream().map(Moments::new).toList();
        double[] distances = new double[old.size()];
        double[] parts = new double[old.size()];
        for (int n = 0; n < draws.size(); n++) {
            Progress.checkCancelled();
            double[] point = draws.state(n).point();
            if (draws.weight(n) * draws.size() < 1e-4) continue;
            mixture.parts(point, distances, parts);
            double sum = StatUtils.sum(parts);
            for (int k = 0; k < parts.length; k++) {
                if (parts[k] > 1e-3 * sum)
                    moments.get(k)
                            .add(
                                    mixture.near(point, old.get(k)),
                                    draws.weight(n) * parts[k] / sum,
                                    (Mixture.FREEDOM + point.length) / (Mixture.FREEDOM + distances[k]));
            }
        }
        // A few heavy draws say little of the weights, so the old ones then stay.
        double trust = draws.effectiveSize() / (draws.effectiveSize() + 2 * old.size());
        double total = totalWeight(old);
        return evened(IntStream.range(0, old.size())
                .mapToObj(k -> moments.get(k)
                        .refitted(
                                Math.max(
                                        1e-100,
                                        trust * moments.get(k).weight()
                                                + (1 - trust) * old.get(k).weight() / total),
                                2.0 * cube.dimension() + 4))
                .toList());
    }

    private static double totalWeight(List<Mixture.Component> components) {
        return components.stream().mapToDouble(Mixture.Component::weight).sum();
    }

    private Collection<List<Mixture.Component>> byMode(List<Mixture.Component> components) {
        return components.stream()
                .collect(Collectors.groupingBy(peaks::modeOf, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Drops components that no longer matter to their mode, and lifts the light modes and the light components. */
    private List<Mixture.Component> evened(List<Mixture.Component> components) {
        Collection<List<Mixture.Component>> modes = byMode(components);
        return modes.stream()
                .flatMap(mode -> {
                    double weight = totalWeight(mode);
                    double lifted = weight + Math.min(EVEN / modes.size(), weight / 5);
                    return mode.stream()
                            .filter(component -> component.weight() > 1e-6 * weight)
                            .map(component -> weighted(
                                    component, lifted * Math.max(component.weight() / weight, EVEN / mode.size())));
                })
                .toList();
    }

    /** Returns whether it found any. */
    private boolean addHalos() {
        if (draws.size() == 0) return false;
        List<Mixture.Component> cores = heaviestModes()
                .map(mode -> Collections.max(mode, Comparator.comparingDouble(Mixture.Component::weight)))
                .toList();
        List<Mixture.Component> halos = new Halos(cube, draws, mixture, HEAVY, random).around(cores, axes);
        if (halos.isEmpty()) return false;
        double missed = totalWeight(halos);
        add(halos, new Range(0.05, 0.8).clamp(missed / (1 + missed)));
        return true;
    }

    private void addPilot() {
        List<Mixture.Component> layers = Pilot.layers(
                cube,
                cube.left() / 2,
                point -> peaks.modeOf(mixture.components().get(mixture.likeliest(point))),
                random);
        if (!layers.isEmpty()) add(layers, 0.7);
    }

    private Stream<List<Mixture.Component>> heaviestModes() {
        return byMode(mixture.components()).stream()
                .sorted(Comparator.comparingDouble(mode -> -totalWeight(mode)))
                .filter(mode -> totalWeight(mode) > 1e-4 * totalWeight(mixture.components()));
    }

    /** Smaller copies of the components, at the draws that they cover worst. That costs no evaluation, and lets the fit bend. */
    private void split() {
        List<Mixture.Component> copies = new ArrayList<>();
        for (State heavy : draws.above(mixture, HEAVY)) {
            if (copies.size() == MOST_SPLIT) break;
            if (copies.stream()
                    .anyMatch(copy -> copy.distanceSquared(copy.centre(), mixture.near(heavy.point(), copy))
                            < 2.0 * cube.dimension())) continue;
            Mixture.Component parent = mixture.components().get(mixture.likeliest(heavy.point()));
            copies.add(resized(parent, heavy.point(), SMALLER));
        }
        if (!copies.isEmpty()) add(copies, 0.025 * copies.size());
    }

    /** The mixture's own draws seldom reach the ends of a curved ridge. These patches are not refitted, which would draw them back. */
    private void patchTails(long evaluations) {
        for (int pass = 0; pass < TAIL_PASSES && mixture.components().size() < MOST_COMPONENTS; pass++) {
            Mixture wide = new Mixture(
                    cube.target(),
                    mixture.components().stream()
                            .map(component -> resized(component, component.centre(), WIDER))
                            .toList());
            draws.add(
                    wide,
                    cube.at(Stream.generate(() -> wide.draw(random))
                            .limit(evaluations)
                            .toList()));
            if (draws.above(mixture, HEAVY).isEmpty()) return;
            patch(evaluations);
        }
    }

    private static Mixture.Component resized(Mixture.Component component, double[] centre, double times) {
        return new Mixture.Component(
                1,
                centre,
                Arrays.stream(component.factor())
                        .map(row -> MathArrays.scale(times, row))
                        .toArray(double[][]::new),
                component.mode());
    }

    private void patch(long evaluations) {
        long limit = cube.used() + cube.left();
        cube.limitTo(Math.min(limit, cube.used() + evaluations));
        mixture = ExtraComponents.on(mixture, HEAVY, cube, peaks, draws, random);
        cube.limitTo(limit);
    }

    /** Where importance sampling finds no footing, a chain of small steps shows how far each mode reaches. */
    private void walk() {
        List<List<Mixture.Component>> modes = heaviestModes().limit(MOST_WALKED).toList();
        long each = Math.min(2500L * cube.dimension(), cube.left() / 3 / modes.size());
        add(
                modes.stream()
                        .map(mode -> ModeWalk.extent(
                                cube,
                                peaks.all().get(mode.get(0).mode()),
                                point -> peaks.modeOf(mixture.components().get(mixture.likeliest(point)))
                                        == peaks.modeOf(mode.get(0)),
                                each,
                                random))
                        .toList(),
                0.6);
    }

    /** The new components get a share of the whole between them. */
    private void add(List<Mixture.Component> added, double share) {
        if (mixture.components().size() + added.size() > MOST_COMPONENTS) return;
        double each = totalWeight(mixture.components()) * share / (1 - share) / added.size();
        mixture = new Mixture(
                cube.target(),
                Stream.concat(mixture.components().stream(), added.stream().map(component -> weighted(component, each)))
                        .toList());
    }
}
