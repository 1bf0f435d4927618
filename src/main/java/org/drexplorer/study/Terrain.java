package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;

/** A picture of the target: maps over pairs of its featured variables, or a curve if it has only one. */
public sealed interface Terrain {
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
        if (featured.size() == 1) return new Line(model.scan(0, through, ranges.get(0)));
        List<Slice> slices = new ArrayList<>();
        for (int x : featured) {
            for (int y : featured) {
                if (x < y && slices.size() < most)
                    slices.add(Slice.map(model, through, maximised, x, ranges.get(x), y, ranges.get(y), side));
            }
        }
        double top =
                slices.stream().mapToDouble(slice -> slice.extent().max()).max().orElse(0);
        return new Maps(slices.stream()
                .map(slice -> slice.maximised() ? slice : slice.lowered(top))
                .toList());
    }
}
