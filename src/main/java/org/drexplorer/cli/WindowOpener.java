package org.drexplorer.cli;

import java.nio.file.Path;
import java.util.List;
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

    /** The same for a scenario that was read from these files, which no export may then replace. */
    default Outcome open(Scenario scenario, @Nullable SavedRun saved, List<Path> inputs) {
        return open(scenario, saved);
    }
}
