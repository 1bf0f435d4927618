package org.drexplorer.figure;

/** The colours of a heatmap. Each rises evenly in lightness, so it still reads in greyscale. */
@SuppressWarnings("ImmutableEnumChecker") // The steps are never changed.
public enum ColourMap {
    /** By van der Walt and Smith, as is magma. */
    VIRIDIS(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
    MAGMA(0x000004, 0x1d1147, 0x51127c, 0x832681, 0xb73779, 0xe75263, 0xfc8961, 0xfec488, 0xfcfdbf),
    /** By Nuñez, Anderton and Renslow. */
    CIVIDIS(0x00224e, 0x1a386f, 0x434e6c, 0x61656f, 0x7d7c78, 0x9b9476, 0xbcae6c, 0xdec958, 0xfee838),
    /** It stops well short of black and white, so that marks of both can be seen on it. */
    GREY(0x505050, 0xe4e4e4);

    private final int[] steps;

    ColourMap(int... steps) {
        this.steps = steps;
    }

    /** As ARGB, for a level from 0 to 1. */
    int at(double level) {
        double position = (level > 0 ? Math.min(1, level) : 0) * (steps.length - 1);
        int below = Math.min(steps.length - 2, (int) position);
        double share = position - below;
        int argb = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8)
            argb |= (int) Math.round(
                            (1 - share) * (steps[below] >> shift & 255) + share * (steps[below + 1] >> shift & 255))
                    << shift;
        return argb;
    }
}
