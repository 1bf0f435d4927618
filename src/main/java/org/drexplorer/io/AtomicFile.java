package org.drexplorer.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.disk.Disk;

/** Replaces a file in one move, so that a failed or cancelled save leaves the old one whole. */
public final class AtomicFile {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Writes anything but a run.
     *
     * @throws BadInput if the file belongs to a run folder
     */
    public static void write(Path file, Content content) {
        Exports.checkTarget(file, List.of());
        try {
            Disk.SYSTEM.replace(file, content::writeTo);
        } catch (IOException e) {
            throw new FileTrouble(file, e);
        }
    }
}
