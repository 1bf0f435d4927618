package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Whether the changes of mode in some trials join all the modes. A chain never visits one that they leave out. */
final class Links {
    /** A mode with less of the weight need not be reached. */
    private static final double NEGLIGIBLE = 0.01;

    /** The share of all changes that makes a full link. */
    private static final double FULL = 0.002;

    /** For each mode, the weakest flow on its best path to the heaviest one; infinite for a mode that needs none. */
    private final double[] flows;

    private final double changes;

    Links(KnownModes modes, Trials trials) {
        changes = trials.sums(Counted.ALL).gain();
        flows = new double[modes.count()];
        flows[0] = Double.POSITIVE_INFINITY;
        BitSet reached = new BitSet();
        while (reached.cardinality() < flows.length) {
            int next = IntStream.range(0, flows.length)
                    .filter(mode -> !reached.get(mode))
                    .reduce((a, b) -> flows[b] > flows[a] ? b : a)
                    .orElseThrow();
            reached.set(next);
            Arrays.setAll(
                    flows,
                    mode -> Math.max(
                            flows[mode], Math.min(flows[next], trials.flow(next, mode) + trials.flow(mode, next))));
        }
        Arrays.setAll(
                flows,
                mode -> modes.escapes() || modes.weight(mode) < NEGLIGIBLE ? Double.POSITIVE_INFINITY : flows[mode]);
    }

    /** From 0 if some mode is cut off, to 1 if each has a full link. */
    double strength() {
        return changes > 0 ? Math.min(1, Arrays.stream(flows).min().orElseThrow() / (FULL * changes)) : 0;
    }

    List<Integer> cutOff() {
        return IntStream.range(0, flows.length)
                .filter(mode -> flows[mode] < 0.5)
                .boxed()
                .toList();
    }
}
