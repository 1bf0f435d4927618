package org.drexplorer.io;

import java.nio.file.Path;
import java.util.Locale;

/** What a file's name says about its kind. */
public final class FileNames {
    private FileNames() {}

    /** Whether the name has this lower-case ending, in any letter case. */
    public static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }
}
