package org.drexplorer.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.locks.LockSupport;

/** The operations by which saved files change. Tests stand in for it, to stop at each one and to refuse as other systems do. */
class Disk {
    static final Disk SYSTEM = new Disk();

    /** Pauses double from 10 ms, so the tries span about 2.5 s. */
    private static final int TRIES = 9;

    @FunctionalInterface
    private interface Operation {
        void run() throws IOException;
    }

    /** Makes a new file, and waits until it is on the disk. */
    void create(Path file, AtomicFile.Content content) throws IOException {
        try (FileOutputStream stream = new FileOutputStream(file.toFile())) {
            OutputStream out = new BufferedOutputStream(stream, 1 << 16);
            content.writeTo(out);
            out.flush();
            stream.getFD().sync();
        }
    }

    void moveOnce(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    void deleteOnce(Path file) throws IOException {
        Files.deleteIfExists(file);
    }

    /** Returns false if another process holds the lock. */
    boolean tryLock(FileChannel channel) throws IOException {
        return channel.tryLock() != null;
    }

    void pause(long nanos) {
        LockSupport.parkNanos(nanos);
    }

    final void move(Path from, Path to) throws IOException {
        patiently(() -> moveOnce(from, to));
    }

    final void delete(Path file) throws IOException {
        patiently(() -> deleteOnce(file));
    }

    /** Windows refuses to touch a file that another process has open, and a virus scanner opens every new one for a moment. */
    private void patiently(Operation operation) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                operation.run();
                return;
            } catch (FileSystemException e) {
                if (tries == TRIES || e instanceof NoSuchFileException) throw e;
                pause(5_000_000L << tries);
            }
        }
    }
}
