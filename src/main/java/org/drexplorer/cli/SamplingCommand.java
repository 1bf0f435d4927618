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

    final void report(Counts counts, Path folder) {
        if (json.wanted) {
            Json.print(
                    out(),
                    Json.object(
                            "steps",
                            counts.steps(),
                            "likelihood_evaluations",
                            counts.evaluations(),
                            "excursions",
                            counts.excursions(),
                            "excursions_accepted",
                            counts.excursionsAccepted()));
        } else {
            out().println(Numbers.count(counts.steps(), "step") + ", "
                    + Numbers.count(counts.evaluations(), "likelihood evaluation") + ", "
                    + Numbers.count(counts.excursions(), "excursion") + " ("
                    + Numbers.count(counts.excursionsAccepted()) + " accepted), in " + folder);
        }
    }
}
