package org.drexplorer.io.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.io.disk.Disk;

/**
 * Replaces several files of a folder as one. They are drafted in a subfolder, and renaming that is the single step at which
 * the change is made. From then on readers look there first, and whoever next holds the lock finishes the move.
 */
final class FolderSwap {
    private static final String DRAFTS = ".dr-saving";
    private static final String DECIDED = ".dr-saved";

    /** Lists the old files that have no successor. */
    private static final String OBSOLETE = ".obsolete";

    /** Writes the new files into a folder. */
    @FunctionalInterface
    interface Drafter {
        void writeInto(Path drafts) throws IOException;
    }

    private FolderSwap() {}

    /** Where a file of the folder is just now. */
    static Path current(Path folder, String name) {
        Path waiting = folder.resolve(DECIDED).resolve(name);
        return Files.exists(waiting) ? waiting : folder.resolve(name);
    }

    /** The caller must hold the folder's lock, and have called {@link #finish}. */
    static void replace(Path folder, Drafter drafter, Collection<String> old, Disk disk) throws IOException {
        Path drafts = Files.createDirectory(folder.resolve(DRAFTS));
        try {
            drafter.writeInto(drafts);
            disk.create(
                    drafts.resolve(OBSOLETE),
                    Disk.Content.of(old.stream()
                            .filter(name -> !Files.exists(drafts.resolve(name)))
                            .collect(Collectors.joining("\n"))));
            disk.move(drafts, folder.resolve(DECIDED));
        } finally {
            discard(drafts, disk);
        }
        finish(folder, disk);
    }

    /** Completes a change that was decided, and clears away one that was not. It can itself be stopped anywhere. */
    static void finish(Path folder, Disk disk) throws IOException {
        discard(folder.resolve(DRAFTS), disk);
        Path decided = folder.resolve(DECIDED);
        if (!Files.isDirectory(decided, LinkOption.NOFOLLOW_LINKS)) return;
        Path obsolete = decided.resolve(OBSOLETE);
        // All that is old goes before anything new arrives, so that another program never finds the two mixed.
        if (Files.exists(obsolete)) {
            for (Path draft : list(decided)) {
                if (!draft.equals(obsolete)) disk.delete(folder.resolve(draft.getFileName()));
            }
            for (String name : Files.readAllLines(obsolete)) {
                if (RunFiles.couldBeWritten(name)) disk.delete(folder.resolve(name));
            }
            disk.delete(obsolete);
        }
        for (Path draft : list(decided)) disk.move(draft, folder.resolve(draft.getFileName()));
        disk.delete(decided);
    }

    private static void discard(Path drafts, Disk disk) throws IOException {
        if (!Files.isDirectory(drafts, LinkOption.NOFOLLOW_LINKS)) return;
        for (Path draft : list(drafts)) disk.delete(draft);
        disk.delete(drafts);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
