package org.drexplorer.ui.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.ui.session.Measurement;
import org.drexplorer.ui.session.Session;

/** The settings that the user keeps for comparison. They are measured in the background, one after another. */
final class Pins {
    private static final int MOST = 3;
    private static final long EVALUATIONS = 3_000_000;

    private final Measurement<Boolean> measuring;
    private final Map<Tuning, String> names = new LinkedHashMap<>();
    private final Map<Tuning, Payoff> payoffs = new ConcurrentHashMap<>();
    private final Set<Tuning> finished = ConcurrentHashMap.newKeySet();
    private int count;

    Pins(Session session) {
        measuring = new Measurement<>(session, Activity.PAYOFF);
        session.onNewProblem(this::clear);
    }

    /** The first pin stays as the yardstick, and the oldest of the others makes room. */
    void add(Tuning tuning) {
        if (holds(tuning)) return;
        if (names.size() == MOST) names.remove(List.copyOf(names.keySet()).get(1));
        names.put(tuning, "Pin " + ++count);
    }

    /** Pins a setting whose payoff is known already. */
    void add(Payoff measured) {
        add(measured.tuning());
        payoffs.putIfAbsent(measured.tuning(), measured);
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

    boolean isEmpty() {
        return names.isEmpty();
    }

    List<PinnedFigure.Row> rows(KnownModes modes) {
        List<Tuning> pinned = List.copyOf(names.keySet());
        measuring.of(
                List.of(modes, pinned),
                publish -> pinned.stream()
                        .filter(tuning -> !finished.contains(tuning))
                        .forEach(tuning -> {
                            Payoff.measure(
                                    modes,
                                    tuning,
                                    Payoff.affordable(modes.model(), EVALUATIONS),
                                    payoff -> payoffs.merge(
                                            tuning,
                                            payoff,
                                            (old, next) -> next.all().evaluations()
                                                            > old.all().evaluations()
                                                    ? next
                                                    : old));
                            finished.add(tuning);
                        }));
        return names.entrySet().stream()
                .map(pin -> {
                    Optional<Payoff> payoff = Optional.ofNullable(payoffs.get(pin.getKey()));
                    return new PinnedFigure.Row(
                            pin.getValue(),
                            pin.getKey(),
                            payoff.map(Payoff::all).orElse(Rate.UNKNOWN),
                            payoff.map(Payoff::later).orElse(Rate.UNKNOWN));
                })
                .toList();
    }

    void cancel() {
        measuring.cancel();
    }
}
