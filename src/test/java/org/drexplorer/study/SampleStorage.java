package org.drexplorer.study;

/** Lets a test in another package watch whether the memory behind some samples is freed. */
public final class SampleStorage {
    private SampleStorage() {}

    public static Object of(Samples samples) {
        return samples.chunks()[0];
    }
}
