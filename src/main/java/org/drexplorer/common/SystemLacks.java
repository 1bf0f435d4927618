package org.drexplorer.common;

/** The machine lacks something. The message says what to install. */
public final class SystemLacks extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public SystemLacks(String message) {
        super(message);
    }
}
