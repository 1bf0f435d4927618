package org.drexplorer.ui.tune;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Shared;

/** The paper's loss maps of the present setting, worked out in the background, and the largest loss that the user accepts. */
@Shared
final class LossMaps {
    /** A map of the CPE loss reaches this many stages, or more if the setting has more. */
    private static final int USUAL_STAGES = 2000;

    private record MapAp(Jump.Triple shape, int stages, ApMeasure measure, double tolerance)
            implements Work<Map.Entry<ApMeasure, LossMap>> {
        @Override
        public void run(Consumer<Map.Entry<ApMeasure, LossMap>> publish) {
            LossMap.ap(shape, stages, measure, tolerance, map -> publish.accept(Map.entry(measure, map)));
        }
    }

    private record MapCpe(Jump.Triple shape, int stages, double tolerance) implements Work<LossMap> {
        @Override
        public void run(Consumer<LossMap> publish) {
            LossMap.cpe(shape, stages, tolerance, publish);
        }
    }

    private final BackgroundValue<Map.Entry<ApMeasure, LossMap>> ap;
    private final BackgroundValue<LossMap> cpe;
    private double tolerance = Losses.DEFAULT_TOLERANCE;

    LossMaps(BackgroundWork background) {
        ap = background.perWindow();
        cpe = background.perWindow();
    }

    double tolerance() {
        return tolerance;
    }

    void setTolerance(double loss) {
        tolerance = loss;
    }

    /** The newest map with what it shows, which may not yet be what is wanted. */
    Optional<Map.Entry<ApMeasure, LossMap>> ap(Jump.Triple jump, int stages, ApMeasure wanted) {
        // Na and Nb are the maps' own axes, so moving them needs no new map.
        ap.request(new MapAp(jump.withWeights(0, 0), stages, wanted, tolerance));
        return ap.value();
    }

    Optional<LossMap> cpe(Jump.Triple jump, int stages) {
        cpe.request(new MapCpe(jump.withWeights(0, 0), Math.max(USUAL_STAGES, stages), tolerance));
        return cpe.value();
    }

    void cancel() {
        ap.cancel();
        cpe.cancel();
    }
}
