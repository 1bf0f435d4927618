package org.drexplorer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Python script that serves a model on loopback, and prints its address in its first line. */
public final class PythonServer implements AutoCloseable {
    private final Process process;

    /** Starts the script, in the project's folder {@code python}. */
    public PythonServer(Path python, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(python.toString(), "-B"));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .directory(Path.of("python").toFile())
                .redirectErrorStream(true)
                .start();
    }

    /** Waits until it listens. Call this once. */
    public String url() throws IOException {
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        return line.substring(line.indexOf("http"));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
