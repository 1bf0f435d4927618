package org.drexplorer.study.learn;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/** Names the modes that a fitted mixture covers, and weighs them. */
final class ModeTable {
    /** A lighter mode keeps its components, but is not listed. */
    private static final double LISTED = 1e-3;

    /** A component that spans more wiggles than this covers more than one peak. */
    private static final double OWN_WIGGLES = 1;

    /** A peak that is this far above nearly all of its mode's weight, in units of {@link #usualDepth}, does not stand for it. */
    private static final double REMOTE = 3;

    private static final int NONE = -1;

    private final UnitCube cube;
    private final Peaks peaks;
    private final Mixture mixture;
    private final WeightedDraws draws;

    /** The mode of each component, and of each draw. */
    private final int[] ofComponent;

    private final int[] ofDraw;
    private final Map<Integer, Double> weights = new TreeMap<>();
    private final List<Integer> listed;

    ModeTable(UnitCube cube, Peaks peaks, RuggedAxes axes, MixtureFit fit) {
        this.cube = cube;
        this.peaks = peaks;
        mixture = fit.mixture();
        draws = fit.draws();
        List<Mixture.Component> components = mixture.components();
        // A climb can join two modes, so all are made before any mode is named.
        List<Optional<Peaks.Peak>> homes =
                components.stream().map(component -> home(component, axes)).toList();
        ofComponent = homes.stream()
                .mapToInt(home -> home.map(peak -> peaks.modeOf(peak.shape())).orElse(NONE))
                .toArray();
        if (Arrays.stream(ofComponent).allMatch(mode -> mode == NONE)) ofComponent[0] = peaks.modeOf(components.get(0));
        ofDraw = IntStream.range(0, draws.size())
                .map(n -> ofComponent[mixture.likeliest(draws.state(n).point())])
                .toArray();
        // Where the draws are few, the mixture's own weights count for more, so that no mode is dropped by chance.
        double trust = draws.effectiveSize() / (draws.effectiveSize() + 10);
        double total =
                components.stream().mapToDouble(Mixture.Component::weight).sum();
        for (int k = 0; k < ofComponent.length; k++)
            weights.merge(ofComponent[k], (1 - trust) * components.get(k).weight() / total, Double::sum);
        for (int n = 0; n < ofDraw.length; n++) weights.merge(ofDraw[n], trust * draws.weight(n), Double::sum);
        weights.remove(NONE);
        double least = Math.min(LISTED, Collections.max(weights.values()));
        listed = weights.keySet().stream()
                .filter(mode -> weight(mode) >= least)
                .sorted(Comparator.comparingDouble(mode -> -weight(mode)))
                .toList();
    }

    /** The fit moves and widens components. On a rugged target one can end on another peak, or across hundreds. */
    private Optional<Peaks.Peak> home(Mixture.Component component, RuggedAxes axes) {
        if (axes.spannedBy(component) > OWN_WIGGLES) return Optional.empty();
        Peaks.Peak first = peaks.all().get(component.mode());
        if (axes.between(first.point(), component.centre()) < OWN_WIGGLES / 8) return Optional.of(first);
        try {
            return Optional.of(cube.at(cube.target().clamp(component.centre())))
                    .filter(centre -> Double.isFinite(centre.logDensity()))
                    .map(centre -> peaks.climbFrom(centre.point()))
                    .filter(peak -> axes.between(peak.point(), component.centre()) < OWN_WIGGLES);
        } catch (UnitCube.Spent e) {
            return Optional.empty();
        }
    }

    private double weight(int mode) {
        return weights.getOrDefault(mode, 0.0);
    }

    /** On the priors' scales, each with its mode's place in {@link #modes}. */
    List<Mixture.Component> components() {
        return IntStream.range(0, ofComponent.length)
                .mapToObj(k -> cube.toScales(mixture.components().get(k), listed.indexOf(ofComponent[k])))
                .toList();
    }

    List<LearnedModes.Mode> modes() {
        return listed.stream()
                .map(mode -> new LearnedModes.Mode(
                        cube.toModel(top(mode)), Numbers.round(new Range(1e-9, 1).clamp(weight(mode)), 4)))
                .toList();
    }

    /** The mode's peak, unless that is far from its weight, as the neck of a funnel is. Then a high draw takes its place. */
    private State top(int mode) {
        Peaks.Peak peak = peaks.top(mode);
        List<Integer> own = IntStream.range(0, ofDraw.length)
                .filter(n -> ofDraw[n] == mode)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -draws.state(n).logDensity()))
                .toList();
        double above = 0.02 * own.stream().mapToDouble(draws::weight).sum();
        for (int n : own) {
            above -= draws.weight(n);
            if (above >= 0) continue;
            if (peak.height() - draws.state(n).logDensity() > REMOTE * usualDepth()) return draws.state(n);
            break;
        }
        return new State(peak.point(), peak.height());
    }

    /** How far below a Gaussian's peak its weight lies, with a margin. */
    private double usualDepth() {
        return cube.dimension() / 2.0 + 2;
    }
}
