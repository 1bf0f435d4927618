package org.drexplorer.ui.session;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.diagnosis.HighestPeak;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.targets.Model;

/** The searches of the open target that several views share. Each starts when it is first wanted. */
public final class ModeSearches {
    private final ReadOnlyObjectProperty<Scenario> scenario;
    private final Measurement<KnownModes> modes;
    private final Measurement<HighestPeak> peak;
    private final ObjectProperty<CostMeasure> cost = new SimpleObjectProperty<>(CostMeasure.EVALUATIONS);

    ModeSearches(
            ReadOnlyObjectProperty<Scenario> scenario, Measurement<KnownModes> modes, Measurement<HighestPeak> peak) {
        this.scenario = scenario;
        this.modes = modes;
        this.peak = peak;
    }

    /** The cost that every page of the Tune tab measures by. */
    public ObjectProperty<CostMeasure> cost() {
        return cost;
    }

    public Optional<KnownModes> modes() {
        Scenario now = scenario.get();
        return modes.of(List.of(now.problem(), now.seed()), publish -> KnownModes.inRounds(now, publish));
    }

    /** Stops an unfinished search for the modes, which starts again when they are next wanted. */
    public void cancelModes() {
        modes.cancel();
    }

    /** What to say while {@link #modes} gives none. */
    public String excuse() {
        return modes.excuse("Finding the modes…"
                + (scenario.get().model().isSlow()
                        ? " The status bar gives the time left; it is shorter while the chain is paused."
                        : ""));
    }

    public Optional<HighestPeak> highestPeak() {
        Model model = scenario.get().model();
        if (model.isCostly()) return HighestPeak.of(model);
        return peak.of(List.of(model), publish -> HighestPeak.of(model).ifPresent(publish));
    }
}
