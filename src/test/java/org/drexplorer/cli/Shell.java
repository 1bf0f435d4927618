package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the command line printed, without the lines that come or not with the machine's speed. */
public record Shell(int status, String out, String err) {
    private static final Pattern PROGRESS_OR_ESTIMATE =
            Pattern.compile("(?m)^.*(\\[[# ]{30}] \\d+%, \\d+ s left| can take about .*: up to ).*\\R");

    /** Runs the command line in this process. */
    public static Shell run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(
                (scenario, saved) -> WindowOpener.Outcome.NO_GTK,
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Shell(status, out.toString(), withoutTimings(err.toString()));
    }

    public static Shell ok(Object... args) {
        Shell result = run(args);
        assertEquals(0, result.status, result.err);
        return result;
    }

    /** Demands exit status 2 and one line that holds {@code message}. */
    public static void refused(String message, Object... args) {
        Shell result = run(args);
        assertEquals(2, result.status, result.err);
        assertEquals(
                1,
                result.err.lines().filter(line -> !line.startsWith("warning:")).count(),
                result.err);
        assertTrue(result.err.contains(message), result.err);
    }

    /** Starts the real program in a process of its own, without a display. */
    public static Process start(Path folder, List<String> jvm, Object... args) throws IOException {
        return start(folder, jvm, Map.of(), args);
    }

    static Process start(Path folder, List<String> jvm, Map<String, String> environment, Object[] args)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // These runs are short, so the optimising compiler would cost more than it gains.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(jvm);
        command.add("org.drexplorer.Main");
        Arrays.stream(args).map(Object::toString).forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** Waits for a process from {@link #start}, demands its exit status, and returns all that it printed. */
    public static String finish(int status, Process process) throws IOException, InterruptedException {
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(status, process.waitFor(), said);
        return withoutTimings(said);
    }

    private static String withoutTimings(String printed) {
        return PROGRESS_OR_ESTIMATE.matcher(printed).replaceAll("");
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
