package org.drexplorer.study;

import java.util.Arrays;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;

/** 4096 steps of a chain. A rejected step repeats a row, so each distinct state is stored once. */
final class Chunk {
    static final int BITS = 12;
    static final int STEPS = 1 << BITS;
    /** Steps that share one minimum and maximum, so that a long trace is drawn without reading every sample. */
    static final int BLOCK = 64;

    private final int columns;
    private final char[] row = new char[STEPS];
    /** stage × 4 + move */
    private final int[] outcome = new int[STEPS];

    private final double[] low;
    private final double[] high;
    private final byte[] escapes = new byte[STEPS / BLOCK];
    private volatile double[] values;
    private int rows;

    Chunk(int columns) {
        this.columns = columns;
        values = new double[STEPS * columns];
        low = new double[STEPS / BLOCK * columns];
        high = new double[STEPS / BLOCK * columns];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }

    void add(int index, State state, boolean moved, int move, int stage) {
        double[] all = values;
        if (moved || index == 0) {
            System.arraycopy(state.point(), 0, all, rows * columns, columns - 1);
            all[++rows * columns - 1] = state.logDensity();
        }
        row[index] = (char) (rows - 1);
        outcome[index] = stage << 2 | move;
        if (isAcceptedExcursion(index)) escapes[index / BLOCK]++;
        if (moved || index % BLOCK == 0) {
            for (int column = 0; column < columns; column++) {
                int at = index / BLOCK * columns + column;
                double value = all[(rows - 1) * columns + column];
                if (value < low[at]) low[at] = value;
                if (value > high[at]) high[at] = value;
            }
        }
        if (index == STEPS - 1) values = Arrays.copyOf(all, rows * columns);
    }

    long bytes() {
        return 6L * STEPS + 8L * (values.length + 2L * low.length);
    }

    double value(int index, int column) {
        return values[row[index] * columns + column];
    }

    int move(int index) {
        return outcome[index] & 3;
    }

    int stage(int index) {
        return outcome[index] >> 2;
    }

    boolean isAcceptedExcursion(int index) {
        return move(index) == Step.Kind.EXCURSION.code() && stage(index) > 0;
    }

    double blockLow(int index, int column) {
        return low[index / BLOCK * columns + column];
    }

    double blockHigh(int index, int column) {
        return high[index / BLOCK * columns + column];
    }

    boolean blockHasAcceptedExcursion(int index) {
        return escapes[index / BLOCK] > 0;
    }
}
