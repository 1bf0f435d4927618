package org.drexplorer.figure;

import java.awt.Color;
import java.util.List;

/** What a colour means. The hues are from Okabe and Ito's and from Tol's palettes for colour-blind readers. */
public enum Ink {
    PAPER(0xffffff, 0x0d1117, 0xffffff),
    TEXT(0x1f2328, 0xe6edf3, 0x000000),
    MUTED(0x59636e, 0x9ba5b1, 0x505050),
    GRID(0xe8ebef, 0x222a35, 0xe8e8e8),
    FAINT(0xb9c1cb, 0x4a5564, 0xb4b4b4),
    /** q_a, the first jump. */
    FIRST(0xe69f00, 0xf5b433, 0x949494),
    /** q_b, the later stages. */
    LATER(0x1c86c8, 0x56b4e9, 0x303030),
    ACCEPTED(0x009e73, 0x2fd3a2, 0x000000),
    REJECTED(0xc8401a, 0xff7f59, 0x787878),
    /** The reversed path, and the numerator that it gives. */
    REVERSE(0xaa4499, 0xe08fd4, 0x6e6e6e),
    CHAIN(0x33415c, 0xb7c4dd, 0x303030),
    CHAIN_2(0x999933, 0xcfcf6b, 0x8c8c8c),
    CHAIN_3(0x7b68c8, 0xa596ea, 0x5c5c5c),
    CHAIN_4(0xcc6677, 0xe594a1, 0xaaaaaa),
    /** Marks on a heatmap, whose colours do not follow the theme. */
    ON_MAP(0xffffff, 0xffffff, 0xffffff),
    HALO(0x14181f, 0x14181f, 0x000000);

    private final int light;
    private final int dark;
    private final int grey;

    Ink(int light, int dark, int grey) {
        this.light = light;
        this.dark = dark;
        this.grey = grey;
    }

    /** The colour of the k-th of several chains. */
    public static Ink chain(int k) {
        return List.of(CHAIN, CHAIN_2, CHAIN_3, CHAIN_4).get(k % 4);
    }

    /** The ink for text on a heatmap's colour. */
    public static Ink over(int rgb) {
        return 0.3 * (rgb >> 16 & 255) + 0.59 * (rgb >> 8 & 255) + 0.11 * (rgb & 255) > 125 ? HALO : ON_MAP;
    }

    Color in(Style style) {
        return new Color(
                switch (style) {
                    case LIGHT -> light;
                    case DARK -> dark;
                    case GREYSCALE -> grey;
                });
    }
}
