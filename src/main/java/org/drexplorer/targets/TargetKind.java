package org.drexplorer.targets;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code target.kind} can name. */
public interface TargetKind {
    String name();

    /** The table that this kind analyses, if it takes a data file. */
    default Optional<TableFormat> dataFormat() {
        return Optional.empty();
    }

    /**
     * Whether a table is surely this kind's data. A table that no kind claims goes to the kind that {@link #takesAnyTable}.
     *
     * @param named the columns of {@link #dataFormat} that the table's header names
     * @param width the number of its columns
     */
    default boolean recognises(List<TableFormat.Column> named, boolean hasHeader, int width) {
        return false;
    }

    /** Whether a key describes the simulated data that a data file replaces. */
    default boolean simulates(String key) {
        return false;
    }

    default boolean takesAnyTable() {
        return false;
    }

    /** Reads this kind's keys and its parameters, and works out whatever they leave open. */
    Model build(SettingsReader settings, @Nullable Table data);
}
