package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How the window is to open.
 *
 * @param inputs the files that its scenario or lesson was read from, which no export may then replace
 */
public record Opening(List<Path> inputs, boolean presenting, Optional<Lesson> lesson) {
    public static final Opening PLAIN = new Opening(List.of(), false, Optional.empty());
}
