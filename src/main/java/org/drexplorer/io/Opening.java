package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How the window is to open.
 *
 * @param inputs the files that its scenario or lesson was read from, which no export may then replace
 * @param pending present if the user must be asked first: what it then reads takes the place of the scenario that was given
 */
public record Opening(
        List<Path> inputs, boolean presenting, Optional<Lesson> lesson, Optional<Function<Consent, Start>> pending) {
    public static final Opening PLAIN = new Opening(List.of(), false, Optional.empty());

    /** What the window begins with. */
    public record Start(Scenario scenario, @Nullable SavedRun saved, Opening opening) {}

    public Opening(List<Path> inputs, boolean presenting, Optional<Lesson> lesson) {
        this(inputs, presenting, lesson, Optional.empty());
    }
}
