package org.drexplorer.study.payoff.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.drexplorer.common.Range;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.targets.Model;

/** Fills pools in rounds, with a result after each, until they are precise enough or their budget is spent. */
public final class Pools {
    /** The values of Nb that get a pool of their own. */
    private static final double[] NBS = {0.01, 0.3, 0.6, 0.8, 0.95, 0.99, 0.999};

    private static final long EVALUATIONS = 3_000_000;
    private static final long FIRST_ROUND = 60_000;
    private static final double WANTED_ERROR = 0.006;
    private static final int MOST_EXCURSIONS = 8000;

    private Pools() {}

    /** About the most evaluations that one pool takes. */
    public static long budget(Model model) {
        return Payoff.affordable(model, EVALUATIONS);
    }

    public static Pool measure(Origin origin, Plan plan, Consumer<Pool> publish) {
        return measure(origin, List.of(plan), budget(origin.model()), pools -> publish.accept(pools.get(0)))
                .get(0);
    }

    /** A pool for each of several values of Nb, in rising order. */
    public static List<Pool> alongNb(Origin origin, Plan plan, Consumer<List<Pool>> publish) {
        List<Plan> plans = Arrays.stream(NBS)
                .mapToObj(nb -> plan.withNb(nb, origin.model()))
                .toList();
        return measure(origin, plans, 2 * budget(origin.model()), publish);
    }

    private static List<Pool> measure(Origin origin, List<Plan> plans, long budget, Consumer<List<Pool>> publish) {
        Plan first = plans.get(0);
        long each = Math.max(first.horizon(), first.tuning().cost());
        int round = (int) new Range(4, 128).clamp((double) Payoff.affordable(origin.model(), FIRST_ROUND) / each);
        List<Pool> pools = plans.stream().map(plan -> new Pool(origin, plan, 0)).toList();
        for (int size = round; ; size = Math.min(Math.max(round, pools.get(0).excursions() / 2), 8 * round)) {
            int more = size;
            pools = pools.stream().map(pool -> pool.grown(more)).toList();
            publish.accept(pools);
            // The strip of Nb shows a trend, for which less precision will do.
            double wanted = WANTED_ERROR * (plans.size() == 1 ? 1 : 2);
            if (work(pools) >= budget
                    || pools.get(0).excursions() >= MOST_EXCURSIONS
                    || pools.stream().allMatch(pool -> isPrecise(pool.shares(), wanted))) return pools;
        }
    }

    public static long work(List<Pool> pools) {
        return pools.stream().mapToLong(Pool::work).sum();
    }

    /** A small share of changes of mode is the one that matters, so it is also wanted to a tenth of itself. */
    private static boolean isPrecise(Shares shares, double wanted) {
        return shares.parts().stream().allMatch(part -> part.error() <= wanted)
                && shares.changed().error()
                        <= Math.max(wanted / 6, 0.1 * shares.changed().value());
    }
}
