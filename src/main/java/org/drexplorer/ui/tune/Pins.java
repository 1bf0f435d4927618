package org.drexplorer.ui.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Shared;

/** The settings that the user keeps for comparison. They are measured in the background, one after another. */
@Shared
final class Pins {
    private static final int MOST = 3;
    private static final long EVALUATIONS = 3_000_000;

    private record Pinned(Tuning tuning, CostMeasure cost) {}

    private record MeasurePins(KnownModes modes, List<Pinned> pinned, Pins pins) implements Work<Boolean> {
        @Override
        public void run(Consumer<Boolean> publish) {
            pinned.stream().filter(pin -> !pins.finished.contains(pin)).forEach(pin -> pins.measure(modes, pin));
        }
    }

    private final CostChoice cost;
    private final Measurement<Boolean> measuring;
    private final Map<Tuning, String> names = new LinkedHashMap<>();
    private final Map<Pinned, Payoff> payoffs = new ConcurrentHashMap<>();
    private final Set<Pinned> finished = ConcurrentHashMap.newKeySet();
    private int count;

    Pins(CurrentRun currentRun, CostChoice cost, BackgroundWork background) {
        this.cost = cost;
        measuring = background.measurement(Activity.PAYOFF);
        currentRun.onNewProblem(this::clear);
    }

    /** The first pin stays as the reference, and the oldest of the others makes room. */
    void add(Tuning tuning) {
        if (holds(tuning)) return;
        if (names.size() == MOST) names.remove(List.copyOf(names.keySet()).get(1));
        names.put(tuning, "Pin " + ++count);
    }

    /** Pins a setting whose payoff is known already. */
    void add(Payoff measured) {
        add(measured.tuning());
        payoffs.putIfAbsent(new Pinned(measured.tuning(), CostMeasure.EVALUATIONS), measured);
    }

    private boolean holds(Tuning tuning) {
        return names.keySet().stream()
                .anyMatch(pinned -> PayoffController.ofExcursion(pinned).equals(PayoffController.ofExcursion(tuning)));
    }

    void clear() {
        measuring.cancel();
        names.clear();
        payoffs.clear();
        finished.clear();
        count = 0;
    }

    /** The learned stage cannot be, until its mixture is fitted. */
    static boolean canBeMeasured(Tuning tuning) {
        return !tuning.rule().learns() || tuning.mixture().isPresent();
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    List<PinnedFigure.Row> rows(KnownModes modes) {
        List<Pinned> pinned = names.keySet().stream()
                .filter(Pins::canBeMeasured)
                .map(tuning -> new Pinned(tuning, cost.get()))
                .toList();
        measuring.of(new MeasurePins(modes, pinned, this));
        return names.entrySet().stream()
                .map(pin -> {
                    Optional<Payoff> payoff = Optional.ofNullable(payoffs.get(new Pinned(pin.getKey(), cost.get())));
                    return new PinnedFigure.Row(
                            pin.getValue(),
                            pin.getKey(),
                            payoff.map(Payoff::all).orElse(Rate.UNKNOWN),
                            payoff.map(Payoff::later).orElse(Rate.UNKNOWN));
                })
                .toList();
    }

    private void measure(KnownModes modes, Pinned pin) {
        Payoff.measure(
                modes,
                pin.tuning(),
                pin.cost(),
                Payoff.affordable(modes.model(), EVALUATIONS),
                payoff -> payoffs.merge(
                        pin,
                        payoff,
                        (old, next) -> next.all().evaluations() > old.all().evaluations() ? next : old));
        finished.add(pin);
    }

    void cancel() {
        measuring.cancel();
    }
}
