package org.drexplorer.study;

import java.util.Arrays;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.jspecify.annotations.Nullable;

/** A chain in memory, append only. One thread writes; {@link #view} gives others a part that never changes. */
public final class SampleStore {
    private final int dimension;
    private Chunk[] chunks = new Chunk[16];
    private int size;
    private long bytes;
    private @Nullable State last;

    public SampleStore(int dimension) {
        this.dimension = dimension;
    }

    /** A store that goes on from the given samples. It shares their full chunks, which never change. */
    static SampleStore continuing(Samples samples) {
        SampleStore store = new SampleStore(samples.dimension());
        int full = samples.size() >> Chunk.BITS;
        store.chunks = Arrays.copyOf(samples.chunks(), full + 16);
        store.size = full << Chunk.BITS;
        store.bytes = Arrays.stream(store.chunks, 0, Math.max(0, full - 1))
                .mapToLong(Chunk::bytes)
                .sum();
        while (store.size < samples.size()) store.add(samples.step(store.size));
        return store;
    }

    /** A step that repeats a state is stored compactly if it passes the same {@link State} object again. */
    public void add(Step step) {
        int chunk = size >> Chunk.BITS;
        int index = size & (Chunk.STEPS - 1);
        if (index == 0) {
            if (chunk == chunks.length) chunks = Arrays.copyOf(chunks, 2 * chunk);
            if (chunk > 0) bytes += chunks[chunk - 1].bytes();
            chunks[chunk] = new Chunk(dimension + 1);
        }
        chunks[chunk].add(
                index,
                step.state(),
                last == null || step.state().point() != last.point(),
                step.kind().code(),
                step.stage());
        last = step.state();
        size++;
    }

    /** The memory that the finished chunks hold. */
    public long bytes() {
        return bytes;
    }

    /** Only the first rows, for a run whose other chains have no more. */
    Samples view(int rows) {
        return new Samples(chunks, Math.min(rows, size), dimension);
    }

    /** The samples so far. Call it on the writing thread. */
    public Samples view() {
        return new Samples(chunks, size, dimension);
    }
}
