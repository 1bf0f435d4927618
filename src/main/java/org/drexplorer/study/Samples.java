package org.drexplorer.study;

import java.util.Arrays;
import java.util.List;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;

/** The first so many steps of a chain. Row i is the state after step i + 1; column {@link #dimension} is the log density. */
public final class Samples {
    private static final int MASK = Chunk.STEPS - 1;
    private static final List<Step.Kind> KINDS = List.of(Step.Kind.SMALL_STEP, Step.Kind.BIG_JUMP, Step.Kind.EXCURSION);

    private final Chunk[] chunks;
    private final int size;
    private final int dimension;

    Samples(Chunk[] chunks, int size, int dimension) {
        this.chunks = chunks;
        this.size = size;
        this.dimension = dimension;
    }

    /** The kind of move that has this code in a chain file. */
    public static Step.Kind kindOf(int code) {
        return KINDS.get(code);
    }

    Chunk[] chunks() {
        return chunks;
    }

    public int size() {
        return size;
    }

    public int dimension() {
        return dimension;
    }

    public double value(int row, int column) {
        return chunks[row >> Chunk.BITS].value(row & MASK, column);
    }

    public double[] point(int row) {
        double[] point = new double[dimension];
        Arrays.setAll(point, column -> value(row, column));
        return point;
    }

    public Step.Kind kind(int row) {
        return kindOf(chunks[row >> Chunk.BITS].move(row & MASK));
    }

    /** The stage that was accepted, or 0. */
    public int stage(int row) {
        return chunks[row >> Chunk.BITS].stage(row & MASK);
    }

    public Step step(int row) {
        return new Step(new State(point(row), value(row, dimension)), kind(row), stage(row), null);
    }

    /** Every {@code stride}-th value of a column, from row {@code from} on. */
    public double[] column(int column, int from, int stride) {
        double[] values = new double[Math.max(0, size - from + stride - 1) / stride];
        Arrays.setAll(values, k -> value(from + k * stride, column));
        return values;
    }

    /** The exact minimum and maximum of a column over rows {@code from} to {@code to} − 1, which must not be empty. */
    public Range extent(int column, int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = from; row < to; ) {
            Chunk chunk = chunks[row >> Chunk.BITS];
            boolean whole = row % Chunk.BLOCK == 0 && row + Chunk.BLOCK <= to;
            double least = whole ? chunk.blockLow(row & MASK, column) : chunk.value(row & MASK, column);
            double most = whole ? chunk.blockHigh(row & MASK, column) : least;
            if (least < low) low = least;
            if (most > high) high = most;
            row += whole ? Chunk.BLOCK : 1;
        }
        return new Range(low, high);
    }

    /** The first row from {@code from} to {@code to} − 1 that an excursion reached, or −1. */
    public int nextAcceptedExcursion(int from, int to) {
        for (int row = from; row < to; ) {
            Chunk chunk = chunks[row >> Chunk.BITS];
            if (!chunk.blockHasAcceptedExcursion(row & MASK)) row += Chunk.BLOCK - row % Chunk.BLOCK;
            else if (chunk.isAcceptedExcursion(row & MASK)) return row;
            else row++;
        }
        return -1;
    }
}
