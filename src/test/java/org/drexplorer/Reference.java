package org.drexplorer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The computed expected values under src/test/resources/reference. */
public final class Reference {
    private Reference() {}

    public static Path file(String name) {
        return Path.of("src/test/resources/reference").resolve(name);
    }

    public static List<String> lines(String name) {
        try {
            return Files.readAllLines(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows below the header as numbers, with NaN for an empty cell. */
    public static List<double[]> rows(String name) {
        return lines(name).stream()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toList();
    }

    public static List<String> alphaFiles() throws IOException {
        try (Stream<Path> files = Files.list(file("alpha"))) {
            return files.map(path -> "alpha/" + path.getFileName()).sorted().toList();
        }
    }

    /** Other people's files, which live outside the project. Skips the test where they are absent. */
    public static Path publicData(String name) {
        Path folder = Path.of("../shared/public-data");
        org.junit.jupiter.api.Assumptions.assumeTrue(Files.isDirectory(folder), "no public data beside the project");
        return folder.resolve(name);
    }
}
