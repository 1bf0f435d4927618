package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;

/** A picture of the target: maps over pairs of its featured variables, or a curve if it has only one. */
public sealed interface Terrain {
    /** The most cells along an edge, for a slow target. */
    int SLOW_SIDE = 48;

    /** Plain maps are measured from their highest value, since a log density has an arbitrary constant. */
    record Maps(List<Slice> slices) implements Terrain {}

    /** The whole of a one-dimensional target. */
    record Line(Scan scan) implements Terrain {}

    /**
     * Computes at most {@code most} maps, with {@code side} cells along each edge.
     *
     * @param zoom ranges by variable name, in place of the variables' own views
     */
    static Terrain of(Model model, double[] through, boolean maximised, Map<String, Range> zoom, int most, int side) {
        List<Range> ranges = model.variables().stream()
                .map(variable -> zoom.getOrDefault(variable.name(), variable.view()))
                .toList();
        List<Integer> featured = model.featured();
        int cells = model.isSlow() ? Math.min(side, SLOW_SIDE) : side;
        model.expect("The map", cost(model, most, cells));
        if (featured.size() == 1 && model.outside().isPresent() && cells > 1)
            return new Line(Scan.plain(model, ranges.get(0), cost(model, most, cells)));
        if (featured.size() == 1) return new Line(model.scan(0, through, ranges.get(0)));
        List<Slice> slices = new ArrayList<>();
        for (int x : featured) {
            for (int y : featured) {
                if (x < y && slices.size() < most)
                    slices.add(Slice.map(model, through, maximised, x, ranges.get(x), y, ranges.get(y), cells));
            }
        }
        double top =
                slices.stream().mapToDouble(slice -> slice.extent().max()).max().orElse(0);
        return new Maps(slices.stream()
                .map(slice -> slice.maximised() ? slice : slice.lowered(top))
                .toList());
    }

    /** About the evaluations that {@link #of} makes. */
    static int cost(Model model, int most, int side) {
        int featured = model.featured().size();
        return featured == 1
                ? Math.min(4001, side * side + 1)
                : Math.min(most, featured * (featured - 1) / 2) * side * side;
    }
}
