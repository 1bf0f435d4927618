package org.drexplorer.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.drexplorer.common.Progress;
import org.drexplorer.common.SystemLacks;

/** DejaVu Sans and Serif from the class path, so that Greek letters look the same on every machine. */
public final class Typeface {
    private static final Map<Integer, Font> FACES = new ConcurrentHashMap<>();

    private Typeface() {}

    /**
     * Makes sure that text can be drawn.
     *
     * @throws SystemLacks on a system without any font of its own, where Java cannot use ours either
     */
    public static void check() {
        of(false, false);
    }

    /** In the face of the print that this thread is drawing, if it is drawing one. */
    static Font of(boolean bold, boolean italic) {
        return of(
                Print.current().map(Print::face).orElse(Edits.Face.SANS),
                (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0));
    }

    static Font sans(boolean bold) {
        return of(Edits.Face.SANS, bold ? Font.BOLD : Font.PLAIN);
    }

    private static Font of(Edits.Face face, int style) {
        return FACES.computeIfAbsent((face == Edits.Face.SERIF ? 4 : 0) + style, key -> load(face, style));
    }

    /** Opens the file that one of our fonts came from. */
    static InputStream open(Font font) {
        return open(
                font.getFamily(Locale.ROOT).contains("Serif") ? Edits.Face.SERIF : Edits.Face.SANS, font.getStyle());
    }

    private static InputStream open(Edits.Face face, int style) {
        String slant = face == Edits.Face.SERIF ? "Italic" : "Oblique";
        String name = (face == Edits.Face.SERIF ? "DejaVuSerif" : "DejaVuSans")
                + List.of("", "-Bold", "-" + slant, "-Bold" + slant).get(style);
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"));
    }

    private static Font load(Edits.Face face, int style) {
        try (InputStream in = open(face, style)) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(style);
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
