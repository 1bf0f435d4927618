package org.drexplorer.targets;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code target.kind} can name. */
public interface TargetKind {
    String name();

    /** The table that this kind analyses, if it takes a data file. */
    default Optional<TableFormat> dataFormat() {
        return Optional.empty();
    }

    /** Whether a key describes the simulated data that a data file replaces. */
    default boolean simulates(String key) {
        return false;
    }

    /** Reads this kind's keys and its parameters, and works out whatever they leave open. */
    Model build(SettingsReader settings, @Nullable Table data);
}
