package org.drexplorer.common;

/** A model outside this program gave no usable answer. Nothing is wrong with the run, which can go on once it does. */
public final class ModelUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean passing;

    /** @param passing whether the model was out of reach, so that trying again unasked makes sense */
    public ModelUnavailable(String message, boolean passing) {
        super(message);
        this.passing = passing;
    }

    public boolean isPassing() {
        return passing;
    }

    public ModelUnavailable adding(String words) {
        return new ModelUnavailable(getMessage() + words, passing);
    }
}
