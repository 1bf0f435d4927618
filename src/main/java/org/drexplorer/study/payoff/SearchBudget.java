package org.drexplorer.study.payoff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Tuning;

/** A search's budget: every measurement is paid from it and reported. */
final class SearchBudget {
    private final long budget;
    private final Consumer<SearchProgress> watcher;
    private final List<SearchProgress.Try> tries = new ArrayList<>();
    private String phase = "";
    private long used;

    SearchBudget(long budget, Consumer<SearchProgress> watcher) {
        this.budget = budget;
        this.watcher = watcher;
    }

    void begin(String next) {
        phase = next;
        pay(0);
    }

    void pay(long evaluations) {
        Progress.checkCancelled();
        used += evaluations;
        watcher.accept(new SearchProgress(phase, used, budget, List.copyOf(tries)));
    }

    Trials measure(KnownModes modes, Tuning tuning, CostMeasure cost, long evaluations, UniformRandomProvider seeds) {
        Trials trials = Payoff.trials(modes, tuning, cost, Math.min(evaluations, left()), seeds);
        tries.add(new SearchProgress.Try(
                used + trials.used(),
                tuning.mostStages(),
                trials.rate(Counted.ALL).value()));
        pay(trials.used());
        return trials;
    }

    long used() {
        return used;
    }

    long left() {
        return budget - used;
    }

    long shareOfRest(double share) {
        return (long) (share * left());
    }
}
