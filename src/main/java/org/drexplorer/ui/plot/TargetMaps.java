package org.drexplorer.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.model.Work;
import org.jspecify.annotations.Nullable;

/** Keeps a picture of the target up to date for a view: coarse first, and again after a zoom or when the chain has moved. */
public final class TargetMaps {
    /** An outside model may be slow, so its maps begin coarser, and stop when the next would take too long. */
    private static final int[] OUTSIDE_SIDES = {5, 10, 20, 40, 80, 160};

    private static final double REFINING_SECONDS = 300;
    private static final double FOLLOWING_SECONDS = 15;

    /** All that a map depends on but its point. A change of any of these starts again from the coarsest. */
    private record Shape(Model model, int most, Map<String, Range> zoom, boolean maximised) {
        Terrain through(double[] point, int side) {
            return Activity.MAPS.during(() -> Terrain.of(model, point, maximised, zoom, most, side));
        }

        boolean takesUnder(double seconds, int side) {
            return (side <= Terrain.SLOW_SIDE || !model.isSlow())
                    && Terrain.cost(model, most, side)
                                    * model.outside()
                                            .map(OutsideDensity::seconds)
                                            .orElse(0.0)
                            < seconds;
        }
    }

    /**
     * A map, or a series of ever finer ones.
     *
     * @param through the point, where that matters: a map of two parameters or fewer is the same through any
     * @param coarseFirst gives way to the first picture. Either way the result is the map that was asked for
     */
    private record Mapping(
            Shape shape,
            List<Double> through,
            Uncompared<double[]> point,
            Uncompared<Optional<FirstPicture>> coarseFirst)
            implements Work<Terrain> {
        Mapping(Shape shape, double[] point, Optional<FirstPicture> coarseFirst) {
            this(
                    shape,
                    point.length > 2 ? Arrays.stream(point).boxed().toList() : List.of(),
                    new Uncompared<>(point),
                    new Uncompared<>(coarseFirst));
        }

        @Override
        public void run(Consumer<Terrain> publish) {
            coarseFirst
                    .value()
                    .ifPresentOrElse(
                            first -> refine(first, publish),
                            () -> publish.accept(shape.through(point.value(), followingSide())));
        }

        private void refine(FirstPicture firstPicture, Consumer<Terrain> publish) {
            boolean outside = shape.model().outside().isPresent();
            int[] sides = outside ? OUTSIDE_SIDES : point.value().length == 1 ? new int[] {0} : new int[] {28, 72, 180};
            for (int side : sides) {
                if (side > sides[0]) firstPicture.await();
                if (outside && side > sides[1] && !shape.takesUnder(REFINING_SECONDS, side)) return;
                publish.accept(shape.through(point.value(), side));
            }
        }

        private int followingSide() {
            return shape.model().outside().isEmpty()
                    ? 110
                    : Arrays.stream(OUTSIDE_SIDES)
                            .filter(side -> shape.takesUnder(FOLLOWING_SECONDS, side))
                            .max()
                            .orElse(OUTSIDE_SIDES[1]);
        }
    }

    private final BackgroundValue<Terrain> terrain;
    private final FirstPicture firstPicture;
    private @Nullable Shape shape;

    public TargetMaps(CurrentRun currentRun, BackgroundWork background) {
        terrain = background.perProblem();
        firstPicture = background.firstPicture();
        currentRun.onNewProblem(() -> shape = null);
    }

    /** The newest of at most so many maps through {@code point}, over the view's present ranges. */
    public Optional<Terrain> get(
            Model model, int most, double[] point, boolean maximised, Map<String, Range> viewZoom) {
        Map<String, Range> zoom = model.variables().stream()
                .map(Variable::name)
                .filter(viewZoom::containsKey)
                .collect(Collectors.toMap(name -> name, viewZoom::get));
        Shape wanted = new Shape(model, most, zoom, maximised);
        if (!wanted.equals(shape) || terrain.isDueAgain()) {
            if (shape != null && !shape.model().equals(model)) terrain.clear();
            shape = wanted;
            terrain.request(new Mapping(wanted, point, Optional.of(firstPicture)));
        } else {
            terrain.follow(new Mapping(wanted, point, Optional.empty()));
        }
        return terrain.value();
    }

    /** What to say while there is no picture. */
    public String placeholder() {
        return terrain.placeholder("Mapping the target…");
    }

    public void cancel() {
        if (terrain.isBusy()) shape = null;
        terrain.cancel();
    }
}
