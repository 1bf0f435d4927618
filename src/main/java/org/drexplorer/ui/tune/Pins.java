package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.figure.tuning.internal.Headline;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.internal.Origin;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.payoff.internal.Pool;
import org.drexplorer.study.payoff.internal.Pools;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Shared;

/** The settings that the user keeps for comparison, and their outcomes, which are measured one after another. */
@Shared
final class Pins {
    private static final int MOST = 3;

    record Pin(String name, Tuning tuning) {}

    private record MeasurePins(Origin origin, List<Pin> pins, Uncompared<Map<Pin, Pool>> pools)
            implements Work<Boolean> {
        @Override
        public void run(Consumer<Boolean> publish) {
            for (Pin pin : pins) {
                Pool earlier = pools.value().get(pin);
                Pools.fill(
                        earlier != null && earlier.origin().equals(origin)
                                ? earlier
                                : Pools.empty(origin, Plan.only(pin.tuning(), OptionalInt.empty())),
                        true,
                        pool -> pools.value().put(pin, pool));
            }
        }
    }

    private final Measurement<Boolean> measuring;
    private final ObservableList<Pin> pins = FXCollections.observableArrayList();
    private final Map<Pin, Pool> pools = new ConcurrentHashMap<>();
    private int count;

    Pins(CurrentRun currentRun, BackgroundWork background) {
        measuring = background.measurement(Activity.PAYOFF);
        currentRun.onNewProblem(this::clear);
    }

    ObservableList<Pin> all() {
        return pins;
    }

    /** The first pin stays as the reference, and the oldest of the others makes room. */
    void add(Tuning tuning) {
        if (!tuning.isReady()
                || pins.stream().anyMatch(pin -> Plan.ofExcursion(pin.tuning()).equals(Plan.ofExcursion(tuning))))
            return;
        if (pins.size() == MOST) pools.remove(pins.remove(1));
        pins.add(new Pin("Pin " + ++count, tuning));
    }

    void clear() {
        measuring.cancel();
        pins.clear();
        pools.clear();
        count = 0;
    }

    List<Headline.Pinned> rows(Origin origin) {
        measuring.of(new MeasurePins(origin, List.copyOf(pins), new Uncompared<>(pools)));
        return pins.stream()
                .map(pin -> new Headline.Pinned(
                        pin.name() + ": " + PinnedFigure.settings(origin.model(), pin.tuning()),
                        Optional.ofNullable(pools.get(pin))
                                .filter(pool -> pool.origin().equals(origin))
                                .map(Pool::shares)))
                .toList();
    }

    void cancel() {
        measuring.cancel();
    }
}
