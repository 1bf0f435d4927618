package org.drexplorer.figure;

import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;

/** The size and look of an exported figure. Lengths are in points, 72 to the inch. */
public record Page(double width, double height, double dpi, double fontSize, Style style) {
    public static final double MILLIMETRE = 72 / 25.4;
    public static final Range MILLIMETRES = new Range(20, 2000);
    public static final Range RESOLUTIONS = new Range(20, 2400);
    public static final Range FONT_SIZES = new Range(3, 72);
    private static final long MAX_PIXELS = 100_000_000;

    public Page {
        check("the width in mm", width / MILLIMETRE, MILLIMETRES);
        check("the height in mm", height / MILLIMETRE, MILLIMETRES);
        check("the resolution in dpi", dpi, RESOLUTIONS);
        check("the font size in points", fontSize, FONT_SIZES);
    }

    private static void check(String what, double value, Range limits) {
        double min = limits.min();
        double max = limits.max();
        if (!(value > min - 1e-9 && value < max + 1e-9))
            throw new BadInput(what + " must be from " + Numbers.plain(min, 4) + " to " + Numbers.plain(max, 4)
                    + ", not " + Numbers.plain(value, 6));
    }

    /** Refuses a page that has too many pixels for the limit, or for the memory. */
    public void checkPixels() {
        double pixels = width * height * dpi * dpi / (72 * 72);
        long limit = Math.min(MAX_PIXELS, Runtime.getRuntime().maxMemory() / 12);
        if (pixels > limit)
            throw new BadInput("the image would have " + Math.round(pixels / 1e6) + " megapixels; the limit is "
                    + limit / 1_000_000);
    }
}
