package org.drexplorer.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.drexplorer.common.Progress;
import org.drexplorer.common.SystemLacks;

/** DejaVu Sans and Serif from the class path, so that Greek letters look the same on every machine. */
public final class Typeface {
    private static final Map<String, Font> FACES = new ConcurrentHashMap<>();

    private Typeface() {}

    /**
     * Makes sure that text can be drawn.
     *
     * @throws SystemLacks on a system without any font of its own, where Java cannot use ours either
     */
    public static void check() {
        of(false);
    }

    /** In the face of the print that this thread is drawing, if it is drawing one. */
    static Font of(boolean bold) {
        Edits.Face face = Print.current().map(Print::face).orElse(Edits.Face.SANS);
        return FACES.computeIfAbsent(fileName(face, bold), name -> load(face, bold));
    }

    private static String fileName(Edits.Face face, boolean bold) {
        return face == Edits.Face.SERIF
                ? (bold ? "DejaVuSerif-Bold.ttf" : "DejaVuSerif.ttf")
                : bold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf";
    }

    static InputStream open(Edits.Face face, boolean bold) {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + fileName(face, bold)));
    }

    private static Font load(Edits.Face face, boolean bold) {
        try (InputStream in = open(face, bold)) {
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
