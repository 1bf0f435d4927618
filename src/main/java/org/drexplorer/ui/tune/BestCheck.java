package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Optional;
import org.drexplorer.common.Activity;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.Measurement;
import org.jspecify.annotations.Nullable;

/** Runs real chains at a payoff map's best, once that has settled. */
final class BestCheck {
    private static final double SETTLED = 0.15;

    private record Done(List<?> inputs, ChainCheck check) {}

    private final Measurement<Done> measuring;

    /** The surface whose best is being checked. It outlasts refinements that move the star by no more than the noise. */
    private @Nullable PayoffSurface checked;

    BestCheck(BackgroundWork background) {
        measuring = background.measurement(Activity.PAYOFF);
    }

    /** The map must be that of the tuning, but for Na and Nb. */
    Optional<ChainCheck> of(KnownModes modes, Tuning tuning, PayoffMap map, Counted counted) {
        PayoffSurface newest = map.of(counted);
        if (!newest.isKnown()
                || (!map.refined()
                        && newest.best().error() > SETTLED * newest.best().value())) return Optional.empty();
        PayoffSurface surface =
                checked == null || map.refined() || !newest.tiesWithBest(checked.bestNa(), checked.bestNb())
                        ? newest
                        : checked;
        checked = surface;
        List<?> inputs = List.of(
                modes, tuning.settings().entries(), map.cost(), map.parameter(), surface.bestNa(), surface.bestNb());
        return measuring
                .of(
                        inputs,
                        publish -> publish.accept(new Done(
                                inputs,
                                ChainCheck.of(
                                        modes,
                                        tuning,
                                        map.parameter(),
                                        surface,
                                        map.cost(),
                                        Payoff.affordable(modes.model(), ChainCheck.USUAL_EVALUATIONS)))))
                .filter(done -> done.inputs().equals(inputs))
                .map(Done::check);
    }

    void cancel() {
        measuring.cancel();
        checked = null;
    }
}
