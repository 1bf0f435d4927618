package org.drexplorer.figure;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A GIF's 256 colours. They are the same in every frame, so nothing flickers: the heat scale, and each ink faded into the paper. */
final class Palette {
    /** An index that is never the nearest to any colour, since the paper fades into itself ten times. */
    private static final int SPARE = 97;

    private Palette() {}

    /** A reduced picture with only the pixels near those in which it differs from another. The rest are transparent. */
    static BufferedImage changes(BufferedImage ground, BufferedImage picture) {
        IndexColorModel model = (IndexColorModel) picture.getColorModel();
        int[] colours = new int[model.getMapSize()];
        model.getRGBs(colours);
        int width = picture.getWidth();
        BufferedImage changes = new BufferedImage(
                width,
                picture.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colours.length, colours, 0, false, SPARE, DataBuffer.TYPE_BYTE));
        byte[] before = indices(ground);
        byte[] after = indices(picture);
        byte[] kept = indices(changes);
        Arrays.fill(kept, (byte) SPARE);
        // A browser that scales the two pictures would let the ground show at the edges of an exact difference.
        for (int k = 0; k < after.length; k++) {
            for (int row = -2; row <= 2 && before[k] != after[k]; row++) {
                for (int near = Math.max(0, k + row * width - 2);
                        near < Math.min(after.length, k + row * width + 3);
                        near++) kept[near] = after[near];
            }
        }
        return changes;
    }

    private static byte[] indices(BufferedImage image) {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    static BufferedImage reduce(Picture picture, Style style) {
        Color paper = Ink.PAPER.in(style);
        int[] colours = IntStream.concat(
                        IntStream.range(0, 96).map(k -> style.heat(k / 95.0)),
                        Arrays.stream(Ink.values())
                                .flatMapToInt(ink -> IntStream.rangeClosed(1, 10)
                                        .map(tenths -> blend(ink.in(style), paper, tenths / 10.0))))
                .limit(256)
                .toArray();
        BufferedImage source = picture.image();
        BufferedImage reduced = new BufferedImage(
                source.getWidth(),
                source.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] indices = indices(reduced);
        int[] pixels = picture.pixels();
        Map<Integer, Byte> nearest = new HashMap<>();
        for (int k = 0; k < pixels.length; k++)
            indices[k] = k > 0 && pixels[k] == pixels[k - 1]
                    ? indices[k - 1]
                    : nearest.computeIfAbsent(pixels[k], rgb -> nearest(colours, rgb));
        return reduced;
    }

    private static int blend(Color ink, Color paper, double share) {
        IntBinaryOperator mix = (a, b) -> (int) Math.round(share * a + (1 - share) * b);
        return new Color(
                        mix.applyAsInt(ink.getRed(), paper.getRed()),
                        mix.applyAsInt(ink.getGreen(), paper.getGreen()),
                        mix.applyAsInt(ink.getBlue(), paper.getBlue()))
                .getRGB();
    }

    private static byte nearest(int[] colours, int rgb) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < colours.length; k++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = ((colours[k] >> shift) & 255) - ((rgb >> shift) & 255);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                best = k;
            }
        }
        return (byte) best;
    }
}
