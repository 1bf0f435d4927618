package org.drexplorer.ui.binaries;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.census.Census;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Shared;

/** The count and the catalogue of the live run, worked out in the background from its last retune on. */
@Shared
final class CensusModel {
    private record Count(Snapshot run) implements Work<Posterior> {
        @Override
        public void run(Consumer<Posterior> publish) {
            publish.accept(Posterior.withoutModes(run, (int) run.retune().step(), Posterior.LIVE_DRAWS));
        }
    }

    private final BackgroundValue<Posterior> posterior;

    CensusModel(BackgroundWork background) {
        posterior = background.perRun();
    }

    /** The latest result, which may lag behind the run. Asking keeps it up to date. Empty for a target without binaries to count. */
    Optional<Posterior> of(Snapshot run) {
        if (run.model().population().isEmpty()) return Optional.empty();
        posterior.follow(new Count(run));
        return posterior.value();
    }

    static String headline(Optional<Posterior> posterior) {
        return posterior
                .flatMap(Posterior::census)
                .map(census -> census.headline() + ".")
                .orElse("Counting…");
    }

    /** The wrong sampler has a bar of its own. */
    static String warnings(Optional<Posterior> posterior) {
        return String.join(
                "\n", posterior.flatMap(Posterior::census).map(Census::warnings).orElse(List.of()));
    }
}
