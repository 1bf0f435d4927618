package org.drexplorer.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.disk.FileBytes;
import org.drexplorer.io.run.RunFiles;
import org.drexplorer.study.Scenario;

/** What an export may not write over. Each check throws {@link BadInput}, and is made before the work begins. */
public final class Exports {
    private Exports() {}

    /** The files that a scenario was made from: its data, and the given ones. */
    public static List<Path> inputsOf(Scenario scenario, List<Path> others) {
        return Stream.concat(
                        Stream.ofNullable(scenario.problem().data()).map(data -> Path.of(data.source())),
                        others.stream())
                .toList();
    }

    /** Refuses a folder, a file of any run, and any of the inputs, under whatever name or link they are reached. */
    public static void checkTarget(Path file, List<Path> inputs) {
        if (Files.isDirectory(file)) throw new BadInput(file.toString(), "is a folder, not a file");
        if (RunFiles.claims(file) || RunFiles.claims(resolved(file)))
            throw new BadInput(
                    file.toString(),
                    "is part of a run folder, and writing it would damage that run; choose another name");
        if (inputs.stream().anyMatch(input -> isSame(file, input)))
            throw new BadInput(
                    file.toString(), "is an input file, and writing to it would destroy it; choose another name");
    }

    /** For a name that the user did not give: it may be taken only by an earlier export of ours. */
    public static void checkDerived(Path file, Predicate<Path> isOurs) {
        checkTarget(file, List.of());
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurs.test(file))
            throw new BadInput(
                    file.toString(),
                    "was not written by DR Explorer, and this export would replace it; move it, or choose another name");
    }

    /** The first bytes of a file, one character each; empty if it cannot be read. */
    public static String head(Path file, int bytes) {
        return FileBytes.head(file, bytes);
    }

    private static Path resolved(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file;
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.exists(a) && Files.isSameFile(a, b);
        } catch (IOException absent) {
            return false;
        }
    }
}
