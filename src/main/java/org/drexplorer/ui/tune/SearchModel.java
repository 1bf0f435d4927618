package org.drexplorer.ui.tune;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.SearchProgress;
import org.drexplorer.study.payoff.Tuned;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.ui.session.Job;
import org.drexplorer.ui.session.Jobs;
import org.jspecify.annotations.Nullable;

/** The state of "Tune for me": its locks, its progress and what it found. */
final class SearchModel {
    final ObservableSet<String> locked = FXCollections.observableSet();
    final ObjectProperty<@Nullable Tuned> result = new SimpleObjectProperty<>();
    final Job job;

    /** Each search has its own, so that a cancelled one cannot report. */
    private AtomicReference<@Nullable SearchProgress> progress = new AtomicReference<>();

    SearchModel(Jobs jobs) {
        job = new Job(jobs);
    }

    void clear() {
        job.cancel();
        result.set(null);
        locked.clear();
    }

    void start(Scenario scenario, Tuning given, long budget) {
        Set<String> held = Set.copyOf(locked);
        AtomicReference<@Nullable SearchProgress> mine = new AtomicReference<>();
        progress = mine;
        job.start(
                "Tuning",
                bar -> Activity.TUNING.during(() -> {
                    scenario.model().expect("The search", (double) budget);
                    return TuningSearch.everything(scenario, given, held, budget, now -> {
                        mine.set(now);
                        bar.report(now.fraction());
                    });
                }),
                result::set);
    }

    /** How far a running search has come. */
    Optional<SearchProgress> progress() {
        return Optional.ofNullable(progress.get())
                .filter(unused -> job.running().getValue());
    }

    /** The result, if it would change anything. */
    Optional<Tuned> offer() {
        return Optional.ofNullable(result.get())
                .filter(found -> !found.changes().keys().isEmpty());
    }

    static String verdict(Tuned tuned) {
        return tuned.verdict()
                + (tuned.changes().keys().isEmpty()
                        ? ""
                        : " Adopting it sets p = "
                                + Numbers.pretty(tuned.tuning().probability(), 3) + ".");
    }
}
