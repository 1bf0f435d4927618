package org.drexplorer.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.drexplorer.io.text.TextFile;

/** The files that ship with the program, from the top-level {@code resources} folder. */
public final class Resources {
    private Resources() {}

    public static java.net.URL url(String name) {
        return Objects.requireNonNull(Resources.class.getResource("/org/drexplorer/" + name), name);
    }

    public static String text(String name) {
        return file(name).text();
    }

    static TextFile file(String name) {
        try (InputStream in = url(name).openStream()) {
            return TextFile.of(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
