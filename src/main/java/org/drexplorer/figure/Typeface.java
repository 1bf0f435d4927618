package org.drexplorer.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** DejaVu Sans from the class path, so that Greek letters look the same on every machine. */
final class Typeface {
    static final Font REGULAR = load(false);
    static final Font BOLD = load(true);

    private Typeface() {}

    static InputStream open(boolean bold) {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(
                "/net/sf/jasperreports/fonts/dejavu/DejaVuSans" + (bold ? "-Bold" : "") + ".ttf"));
    }

    private static Font load(boolean bold) {
        try (InputStream in = open(bold)) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(bold ? Font.BOLD : Font.PLAIN);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the bundled font cannot be loaded", e);
        }
    }
}
