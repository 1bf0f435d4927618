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
        return refine(empty(origin, plan), true, publish);
    }

    public static Pool empty(Origin origin, Plan plan) {
        return new Pool(origin, plan, 0);
    }

    /** Goes on with a pool, in the same rounds as if it had never stopped. Unless thorough, it stops at a rough result. */
    public static Pool refine(Pool pool, boolean thorough, Consumer<Pool> publish) {
        return fill(
                        List.of(pool),
                        budget(pool.origin().model()) / (thorough ? 1 : 8),
                        WANTED_ERROR * (thorough ? 1 : 2),
                        pools -> publish.accept(pools.get(0)))
                .get(0);
    }

    /** A pool for each of several values of Nb, in rising order. They show a trend, for which less precision will do. */
    public static List<Pool> alongNb(Origin origin, Plan plan, Consumer<List<Pool>> publish) {
        List<Pool> pools = Arrays.stream(NBS)
                .mapToObj(nb -> empty(origin, plan.withNb(nb, origin.model())))
                .toList();
        return fill(pools, 2 * budget(origin.model()), 2 * WANTED_ERROR, publish);
    }

    private static List<Pool> fill(List<Pool> from, long budget, double wanted, Consumer<List<Pool>> publish) {
        Plan plan = from.get(0).plan();
        long each = Math.max(plan.horizon(), plan.tuning().cost());
        int round = (int) new Range(4, 128)
                .clamp((double) Payoff.affordable(from.get(0).origin().model(), FIRST_ROUND) / each);
        List<Pool> pools = from;
        while (!areFull(pools, budget, wanted)) {
            int more = Math.min(Math.max(round, pools.get(0).excursions() / 2), 4 * round);
            pools = pools.stream().map(pool -> pool.grown(more)).toList();
            publish.accept(pools);
        }
        return pools;
    }

    private static boolean areFull(List<Pool> pools, long budget, double wanted) {
        int excursions = pools.get(0).excursions();
        return excursions > 0
                && (work(pools) >= budget
                        || excursions >= MOST_EXCURSIONS
                        || pools.stream().allMatch(pool -> isPrecise(pool.shares(), wanted)));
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
