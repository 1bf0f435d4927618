package org.drexplorer.io.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.drexplorer.common.Printable;
import org.drexplorer.study.Scenario;

/** Finds the files that a scenario reaches outside its own folder: by "..", by an absolute path or through a link. */
public final class OutsideFiles {
    private static final String OUTSIDE = " is outside the folder of ";

    private OutsideFiles() {}

    /** Those of a scenario's warnings that name such a file. */
    public static List<String> warnings(Scenario scenario) {
        return scenario.warnings().stream()
                .filter(warning -> warning.contains(OUTSIDE))
                .toList();
    }

    /** Asks about those of the files that are outside the folder of {@code namer}, and returns a warning for each. */
    public static List<String> admit(Path namer, String what, List<Path> files, Consent consent) {
        List<String> warnings = files.stream()
                .flatMap(file -> leaving(namer, file).stream())
                .map(place -> "the " + what + " " + place + OUTSIDE + namer
                        + ", and will be copied into any run folder or scenario that you save from it")
                .toList();
        if (!warnings.isEmpty())
            consent.require(
                    "Read a file outside the folder?",
                    "T" + Printable.of(warnings.get(0)).substring(1) + ". "
                            + (warnings.size() == 1
                                    ? ""
                                    : "So will " + (warnings.size() - 1) + " more of the files that it names. ")
                            + "Go on only if you expected this.",
                    "Read it");
        return warnings;
    }

    /** Where a file really is, if that is not in or below the folder of {@code namer}. An absent file is left to its reader. */
    public static Optional<Path> leaving(Path namer, Path file) {
        Path folder = namer.toAbsolutePath().resolveSibling(".");
        Path named = file.toAbsolutePath();
        // On Windows, even a look at a network path contacts its host.
        if (!Objects.equals(named.getRoot(), folder.getRoot())) return Optional.of(named);
        try {
            Path real = named.toRealPath();
            return real.startsWith(folder.toRealPath()) ? Optional.empty() : Optional.of(real);
        } catch (IOException e) {
            // A pipe exists, and has no real path.
            return Files.exists(named) ? Optional.of(named) : Optional.empty();
        }
    }
}
