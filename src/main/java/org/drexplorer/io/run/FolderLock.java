package org.drexplorer.io.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.disk.Disk;

/** Keeps a second writer out of a run folder. The system lifts it when the process ends, however it ends. */
final class FolderLock implements AutoCloseable {
    static final String NAME = ".lock";

    /** Closing any channel to a file drops the whole process's lock on it, so this process must not even try twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    /** Makes the folder if need be. Where the file system has no locks, it warns and goes on. */
    FolderLock(Path given, Disk disk, Consumer<List<String>> warnings) throws IOException {
        if (Files.isRegularFile(given)) throw new BadInput(given.toString(), "is a file, not a folder");
        if (!Files.isDirectory(given)) Files.createDirectories(given);
        folder = given.toRealPath();
        BadInput busy = new BadInput(given.toString(), "another run is writing to this folder");
        if (Files.isSymbolicLink(folder.resolve(NAME)))
            throw new BadInput(given.resolve(NAME).toString(), "is a link, but must be an ordinary file; delete it");
        if (!HELD.add(folder)) throw busy;
        try {
            channel = FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isHeldElsewhere(disk, given, warnings)) {
                channel.close();
                throw busy;
            }
        } catch (IOException | BadInput e) {
            HELD.remove(folder);
            throw e;
        }
    }

    private boolean isHeldElsewhere(Disk disk, Path given, Consumer<List<String>> warnings) {
        try {
            return !disk.tryLock(channel);
        } catch (IOException | UnsupportedOperationException e) {
            warnings.accept(List.of(given + ": this file system has no locks (" + e.getMessage()
                    + "), so nothing keeps a second run from writing here"));
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
