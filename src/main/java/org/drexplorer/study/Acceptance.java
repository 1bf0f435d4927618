package org.drexplorer.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Step;

/**
 * How often each move was accepted.
 *
 * @param byStage the accepted excursions, by their stage
 */
public record Acceptance(Map<Step.Kind, Long> tried, Map<Step.Kind, Long> accepted, SortedMap<Integer, Long> byStage) {
    static Acceptance of(List<Samples> chains, int from) {
        long[][] counts = new long[3][2];
        SortedMap<Integer, Long> byStage = new TreeMap<>();
        for (Samples chain : chains) {
            for (int row = from; row < chain.size(); row++) {
                Step.Kind kind = chain.kind(row);
                int stage = chain.stage(row);
                counts[kind.code()][Math.min(1, stage)]++;
                if (stage > 0 && kind == Step.Kind.EXCURSION) byStage.merge(stage, 1L, Long::sum);
            }
        }
        Map<Step.Kind, Long> tried = new EnumMap<>(Step.Kind.class);
        Map<Step.Kind, Long> accepted = new EnumMap<>(Step.Kind.class);
        for (Step.Kind kind : Step.Kind.values()) {
            long[] count = counts[kind.code()];
            if (count[0] + count[1] == 0) continue;
            tried.put(kind, count[0] + count[1]);
            accepted.put(kind, count[1]);
        }
        return new Acceptance(tried, accepted, byStage);
    }

    public Estimate share(Step.Kind kind) {
        return Estimate.share(accepted.getOrDefault(kind, 0L), tried.getOrDefault(kind, 0L));
    }
}
