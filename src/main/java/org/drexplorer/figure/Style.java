package org.drexplorer.figure;

/** The look of a figure. */
public enum Style {
    LIGHT,
    DARK,
    GREYSCALE;

    /** Viridis, by van der Walt and Smith, at nine even steps. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    /** The perceptually uniform colour of a heatmap, as ARGB, for a level from 0 to 1. */
    public int heat(double level) {
        double t = level > 0 ? Math.min(1, level) : 0;
        if (this == GREYSCALE) return 0xff000000 | 0x010101 * (int) (30 + 210 * t);
        int below = Math.min(VIRIDIS.length - 2, (int) (t * (VIRIDIS.length - 1)));
        double share = t * (VIRIDIS.length - 1) - below;
        int argb = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            argb |= (int) Math.round(
                            (1 - share) * (VIRIDIS[below] >> shift & 255) + share * (VIRIDIS[below + 1] >> shift & 255))
                    << shift;
        }
        return argb;
    }
}
