package org.drexplorer.io.disk;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** The operations by which saved files change. Tests stand in for it, to stop at each one and to refuse as other systems do. */
public class Disk {
    public static final Disk SYSTEM = new Disk();

    /** Pauses double from 10 ms, so the tries span about 2.5 s. */
    private static final int TRIES = 9;

    @FunctionalInterface
    private interface Operation {
        void run() throws IOException;
    }

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Why an operation failed, in a user's words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) return "no such file or folder";
        if (e instanceof AccessDeniedException) return "permission denied";
        if (e instanceof FileAlreadyExistsException) return "a file is in the way of a folder";
        return String.valueOf(
                e instanceof FileSystemException system && system.getReason() != null
                        ? system.getReason()
                        : e.getMessage());
    }

    /** Replaces a file in one move, so that a failed or cancelled save leaves the old one whole. */
    public final void replace(Path file, Content content) throws IOException {
        // The draft's name is short whatever the file's is, and no two writers share it.
        Path draft = file.resolveSibling(".dr-" + UUID.randomUUID() + ".part");
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) Files.createDirectories(folder);
            create(draft, content);
            move(draft, file);
        } finally {
            draft.toFile().delete();
        }
    }

    /** Makes a new file, and waits until it is on the disk. */
    public void create(Path file, Content content) throws IOException {
        try (FileOutputStream stream = new FileOutputStream(file.toFile())) {
            OutputStream out = new BufferedOutputStream(stream, 1 << 16);
            content.writeTo(out);
            out.flush();
            stream.getFD().sync();
        }
    }

    protected void moveOnce(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    protected void deleteOnce(Path file) throws IOException {
        Files.deleteIfExists(file);
    }

    /** Returns false if another process holds the lock. */
    public boolean tryLock(FileChannel channel) throws IOException {
        return channel.tryLock() != null;
    }

    protected void pause(long nanos) {
        LockSupport.parkNanos(nanos);
    }

    public final void move(Path from, Path to) throws IOException {
        patiently(() -> moveOnce(from, to));
    }

    public final void delete(Path file) throws IOException {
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
