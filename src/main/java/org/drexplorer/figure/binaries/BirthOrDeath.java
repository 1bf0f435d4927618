package org.drexplorer.figure.binaries;

import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.study.Samples;
import org.drexplorer.targets.Slots;

/** A step that changed the count, and the binary that it added or removed. */
record BirthOrDeath(boolean birth, double[] binary) {
    /** The last one within so many steps of a chain's end. */
    static Optional<BirthOrDeath> latest(Samples chain, int steps) {
        for (int row = chain.size() - 1; row >= Math.max(1, chain.size() - steps); row--) {
            double change = chain.value(row, Slots.COUNT) - chain.value(row - 1, Slots.COUNT);
            if (change == 0) continue;
            double[] before = chain.point(row - 1);
            double[] after = chain.point(row);
            return IntStream.range(0, Slots.MOST)
                    .filter(slot -> Slots.isOn(before, slot) != Slots.isOn(after, slot))
                    .mapToObj(slot -> new BirthOrDeath(change > 0, Slots.binary(change > 0 ? after : before, slot)))
                    .findFirst();
        }
        return Optional.empty();
    }
}
