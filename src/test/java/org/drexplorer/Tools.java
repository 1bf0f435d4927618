package org.drexplorer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Other programs that some tests need. Without one a test is skipped, except in CI. */
public final class Tools {
    private Tools() {}

    public static void require(boolean present, String what) {
        if (System.getenv("DR_ALL_TOOLS") != null) assertTrue(present, what + " is required here");
        org.junit.jupiter.api.Assumptions.assumeTrue(present, "no " + what);
    }

    /** The first of that name on the path with which the trial arguments succeed. */
    public static Path find(String name, String... trial) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(program -> Files.isExecutable(program) && (trial.length == 0 || works(program, trial)))
                .findFirst();
        require(found.isPresent(), name + " " + String.join(" ", trial));
        return found.orElseThrow();
    }

    private static boolean works(Path program, String[] arguments) {
        try {
            run(
                    Path.of("."),
                    Stream.concat(Stream.of(program), Stream.of(arguments)).toArray());
            return true;
        } catch (AssertionError failed) {
            return false;
        }
    }

    /** Demands success, and returns all that the program printed. */
    public static String run(Path folder, Object... command) {
        try {
            Process process = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), output);
            return output;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
