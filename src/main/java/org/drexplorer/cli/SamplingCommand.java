package org.drexplorer.cli;

import java.nio.file.Path;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Counts;
import picocli.CommandLine.Mixin;

/** A command that samples into a run folder and reports its counts. */
abstract class SamplingCommand extends Subcommand {
    @Mixin
    private JsonOption json;

    final boolean wantsJson() {
        return json.wanted;
    }

    /** The others are the evaluations that were not the chains' own: on the start, the mixture and the check for a higher peak */
    final void report(Counts counts, long others, Path folder) {
        if (json.wanted) {
            Json.print(
                    out(),
                    Json.object(
                            "steps",
                            counts.steps(),
                            "likelihood_evaluations",
                            counts.evaluations() + others,
                            "chain_evaluations",
                            counts.evaluations(),
                            "excursions",
                            counts.excursions(),
                            "excursions_accepted",
                            counts.excursionsAccepted()));
        } else {
            out().println(Numbers.count(counts.steps(), "step") + ", "
                    + Numbers.count(counts.evaluations(), "likelihood evaluation")
                    + (others < 100 ? "" : " (and " + Numbers.count(others) + " to search the target)") + ", "
                    + Numbers.count(counts.excursions(), "excursion") + " ("
                    + Numbers.count(counts.excursionsAccepted()) + " accepted), in " + folder);
        }
    }
}
