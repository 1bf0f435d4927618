package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.session.BackgroundValue;
import org.drexplorer.ui.session.Session;

/** The paper's loss maps of the present setting, worked out in the background, and the loss that the user will bear. */
final class LossMaps {
    private final BackgroundValue<Map.Entry<ApMeasure, LossMap>> ap;
    private final BackgroundValue<LossMap> cpe;
    private double tolerance = Losses.DEFAULT_TOLERANCE;

    LossMaps(Session session) {
        ap = session.lasting();
        cpe = session.lasting();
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
        ap.want(
                List.of(shape, stages, wanted, limit),
                publish -> LossMap.ap(shape, stages, wanted, limit, map -> publish.accept(Map.entry(wanted, map))));
        return ap.value();
    }

    Optional<LossMap> cpe(Jump.Triple jump, int stages) {
        Jump.Triple shape = jump.withWeights(0, 0);
        double limit = tolerance;
        cpe.want(List.of(shape, Math.max(2000, stages), limit), publish -> LossMap.cpe(shape, stages, limit, publish));
        return cpe.value();
    }

    void cancel() {
        ap.cancel();
        cpe.cancel();
    }
}
