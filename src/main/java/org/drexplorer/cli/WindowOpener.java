package org.drexplorer.cli;

import org.drexplorer.io.Opening;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.jspecify.annotations.Nullable;

/** The way to the window, which the command line does not know itself. */
@FunctionalInterface
public interface WindowOpener {
    /** How an attempt to open the window ended. */
    enum Outcome {
        CLOSED,
        NO_DISPLAY,
        NO_GTK
    }

    /** Shows a scenario or a saved run, and returns when the window is closed. */
    Outcome open(Scenario scenario, @Nullable SavedRun saved);

    /** The same, in presentation mode or on a lesson if that is asked for. */
    default Outcome open(Scenario scenario, @Nullable SavedRun saved, Opening opening) {
        return opening.pending()
                .map(read -> read.apply(Consent.ASSUMED))
                .map(start -> open(start.scenario(), start.saved()))
                .orElseGet(() -> open(scenario, saved));
    }
}
