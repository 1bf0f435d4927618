package org.drexplorer.io;

import java.io.IOException;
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

/**
 * The files in a folder that a run of ours wrote. They are told by their content, never by their names alone, and also
 * in a run that is too damaged to open.
 *
 * @param data the name of the data that the run reads, whether or not it wrote them; empty if there are none
 */
record RunFiles(Path folder, Set<String> written, String data) {
    private static final Pattern CHAIN = Pattern.compile("(?i)chain-\\d+\\.csv");
    private static final Pattern FIXED =
            Pattern.compile("(?i)scenario\\.toml|checkpoint\\.toml|\\.lock|chain-\\d+\\.csv");
    private static final Pattern COPY = Pattern.compile("(?i)(data|run-data-\\d+)\\.csv");
    private static final Pattern DATA_KEY = Pattern.compile("(?m)^data = \"(" + COPY + ")\"");
    private static final int HEAD = 1 << 20;

    static RunFiles in(Path folder) {
        Set<String> written = new TreeSet<>();
        names(folder)
                .filter(name -> CHAIN.matcher(name).matches()
                        && Exports.head(folder.resolve(name), 100).contains(ChainWriter.MARK))
                .forEach(written::add);
        String checkpoint = Exports.head(FolderSwap.current(folder, CheckpointFile.NAME), HEAD);
        boolean sealed = checkpoint.contains(CheckpointFile.CHAIN_CHECKSUM);
        if (sealed) written.add(CheckpointFile.NAME);

        // Chains that were copied beside a scenario do not make it a run's.
        if (sealed) written.add(RunFolder.SCENARIO);
        Matcher named = DATA_KEY.matcher(Exports.head(FolderSwap.current(folder, RunFolder.SCENARIO), HEAD));
        String data = sealed && named.find() ? named.group(1) : "";
        if (!data.isEmpty() && CheckpointFile.wrote(checkpoint, folder.resolve(data))) written.add(data);
        return new RunFiles(folder, written, data);
    }

    private static Stream<String> names(Path folder) {
        return Stream.ofNullable(folder.toAbsolutePath().toFile().list())
                .flatMap(Arrays::stream)
                .sorted();
    }

    /** Whether a run ever gives a file this name. */
    static boolean couldBeWritten(String name) {
        return FIXED.matcher(name).matches() || COPY.matcher(name).matches();
    }

    /** Whether a file is, or would pass for, part of a run in its folder. */
    static boolean claims(Path file) {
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
                .filter(name -> !(name.equals(RunFolder.SCENARIO)
                        && holds(folder.resolve(name), scenarioText.getBytes(StandardCharsets.UTF_8))))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInput(
                            folder.resolve(name).toString(),
                            "is not part of a run, and a run needs its name; move it, or choose another folder");
                });
    }

    /** A name for a new run's copy of its data, which takes nobody else's file. */
    String nameFor(byte[] bytes) {
        return Stream.concat(
                        Stream.of(RunFolder.DATA),
                        IntStream.iterate(1, k -> k + 1).mapToObj(k -> "run-data-" + k + ".csv"))
                .filter(name -> isFree(name) || (name.equals(data) && holds(folder.resolve(name), bytes)))
                .findFirst()
                .orElseThrow();
    }

    boolean isFree(String name) {
        return written.contains(name) || !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    static boolean holds(Path file, byte[] bytes) {
        try {
            return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException e) {
            return false;
        }
    }
}
