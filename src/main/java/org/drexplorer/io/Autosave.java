package org.drexplorer.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drexplorer.study.Scenario;

/** A copy of a window's scenario in a folder of its own, which outlives its process only if that is killed or crashes. */
public record Autosave(Path folder) {
    private static final Pattern STEPS = Pattern.compile("(?m)^steps = (\\d{1,5})$");
    private static final Pattern OWNER = Pattern.compile("(\\d{1,18})-\\d+");

    /** A process number is used again in time, so the name also holds when the process began. */
    public static Autosave ofThisProcess(Path root) {
        return new Autosave(root.resolve(nameOf(ProcessHandle.current())));
    }

    private static String nameOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    /** The copies whose processes are gone, newest first. */
    public static List<Autosave> abandoned(Path root) {
        return Stream.ofNullable(root.toFile().listFiles())
                .flatMap(Arrays::stream)
                .filter(folder -> isAbandoned(folder.getName()))
                .map(folder -> new Autosave(folder.toPath()))
                .filter(copy -> Files.exists(copy.file()))
                .sorted(Comparator.comparingLong(copy -> -copy.file().toFile().lastModified()))
                .toList();
    }

    private static boolean isAbandoned(String name) {
        Matcher owner = OWNER.matcher(name);
        return owner.matches()
                && ProcessHandle.of(Long.parseLong(owner.group(1)))
                        .filter(process -> nameOf(process).equals(name))
                        .isEmpty();
    }

    private Path file() {
        return folder.resolve("recovered.toml");
    }

    public void write(Scenario scenario) {
        ScenarioFile.save(scenario, file());
    }

    public Scenario read() {
        return ScenarioFile.open(file().toAbsolutePath().toString());
    }

    /** Whether it holds only a few steps of this very scenario, which are not worth a question. */
    public boolean isStartOf(Scenario scenario) {
        String text = Exports.head(file(), 1 << 20);
        Matcher steps = STEPS.matcher(text);
        return steps.find()
                && ScenarioFile.text(scenario.withSteps(Long.parseLong(steps.group(1))))
                        .equals(text);
    }

    public void delete() {
        Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream).forEach(File::delete);
        folder.toFile().delete();
    }
}
