package org.drexplorer.ui.model;

import org.jspecify.annotations.Nullable;

/** An input of some {@link Work} whose change is no reason to do it again. Each use says why. */
public record Uncompared<T>(T value) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Uncompared;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
