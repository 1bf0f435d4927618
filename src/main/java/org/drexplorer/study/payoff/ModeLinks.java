package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Whether the changes of mode in some trials join all the modes. A chain never visits one that they leave out. */
final class ModeLinks {

    /** For each mode, the weakest flow on its best path to the heaviest one; infinite for a mode that needs none. */
    private final double[] flows;

    ModeLinks(KnownModes modes, Trials trials) {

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
                mode -> modes.escapes() || modes.weight(mode) < ModeLabels.LEAST_WEIGHT
                        ? Double.POSITIVE_INFINITY
                        : flows[mode]);
    }

    List<Integer> cutOff() {
        return IntStream.range(0, flows.length)
                .filter(mode -> flows[mode] < 0.5)
                .boxed()
                .toList();
    }
}
