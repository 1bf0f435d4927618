package org.drexplorer.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.drexplorer.common.Progress;
import org.drexplorer.common.SystemLacks;
import org.jspecify.annotations.Nullable;

/** DejaVu Sans from the class path, so that Greek letters look the same on every machine. */
public final class Typeface {
    private static volatile @Nullable List<Font> faces;

    private Typeface() {}

    /**
     * Makes sure that text can be drawn.
     *
     * @throws SystemLacks on a system without any font of its own, where Java cannot use ours either
     */
    public static void check() {
        of(false);
    }

    static Font of(boolean bold) {
        List<Font> loaded = faces;
        if (loaded == null) {
            loaded = List.of(load(false), load(true));
            faces = loaded;
        }
        return loaded.get(bold ? 1 : 0);
    }

    static InputStream open(boolean bold) {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(
                "/net/sf/jasperreports/fonts/dejavu/DejaVuSans" + (bold ? "-Bold" : "") + ".ttf"));
    }

    private static Font load(boolean bold) {
        try (InputStream in = open(bold)) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(bold ? Font.BOLD : Font.PLAIN);
            font.getStringBounds("α", new FontRenderContext(null, true, true));
            return font;
        } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError e) {
            Progress.checkCancelled();
            SystemLacks lack = new SystemLacks(
                    "text cannot be drawn, since Java finds no usable system font. Install one: 'sudo apt install fontconfig fonts-dejavu-core'"
                            + " on Debian and Ubuntu, 'sudo dnf install fontconfig dejavu-sans-fonts' on Fedora. Java also needs a temporary folder that it can write to");
            lack.initCause(e);
            throw lack;
        }
    }
}
