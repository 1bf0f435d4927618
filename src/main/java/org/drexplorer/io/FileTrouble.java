package org.drexplorer.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.io.disk.WriteFailure;

/** A file could not be written. The message names it and the cause. */
public final class FileTrouble extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    public FileTrouble(Path file, IOException cause) {
        super(file + ": " + Disk.reason(cause), cause);
    }

    /** Does work of a subpackage, which cannot name this class. */
    static <T> T reporting(Supplier<T> work) {
        try {
            return work.get();
        } catch (WriteFailure e) {
            throw new FileTrouble(e.file(), Objects.requireNonNull(e.getCause()));
        }
    }
}
