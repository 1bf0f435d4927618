package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.view.Shared;

/** The paper's loss maps of the present setting, worked out in the background, and the largest loss that the user accepts. */
@Shared
final class LossMaps {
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
        Jump.Triple shape = jump.withWeights(0, 0);
        double limit = tolerance;
        ap.request(
                List.of(shape, stages, wanted, limit),
                publish -> LossMap.ap(shape, stages, wanted, limit, map -> publish.accept(Map.entry(wanted, map))));
        return ap.value();
    }

    Optional<LossMap> cpe(Jump.Triple jump, int stages) {
        Jump.Triple shape = jump.withWeights(0, 0);
        double limit = tolerance;
        cpe.request(
                List.of(shape, Math.max(2000, stages), limit), publish -> LossMap.cpe(shape, stages, limit, publish));
        return cpe.value();
    }

    void cancel() {
        ap.cancel();
        cpe.cancel();
    }
}
