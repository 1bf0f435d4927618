package org.drexplorer.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.ui.model.UserPreferences;

/** The scenarios, run folders and data files that were opened or saved last, newest first. */
final class RecentFiles {
    private static final String KEY = "recent";
    private static final int MOST = 8;

    private RecentFiles() {}

    static List<Path> list() {
        return UserPreferences.text(KEY).lines().map(Path::of).toList();
    }

    static void add(Path file) {
        UserPreferences.put(
                KEY,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
                        .distinct()
                        .limit(MOST)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
