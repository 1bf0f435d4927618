package org.drexplorer.ui.compare;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleLongProperty;
import org.drexplorer.common.Activity;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.race.Race;
import org.drexplorer.ui.model.Job;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** The race that the Compare tab shows, and the settings of the next. */
@Shared
final class RaceModel {
    final LongProperty evaluations = new SimpleLongProperty(200_000);
    final IntegerProperty replicates = new SimpleIntegerProperty(6);
    final Job job;

    /** Each race has its own, so that a cancelled one cannot put itself back. */
    private AtomicReference<@Nullable Race> current = new AtomicReference<>();

    RaceModel(Jobs jobs) {
        job = new Job(jobs);
    }

    /** The race, once its samplers are tuned. */
    Optional<Race> race() {
        return Optional.ofNullable(current.get());
    }

    double cost() {
        return Race.cost(evaluations.get(), replicates.get());
    }

    void clear() {
        job.cancel();
        current = new AtomicReference<>();
    }

    void start(Scenario scenario) {
        long each = evaluations.get();
        int times = replicates.get();
        clear();
        AtomicReference<@Nullable Race> mine = current;
        job.start(
                "Racing",
                progress -> Activity.RACE.during(() -> {
                    scenario.model().expect("The race", Race.cost(each, times));
                    Race begun = Race.withTuned(
                            scenario, each, times, Math.min(Race.MOST_REPLICATES, Race.USUAL_GROWTH * times), progress);
                    mine.set(begun);
                    return begun.run(progress);
                }),
                finished -> {});
    }
}
