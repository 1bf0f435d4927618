package org.drexplorer.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drexplorer.io.disk.FileBytes;
import org.drexplorer.io.disk.PrivateFolder;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;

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
        if (!Files.isDirectory(root) || !isPrivate(root)) return List.of();
        return Stream.ofNullable(root.toFile().listFiles())
                .flatMap(Arrays::stream)
                .filter(folder -> isAbandoned(folder.getName()) && folder.isDirectory() && isPrivate(folder.toPath()))
                .map(folder -> new Autosave(folder.toPath()))
                .filter(copy -> Files.isRegularFile(copy.file(), LinkOption.NOFOLLOW_LINKS))
                .sorted(Comparator.comparingLong(copy -> -copy.file().toFile().lastModified()))
                .toList();
    }

    private static boolean isPrivate(Path folder) {
        try {
            PrivateFolder.claim(folder);
            return true;
        } catch (IOException e) {
            return false;
        }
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

    /** Keeps the scenario and its data, for this user alone, and drops the data of any earlier one. */
    public void write(Scenario scenario) {
        for (Path level : List.of(folder.toAbsolutePath().resolveSibling("").normalize(), folder)) {
            try {
                PrivateFolder.claim(level);
            } catch (IOException e) {
                throw new FileTrouble(level, e);
            }
        }
        ScenarioFile.save(scenario, file());
        Table data = scenario.problem().data();
        files().filter(file -> file.getName().startsWith("data-")
                        && (data == null || !FileBytes.holds(file.toPath(), data.bytes())))
                .forEach(File::delete);
    }

    /** None through a link, since they would be somebody else's. */
    private Stream<File> files() {
        return Files.isSymbolicLink(folder)
                ? Stream.empty()
                : Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream);
    }

    public Scenario read() {
        return read(Consent.ASSUMED);
    }

    public Scenario read(Consent consent) {
        return ScenarioFile.open(file().toAbsolutePath().toString(), null, Settings.EMPTY, consent);
    }

    /** Whether it holds only a few steps of this very scenario, which are not worth a question. */
    public boolean isStartOf(Scenario scenario) {
        String text = FileBytes.head(file(), 1 << 20);
        Matcher steps = STEPS.matcher(text);
        return steps.find()
                && ScenarioFile.text(scenario.withSteps(Long.parseLong(steps.group(1))))
                        .equals(text);
    }

    public void delete() {
        if (Files.isSymbolicLink(folder.toAbsolutePath().resolveSibling(""))) return;
        files().forEach(File::delete);
        folder.toFile().delete();
    }
}
