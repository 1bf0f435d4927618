package org.drexplorer.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.drexplorer.common.Range;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;
import org.drexplorer.ui.session.Latest;
import org.drexplorer.ui.session.Session;

/** Keeps a picture of the target up to date for a view: coarse first, and again after a zoom or when the chain has moved. */
public final class SliceFeed {
    private final Latest<Terrain> terrain;
    private List<?> shape = List.of();

    public SliceFeed(Session session) {
        terrain = session.perProblem();
        session.onNewProblem(() -> shape = List.of());
    }

    /** The newest of at most so many maps through {@code point}, over the view's present ranges. */
    public Optional<Terrain> get(
            Model model, int most, double[] point, boolean maximised, Map<String, Range> viewZoom) {
        Map<String, Range> zoom = model.variables().stream()
                .map(Variable::name)
                .filter(viewZoom::containsKey)
                .collect(Collectors.toMap(name -> name, viewZoom::get));
        List<?> wanted = List.of(model, zoom, maximised);
        List<?> inputs =
                List.of(wanted, point.length > 2 ? Arrays.stream(point).boxed().toList() : List.of());
        if (!wanted.equals(shape)) {
            if (!shape.isEmpty() && !shape.get(0).equals(model)) terrain.clear();
            shape = wanted;
            terrain.want(inputs, publish -> {
                for (int side : point.length == 1 ? new int[] {0} : new int[] {28, 72, 180})
                    publish.accept(Terrain.of(model, point, maximised, zoom, most, side));
            });
        } else {
            terrain.follow(inputs, () -> Terrain.of(model, point, maximised, zoom, most, 110));
        }
        return terrain.value();
    }

    public void cancel() {
        if (terrain.isBusy()) shape = List.of();
        terrain.cancel();
    }
}
