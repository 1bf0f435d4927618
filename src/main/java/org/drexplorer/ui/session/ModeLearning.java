package org.drexplorer.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.concurrent.Worker;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.Learning;
import org.jspecify.annotations.Nullable;

/** Fits the mixture of a tuning that cannot take a step without one, as a job. The sampler goes on meanwhile. */
public final class ModeLearning {
    private final Session session;
    private @Nullable Worker<?> work;
    private @Nullable Tuning wanted;

    ModeLearning(Session session) {
        this.session = session;
    }

    /** Hands on a tuning that is ready: at once if it is, and never if the job is cancelled. It replaces any earlier job. */
    public void prepare(Tuning next, Consumer<Tuning> then) {
        cancel();
        if (next.isReady()) {
            then.accept(next);
            return;
        }
        Scenario scenario = session.scenario().get();
        session.afterEstimate("Learning the modes", (double) Learning.usualBudget(scenario.model()), () -> {
            wanted = next;
            work = session.jobs().run("Learning the modes", progress -> scenario.prepared(next, progress), ready -> {
                if (scenario.problem().equals(session.scenario().get().problem())) then.accept(ready);
            });
        });
    }

    /** The tuning whose mixture is being fitted now. */
    public Optional<Tuning> awaited() {
        return Optional.ofNullable(wanted)
                .filter(unused -> session.jobs().running().stream().anyMatch(task -> task.equals(work)));
    }

    void cancel() {
        if (work != null) work.cancel();
    }
}
