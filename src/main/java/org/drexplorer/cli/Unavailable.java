package org.drexplorer.cli;

/** The machine lacks something. The message says what to install. */
final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unavailable(String message) {
        super(message);
    }
}
