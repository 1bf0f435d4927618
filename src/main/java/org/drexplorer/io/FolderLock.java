package org.drexplorer.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.drexplorer.common.BadInput;

/** Keeps a second writer out of a run folder. The system lifts it when the process ends, however it ends. */
final class FolderLock implements AutoCloseable {
    /** Closing any channel to a file drops the whole process's lock on it, so this process must not even try twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    FolderLock(Path given) throws IOException {
        folder = given.toRealPath();
        BadInput busy = new BadInput(given.toString(), "another run is writing to this folder");
        if (!HELD.add(folder)) throw busy;
        try {
            channel = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw busy;
            }
        } catch (IOException | BadInput e) {
            HELD.remove(folder);
            throw e;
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
