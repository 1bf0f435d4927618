package org.drexplorer.ui.model;

import java.util.function.Consumer;

/**
 * Background work, written as a record of its inputs. The record is also the key of its result, and can read nothing but
 * its own components, so the compiler finds an input that was left out of the key.
 */
public interface Work<T> {
    /** Runs off the JavaFX thread. It may publish many times, coarse first. */
    void run(Consumer<T> publish);
}
