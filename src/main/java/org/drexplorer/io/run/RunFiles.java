package org.drexplorer.io.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.disk.FileBytes;

/**
 * The files in a folder that a run of ours wrote. They are told by their content, never by their names alone, and also
 * in a run that is too damaged to open.
 *
 * @param data the name of the data that the run reads, whether or not it wrote them; empty if there are none
 */
public record RunFiles(Path folder, Set<String> written, String data) {
    public static final String SCENARIO = "scenario.toml";
    private static final String DATA = "data.csv";
    private static final Pattern CHAIN = Pattern.compile("(?i)chain-\\d+\\.csv");
    private static final Pattern FIXED =
            Pattern.compile("(?i)scenario\\.toml|checkpoint\\.toml|\\.lock|chain-\\d+\\.csv");
    private static final Pattern COPY = Pattern.compile("(?i)(data|run-data-\\d+)\\.csv");
    private static final Pattern DATA_KEY = Pattern.compile("(?m)^data = \"(" + COPY + ")\"");
    private static final int HEAD = 1 << 20;

    public static RunFiles in(Path folder) {
        Set<String> written = new TreeSet<>();
        names(folder)
                .filter(name -> CHAIN.matcher(name).matches()
                        && FileBytes.head(folder.resolve(name), 100).contains(ChainWriter.MARK))
                .forEach(written::add);
        String checkpoint = FileBytes.head(FolderSwap.current(folder, CheckpointFile.NAME), HEAD);
        boolean sealed = checkpoint.contains(CheckpointFile.CHAIN_CHECKSUM);
        if (sealed) written.add(CheckpointFile.NAME);

        // Chains that were copied beside a scenario do not make it a run's.
        if (sealed) written.add(SCENARIO);
        Matcher named = DATA_KEY.matcher(FileBytes.head(FolderSwap.current(folder, SCENARIO), HEAD));
        String data = sealed && named.find() ? named.group(1) : "";
        if (!data.isEmpty() && CheckpointFile.wrote(checkpoint, folder.resolve(data))) written.add(data);
        return new RunFiles(folder, written, data);
    }

    private static Stream<String> names(Path folder) {
        return Stream.ofNullable(folder.toAbsolutePath().toFile().list())
                .flatMap(Arrays::stream)
                .sorted();
    }

    public static Path chainFile(Path folder, int index) {
        return folder.resolve("chain-" + (index + 1) + ".csv");
    }

    /** Refuses a folder that has a run's checkpoint. */
    public void checkHoldsNoRun() {
        if (Files.exists(folder.resolve(CheckpointFile.NAME)) && !written.isEmpty()) throw occupied(folder);
    }

    static BadInput occupied(Path folder) {
        return new BadInput(folder.toString(), "already holds a run; give --force to replace it");
    }

    /** Whether a run ever gives a file this name. */
    static boolean couldBeWritten(String name) {
        return FIXED.matcher(name).matches() || COPY.matcher(name).matches();
    }

    /** Whether a file is, or would pass for, part of a run in its folder. */
    public static boolean claims(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        String name = String.valueOf(file.getFileName());
        boolean fixed = FIXED.matcher(name).matches();
        if (folder == null || !(fixed || COPY.matcher(name).matches())) return false;
        RunFiles run = in(folder);
        return run.written.contains(CheckpointFile.NAME) && (fixed || run.data.equalsIgnoreCase(name));
    }

    /** Refuses a folder in which a new run would replace, or be mixed up with, somebody else's file. */
    void checkFreeFor(String scenarioText) {
        names(folder)
                .filter(name ->
                        FIXED.matcher(name).matches() && !name.equals(FolderLock.NAME) && !written.contains(name))
                .filter(name -> !(name.equals(SCENARIO)
                        && FileBytes.holds(folder.resolve(name), scenarioText.getBytes(StandardCharsets.UTF_8))))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInput(
                            folder.resolve(name).toString(),
                            "is not part of a run, and a new run would need a file of this name; move it, or choose another folder");
                });
    }

    /** A name for a new run's copy of its data, which takes nobody else's file. */
    String nameFor(byte[] bytes) {
        return Stream.concat(Stream.of(DATA), IntStream.iterate(1, k -> k + 1).mapToObj(k -> "run-data-" + k + ".csv"))
                .filter(name -> isFree(name) || (name.equals(data) && FileBytes.holds(folder.resolve(name), bytes)))
                .findFirst()
                .orElseThrow();
    }

    boolean isFree(String name) {
        return written.contains(name) || !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }
}
