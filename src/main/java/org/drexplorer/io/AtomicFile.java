package org.drexplorer.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.drexplorer.common.BadInput;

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
        replace(file, content, Disk.SYSTEM);
    }

    static void replace(Path file, Content content, Disk disk) {
        // The draft's name is short whatever the file's is, and no two writers share it.
        Path draft = file.resolveSibling(".dr-" + UUID.randomUUID() + ".part");
        try {
            try {
                Path folder = file.toAbsolutePath().getParent();
                if (folder != null && !Files.isDirectory(folder)) Files.createDirectories(folder);
                disk.create(draft, content);
                disk.move(draft, file);
            } finally {
                draft.toFile().delete();
            }
        } catch (IOException e) {
            throw new FileTrouble(file, e);
        }
    }

    static Content of(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
