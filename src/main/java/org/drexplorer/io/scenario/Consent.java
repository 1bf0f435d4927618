package org.drexplorer.io.scenario;

import java.util.concurrent.CancellationException;

/** The user's answer to what a file asks for, given before any of it is done. */
@FunctionalInterface
public interface Consent {
    /** For callers who cannot ask, and pass the warnings on. */
    Consent ASSUMED = (title, question, yes) -> true;

    /** Waits for the answer. {@code yes} is the label of the button that agrees. */
    boolean isGiven(String title, String question, String yes);

    /**
     * Asks, and ends the work if the answer is no.
     *
     * @throws CancellationException if it is refused
     */
    default void require(String title, String question, String yes) {
        if (!isGiven(title, question, yes)) throw new CancellationException();
    }
}
