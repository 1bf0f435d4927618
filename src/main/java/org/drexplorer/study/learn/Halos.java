package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/**
 * Finds weight that lies broadly around a narrow peak, as a slab does around a spike. No climb ends there, and the peak's own
 * component never draws so far out, so it draws from that component made wider and wider.
 */
final class Halos {
    private static final int MOST_MODES = 3;
    private static final int DRAWS = 120;
    private static final double WIDER = 3;
    private static final double WIDEST = 0.3;

    /** A halo with less weight than this, relative to all that is known, gets no component. */
    private static final double LEAST = 0.01;

    private final UnitCube cube;
    private final WeightedDraws draws;
    private final Mixture mixture;
    private final double logHeavy;
    private final UniformRandomProvider random;

    /** A draw counts where the target is {@code heavy} times the mixture. */
    Halos(UnitCube cube, WeightedDraws draws, Mixture mixture, double heavy, UniformRandomProvider random) {
        this.cube = cube;
        this.draws = draws;
        this.mixture = mixture;
        this.random = random;
        logHeavy = Math.log(heavy);
    }

    /** The heaviest halo of each of the first few components, with its weight relative to all that is known. */
    List<Mixture.Component> around(List<Mixture.Component> cores, RuggedAxes axes) {
        long each = Math.min(DRAWS, cube.left() / 400);
        return cores.stream()
                .limit(MOST_MODES)
                .flatMap(core -> widenings(core, axes).stream()
                        .map(wide -> missedWithin(wide, each))
                        .filter(halo -> halo.weight() > LEAST)
                        .max(Comparator.comparingDouble(Mixture.Component::weight))
                        .stream())
                .toList();
    }

    /** Also one that spans the rugged and the periodic axes, where thousands of faint peaks can add up. */
    private List<Mixture.Component> widenings(Mixture.Component core, RuggedAxes axes) {
        double narrowest = IntStream.range(0, cube.dimension())
                .mapToDouble(i -> width(core, i))
                .min()
                .orElseThrow();
        List<Mixture.Component> wider = new ArrayList<>();
        for (double times = WIDER; times * narrowest < WIDER * WIDEST; times *= WIDER)
            wider.add(widened(core, times, axis -> false));
        if (!axes.rulers().isEmpty()) wider.add(widened(core, 2, axis -> axes.isRugged(axis) || cube.isPeriodic(axis)));
        return wider;
    }

    private static double width(Mixture.Component component, int axis) {
        return Math.sqrt(component.covariance(axis, axis));
    }

    private Mixture.Component widened(Mixture.Component core, double times, IntPredicate spanned) {
        double[] centre = core.centre().clone();
        double[][] factor = new double[centre.length][];
        for (int i = 0; i < centre.length; i++) {
            factor[i] = MathArrays.scale(Math.min(times, WIDEST / width(core, i)), core.factor()[i]);
            if (!spanned.test(i)) continue;
            centre[i] = 0.5;
            Arrays.fill(factor[i], 0);
            factor[i][i] = WIDEST;
        }
        return new Mixture.Component(1, centre, factor, core.mode());
    }

    /** A component fitted to what the mixture misses, as far as draws from a wider one show it. */
    private Mixture.Component missedWithin(Mixture.Component wide, long count) {
        Mixture alone = new Mixture(cube.target(), List.of(wide));
        Moments missed = new Moments(wide);
        for (State drawn :
                cube.at(Stream.generate(() -> alone.draw(random)).limit(count).toList())) {
            if (draws.logExcess(drawn, mixture) > logHeavy)
                missed.add(
                        alone.near(drawn.point(), wide),
                        Math.exp(Math.min(100, draws.logExcess(drawn, alone))) / (double) count,
                        1);
        }
        return missed.refitted(missed.weight(), 2.0 * cube.dimension() + 4);
    }
}
