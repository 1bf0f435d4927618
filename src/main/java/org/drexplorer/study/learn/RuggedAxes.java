package org.drexplorer.study.learn;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Mixture;

/** The axes along which a target has many peaks, as a fitted period has, each with its ruler. For one thread. */
final class RuggedAxes {
    private final UnitCube cube;
    private final Map<Integer, Ruler> rulers = new TreeMap<>();

    RuggedAxes(UnitCube cube) {
        this.cube = cube;
    }

    /** Tests the axes that have seemed smooth so far, through one more point, unless the evaluations are few. */
    void probe(double[] through, UniformRandomProvider random) {
        if ((long) Ruler.probeCost() * cube.dimension() > cube.left() / 8) return;
        for (int axis = 0; axis < cube.dimension(); axis++) {
            if (!rulers.containsKey(axis))
                Ruler.of(cube, axis, through, random).ifPresent(ruler -> rulers.put(ruler.axis(), ruler));
        }
    }

    List<Ruler> rulers() {
        return List.copyOf(rulers.values());
    }

    boolean isRugged(int axis) {
        return rulers.containsKey(axis);
    }

    /** The most wiggles that lie between two points, along any axis. */
    double between(double[] from, double[] to) {
        double[] near = cube.target().nearest(to, from);
        return rulers.values().stream()
                .mapToDouble(ruler -> ruler.between(from[ruler.axis()], near[ruler.axis()]))
                .max()
                .orElse(0);
    }

    /** The most wiggles that a component spans, along any axis, within one width of its centre. */
    double spannedBy(Mixture.Component component) {
        return rulers.values().stream()
                .mapToDouble(ruler -> {
                    Range span = Range.around(
                            component.centre()[ruler.axis()],
                            Math.sqrt(component.covariance(ruler.axis(), ruler.axis())));
                    return ruler.between(span.min(), span.max());
                })
                .max()
                .orElse(0);
    }

    /** A climb's first steps: the usual one, or less where that would leave the wiggle. */
    double[] steps(double[] at, double usual) {
        double[] steps = new double[at.length];
        Arrays.fill(steps, usual);
        rulers.forEach((axis, ruler) -> steps[axis] = Math.min(usual, ruler.wiggleAt(at[axis]) / 20));
        return steps;
    }
}
