package org.drexplorer.common;

import java.util.List;

/** Where warnings go when the calling program has not asked for them: the platform's logger, and so by default standard error. */
public final class LoggedWarnings {
    private LoggedWarnings() {}

    public static void log(List<String> warnings) {
        for (String warning : warnings)
            System.getLogger("org.drexplorer").log(System.Logger.Level.WARNING, Printable.of(warning));
    }
}
