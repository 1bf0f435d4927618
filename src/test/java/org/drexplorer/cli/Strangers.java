package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files as a stranger might send them. */
public final class Strangers {
    private Strangers() {}

    public static Path series(Path file) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(
                file,
                IntStream.range(0, 30)
                        .mapToObj(k -> (k + 0.3 * Math.sin(k * k)) + "," + (Math.sin(k) + 0.2 * Math.cos(7.0 * k * k))
                                + ",0.3\n")
                        .collect(Collectors.joining("", "time,value,error\n", "")));
    }

    public static Path scenario(Path file, Object data) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(file, "steps = 20\n[target]\nkind = 'periodic'\ndata = '" + data + "'\n");
    }

    public static Path lesson(Path file, Object data) throws IOException {
        return Files.writeString(
                scenario(file, data),
                "[lesson]\ntitle = 'Lent'\n[[lesson.page]]\ntext = 'Look'\n",
                StandardOpenOption.APPEND);
    }

    /** A figure of the traces, with one piece of what it stores replaced. */
    public static Path figure(Path file, String from, String to) throws IOException {
        Shell.ok("figure", "traces", "mountains", "--steps", 77, "--out", file);
        String svg = Files.readString(file).replace("&quot;", "\"");
        assertTrue(svg.contains(from), from);
        return Files.writeString(file, svg.replace(from, to));
    }
}
