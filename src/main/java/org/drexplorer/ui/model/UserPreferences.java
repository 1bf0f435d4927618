package org.drexplorer.ui.model;

import java.util.prefs.Preferences;

/** What the window remembers from one start to the next. */
public final class UserPreferences {
    /** Java announces on standard error that it made its preferences folder. Loggers are held weakly, hence the field. */
    private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("java.util.prefs");

    static {
        LOG.setLevel(java.util.logging.Level.OFF);
    }

    private static final Preferences STORE = Preferences.userRoot().node("org/drexplorer");

    private UserPreferences() {}

    public static String text(String key) {
        return STORE.get(key, "");
    }

    public static double number(String key, double fallback) {
        return STORE.getDouble(key, fallback);
    }

    public static void put(String key, Object value) {
        String text = value.toString();
        if (text.length() <= Preferences.MAX_VALUE_LENGTH) STORE.put(key, text);
    }
}
