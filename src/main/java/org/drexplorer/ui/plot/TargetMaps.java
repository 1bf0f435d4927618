package org.drexplorer.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Range;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.outside.OutsideDensity;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.FirstPicture;

/** Keeps a picture of the target up to date for a view: coarse first, and again after a zoom or when the chain has moved. */
public final class TargetMaps {
    /** An outside model may be slow, so its maps begin coarser, and stop when the next would take too long. */
    private static final int[] OUTSIDE_SIDES = {5, 10, 20, 40, 80, 160};

    private static final double REFINING_SECONDS = 300;
    private static final double FOLLOWING_SECONDS = 15;

    private final BackgroundValue<Terrain> terrain;
    private final FirstPicture firstPicture;
    private List<?> shape = List.of();

    public TargetMaps(CurrentRun currentRun, BackgroundWork background) {
        terrain = background.perProblem();
        firstPicture = background.firstPicture();
        currentRun.onNewProblem(() -> shape = List.of());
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
        if (!wanted.equals(shape) || terrain.isDueAgain()) {
            if (!shape.isEmpty() && !shape.get(0).equals(model)) terrain.clear();
            shape = wanted;
            terrain.request(inputs, publish -> {
                int[] sides = model.outside().isPresent()
                        ? OUTSIDE_SIDES
                        : point.length == 1 ? new int[] {0} : new int[] {28, 72, 180};
                for (int side : sides) {
                    if (side > sides[0]) firstPicture.await();
                    if (model.outside().isPresent()
                            && side > sides[1]
                            && !takesUnder(REFINING_SECONDS, model, most, side)) return;
                    publish.accept(Activity.MAPS.during(() -> Terrain.of(model, point, maximised, zoom, most, side)));
                }
            });
        } else {
            terrain.follow(inputs, () -> {
                int side = model.outside().isEmpty()
                        ? 110
                        : Arrays.stream(OUTSIDE_SIDES)
                                .filter(each -> takesUnder(FOLLOWING_SECONDS, model, most, each))
                                .max()
                                .orElse(OUTSIDE_SIDES[1]);
                return Activity.MAPS.during(() -> Terrain.of(model, point, maximised, zoom, most, side));
            });
        }
        return terrain.value();
    }

    private static boolean takesUnder(double seconds, Model model, int most, int side) {
        return (side <= Terrain.SLOW_SIDE || !model.isSlow())
                && Terrain.cost(model, most, side)
                                * model.outside().map(OutsideDensity::seconds).orElse(0.0)
                        < seconds;
    }

    /** What to say while there is no picture. */
    public String placeholder() {
        return terrain.placeholder("Mapping the target…");
    }

    public void cancel() {
        if (terrain.isBusy()) shape = List.of();
        terrain.cancel();
    }
}
