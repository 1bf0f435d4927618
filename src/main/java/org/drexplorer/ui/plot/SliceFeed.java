package org.drexplorer.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.common.Range;
import org.drexplorer.study.Slice;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.session.Latest;
import org.drexplorer.ui.session.Session;

/** Keeps slices of the target up to date for a view: coarse first, and again after a zoom or when the chain has moved. */
public final class SliceFeed {
    private final Latest<List<Slice>> slices;
    private List<?> shape = List.of();

    public SliceFeed(Session session) {
        slices = session.perProblem();
        session.onNewProblem(() -> shape = List.of());
    }

    /** The newest slices through {@code point}, over the view's present ranges. */
    public Optional<List<Slice>> get(
            Model model, List<int[]> pairs, double[] point, boolean maximised, Map<String, Range> zoom) {
        boolean profiled = maximised && model.hasProfile();
        List<Range> ranges = model.variables().stream()
                .map(variable -> zoom.getOrDefault(variable.name(), variable.view()))
                .toList();
        List<?> wanted = List.of(ranges, profiled, pairs.size());
        if (!wanted.equals(shape)) {
            shape = wanted;
            slices.want(List.of(wanted, through(model, point, profiled)), publish -> {
                for (int side : new int[] {28, 72, 180})
                    publish.accept(compute(model, pairs, point, profiled, ranges, side));
            });
        } else {
            slices.follow(
                    List.of(wanted, through(model, point, profiled)),
                    () -> compute(model, pairs, point, profiled, ranges, 110));
        }
        return slices.value();
    }

    /** The part of the point on which the slices depend. */
    private static List<Double> through(Model model, double[] point, boolean profiled) {
        if (profiled) return model.featured().stream().map(i -> point[i]).toList();
        return point.length > 2 ? Arrays.stream(point).boxed().toList() : List.of();
    }

    private static List<Slice> compute(
            Model model, List<int[]> pairs, double[] point, boolean profiled, List<Range> ranges, int side) {
        return pairs.stream()
                .map(pair -> Slice.map(
                        model, point, profiled, pair[0], ranges.get(pair[0]), pair[1], ranges.get(pair[1]), side))
                .toList();
    }

    public void cancel() {
        if (slices.isBusy()) shape = List.of();
        slices.cancel();
    }
}
