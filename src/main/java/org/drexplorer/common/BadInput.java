package org.drexplorer.common;

/** A mistake in what the user gave. Its message is complete: it names the place and the cause. */
public class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public BadInput(String reason) {
        super(reason);
        this.reason = reason;
    }

    /** A mistake at a place, such as "data.csv, line 7". */
    public BadInput(String place, String reason) {
        super(place.isEmpty() ? reason : place + ": " + reason);
        this.reason = reason;
    }

    /** The cause without its place, for showing beside the field itself. */
    public String reason() {
        return reason;
    }
}
