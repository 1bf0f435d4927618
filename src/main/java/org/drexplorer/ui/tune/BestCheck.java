package org.drexplorer.ui.tune;

import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.common.Activity;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.model.Work;
import org.jspecify.annotations.Nullable;

/** Runs real chains at a payoff map's best, once that has settled. */
final class BestCheck {
    private static final double SETTLED = 0.15;

    /** A refined surface with the same best point needs no new chains. */
    private record RunChains(
            KnownModes modes,
            Tuning tuning,
            CostMeasure cost,
            int parameter,
            double na,
            double nb,
            Uncompared<PayoffSurface> surface)
            implements Work<Done> {
        @Override
        public void run(Consumer<Done> publish) {
            long budget = Payoff.affordable(modes.model(), ChainCheck.USUAL_EVALUATIONS);
            publish.accept(new Done(this, ChainCheck.of(modes, tuning, parameter, surface.value(), cost, budget)));
        }
    }

    private record Done(RunChains work, ChainCheck check) {}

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
        RunChains work = new RunChains(
                modes,
                tuning,
                map.cost(),
                map.parameter(),
                surface.bestNa(),
                surface.bestNb(),
                new Uncompared<>(surface));
        return measuring.of(work).filter(done -> done.work().equals(work)).map(Done::check);
    }

    void cancel() {
        measuring.cancel();
        checked = null;
    }
}
