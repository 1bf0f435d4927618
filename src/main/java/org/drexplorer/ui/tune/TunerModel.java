package org.drexplorer.ui.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.tuning.FinalistsFigure;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.study.Problem;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.SearchProgress;
import org.drexplorer.study.tune.Finalist;
import org.drexplorer.study.tune.Tuner;
import org.drexplorer.study.tune.TunerResult;
import org.drexplorer.ui.model.Job;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** The state of "Tune for me": its locks, its progress and what it found. */
@Shared
final class TunerModel {
    final ObservableSet<String> locked = FXCollections.observableSet();
    final ObjectProperty<@Nullable TunerResult> outcome = new SimpleObjectProperty<>();
    final Job job;

    /** Each search has its own, so that a cancelled one cannot report. */
    private AtomicReference<@Nullable SearchProgress> progress = new AtomicReference<>();

    /** Those that tuning and adopting have led to from one target. */
    private final List<Problem> related = new ArrayList<>();

    TunerModel(Jobs jobs) {
        job = new Job(jobs);
    }

    /** Forgets everything, unless the problem is the same target with a start and a small step that the tuner fitted. */
    void follow(Problem open) {
        if (related.contains(open)) return;
        job.cancel();
        outcome.set(null);
        locked.clear();
        related.clear();
        related.add(open);
    }

    void start(Scenario given, CostMeasure cost, long budget) {
        Set<String> held = Set.copyOf(locked);
        AtomicReference<@Nullable SearchProgress> mine = new AtomicReference<>();
        progress = mine;
        job.start(
                "Tuning",
                bar -> Activity.TUNING.during(() -> {
                    given.model().expect("Tuning", (double) budget);
                    return Tuner.tune(given, given.tuning(), held, cost, budget, now -> {
                        mine.set(now);
                        bar.report(now.fraction());
                    });
                }),
                result -> {
                    contenders(result)
                            .forEach(finalist -> related.add(finalist.scenario().problem()));
                    outcome.set(result);
                });
    }

    /** How far a running search has come. */
    Optional<SearchProgress> progress() {
        return Optional.ofNullable(progress.get())
                .filter(unused -> job.running().getValue());
    }

    /** The finalists, and last the given setting, which is already among them if it won. */
    static List<Finalist> contenders(TunerResult result) {
        return Stream.concat(result.finalists().stream(), Stream.of(result.before()))
                .distinct()
                .toList();
    }

    static List<FinalistsFigure.Row> rows(TunerResult result) {
        return contenders(result).stream()
                .map(finalist -> new FinalistsFigure.Row(
                        finalist.title(),
                        settings(finalist),
                        finalist.score().leastEss(),
                        finalist.note(),
                        finalist.equals(result.best()) && finalist.score().ess() > 0
                                ? FinalistsFigure.Role.WINNER
                                : finalist.equals(result.before())
                                        ? FinalistsFigure.Role.GIVEN
                                        : FinalistsFigure.Role.FINALIST))
                .toList();
    }

    private static String settings(Finalist finalist) {
        Tuning tuning = finalist.tuning();
        return tuning.mixture()
                .map(mixture -> "a draw from a mixture of "
                        + Numbers.count(mixture.components().size(), "component") + ", then a local step")
                .orElseGet(() -> tuning.probability() == 0
                        ? "small steps only"
                        : PinnedFigure.settings(finalist.scenario().model(), tuning) + ", p "
                                + Numbers.pretty(tuning.probability(), 3));
    }
}
