package org.drexplorer.mcmc;

import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Random streams that never overlap, so that chain k is the same however many chains run. */
public final class Streams {
    private Streams() {}

    /** Stream {@code index} (from 0) of a seed: xoshiro256++, jumped ahead by 2¹²⁸ draws for each index. */
    public static RestorableUniformRandomProvider of(long seed, int index) {
        UniformRandomProvider mixer = new SplitMix64(seed);
        var generator = new XoShiRo256PlusPlus(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
        for (int i = 0; i < index; i++) generator.jump();
        return generator;
    }
}
