package org.drexplorer.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.drexplorer.common.Activity;
import org.drexplorer.study.Problem;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.diagnosis.HighestPeak;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.view.Shared;

/** The searches of the open target that several views share. Each starts when it is first wanted. */
@Shared
public final class ModeSearches {
    /** A restart with another tuning or start has the same modes. */
    private record FindModes(Problem problem, long seed, Uncompared<Scenario> scenario) implements Work<KnownModes> {
        @Override
        public void run(Consumer<KnownModes> publish) {
            KnownModes.inRounds(scenario.value(), publish);
        }
    }

    private record FindPeak(Model model) implements Work<HighestPeak> {
        @Override
        public void run(Consumer<HighestPeak> publish) {
            HighestPeak.of(model).ifPresent(publish);
        }
    }

    private final ReadOnlyObjectProperty<Scenario> scenario;
    private final Measurement<KnownModes> modes;
    private final Measurement<HighestPeak> peak;

    ModeSearches(CurrentRun currentRun, BackgroundWork background) {
        scenario = currentRun.scenario();
        modes = background.measurement(Activity.MODES);
        peak = background.measurement(Activity.MODES);
    }

    public Optional<KnownModes> modes() {
        Scenario now = scenario.get();
        return modes.of(new FindModes(now.problem(), now.seed(), new Uncompared<>(now)));
    }

    /** Stops an unfinished search for the modes, which starts again when they are next wanted. */
    public void cancelModes() {
        modes.cancel();
    }

    /** What to say while {@link #modes} gives none. */
    public String placeholder() {
        return modes.placeholder("Finding the modes…"
                + (scenario.get().model().isSlow()
                        ? " The status bar gives the time left; it is shorter while the chain is paused."
                        : ""));
    }

    public Optional<HighestPeak> highestPeak() {
        Model model = scenario.get().model();
        if (model.isCostly()) return HighestPeak.of(model);
        return peak.of(new FindPeak(model));
    }
}
