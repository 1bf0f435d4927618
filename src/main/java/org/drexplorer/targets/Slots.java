package org.drexplorer.targets;

import java.util.Arrays;
import java.util.List;

/**
 * The layout of a point that holds an unknown number of binaries: their count, and then for each slot whether it is on, and
 * its frequency, colatitude and longitude. A slot that is off holds placeholders, which mean nothing.
 */
public final class Slots {
    public static final int MOST = 6;
    /** The index of the count in a point. */
    public static final int COUNT = 0;

    /** Indices within one binary. */
    public static final int FREQUENCY = 0;

    public static final int COLATITUDE = 1;
    public static final int LONGITUDE = 2;
    public static final int COORDINATES = 3;

    private Slots() {}

    /** The index of a slot's switch, which its coordinates follow. */
    public static int first(int slot) {
        return 1 + slot * (COORDINATES + 1);
    }

    public static boolean isOn(double[] point, int slot) {
        return point[first(slot)] == 1;
    }

    /** The slots that are on, or those that are off. */
    public static int[] where(double[] point, boolean on) {
        int[] slots = new int[MOST];
        int found = 0;
        for (int slot = 0; slot < MOST; slot++) {
            if (isOn(point, slot) == on) slots[found++] = slot;
        }
        return Arrays.copyOf(slots, found);
    }

    public static double[] binary(double[] point, int slot) {
        return Arrays.copyOfRange(point, first(slot) + 1, first(slot + 1));
    }

    /** The binaries that a point holds, in the order of their slots. */
    public static List<double[]> binaries(double[] point) {
        return Arrays.stream(where(point, true))
                .mapToObj(slot -> binary(point, slot))
                .toList();
    }

    /** A copy in which the slot is on and holds this binary. */
    public static double[] with(double[] point, int slot, double[] binary) {
        double[] copy = switched(point, slot, 1);
        System.arraycopy(binary, 0, copy, first(slot) + 1, COORDINATES);
        return copy;
    }

    public static double[] without(double[] point, int slot) {
        return switched(point, slot, 0);
    }

    private static double[] switched(double[] point, int slot, int on) {
        double[] copy = point.clone();
        copy[COUNT] += on - copy[first(slot)];
        copy[first(slot)] = on;
        return copy;
    }
}
