package org.drexplorer.io.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A file could not be written. It reaches callers outside {@code io} as a {@code FileTrouble}. */
public final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    private final String file;

    public WriteFailure(Path file, IOException cause) {
        super(file + ": " + Disk.reason(cause), cause);
        this.file = file.toString();
    }

    public Path file() {
        return Path.of(file);
    }
}
