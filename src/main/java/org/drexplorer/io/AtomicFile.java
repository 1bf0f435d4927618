package org.drexplorer.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) throw new BadInput(file.toString(), "is a folder, not a file");
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                Path folder = file.toAbsolutePath().getParent();
                if (folder != null && !Files.isDirectory(folder)) Files.createDirectories(folder);
                try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                    OutputStream out = new BufferedOutputStream(stream, 1 << 16);
                    content.writeTo(out);
                    out.flush();
                    stream.getFD().sync();
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                draft.toFile().delete();
            }
        } catch (IOException e) {
            throw new FileTrouble(file, e);
        }
    }
}
