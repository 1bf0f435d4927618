package org.drexplorer.study.payoff.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.targets.Model;

/** Fills pools in rounds, with a result after each, until they are precise enough or their budget is spent. */
public final class Pools {
    /** The values of Nb that get a pool of their own. */
    private static final double[] NBS = {0.01, 0.3, 0.6, 0.8, 0.95, 0.99, 0.999};

    private static final long EVALUATIONS = 1_600_000;
    private static final long FIRST_ROUND = 60_000;
    private static final double WANTED_ERROR = 0.006;
    private static final int MOST_EXCURSIONS = 8000;

    private Pools() {}

    /** About the most evaluations that one pool takes. */
    public static long budget(Model model) {
        return Payoff.affordable(model, EVALUATIONS);
    }

    /** An empty pool for each of several values of Nb, in rising order. */
    public static List<Pool> alongNb(Origin origin, Plan plan) {
        return Arrays.stream(NBS)
                .mapToObj(nb -> empty(origin, plan.withNb(nb, origin.model())))
                .toList();
    }

    /**
     * A full pool of a scenario's own tuning, from the mode in which it starts.
     *
     * @throws BadInput if it has no other mode
     */
    public static Pool fromStart(Scenario scenario) {
        KnownModes modes = KnownModes.of(scenario);
        if (!modes.hasChoice()) throw new BadInput("this measure needs a target with several modes");
        Origin origin = Origin.of(modes, Origin.startingMode(modes, scenario.start()));
        return fill(empty(origin, Plan.only(scenario.tuning(), OptionalInt.empty())), true, pool -> {});
    }

    public static Pool empty(Origin origin, Plan plan) {
        return new Pool(origin, plan, 0);
    }

    public static Pool fill(Pool pool, boolean thorough, Consumer<Pool> publish) {
        return fill(List.of(pool), thorough, pools -> publish.accept(pools.get(0)))
                .get(0);
    }

    /** Goes on with pools, in the same rounds as if they had never stopped. Unless thorough, it stops at a rough result. */
    public static List<Pool> fill(List<Pool> from, boolean thorough, Consumer<List<Pool>> publish) {
        Plan plan = from.get(0).plan();
        long each = Math.max(plan.horizon(), plan.tuning().cost());
        int round = (int) new Range(4, 128)
                .clamp((double) Payoff.affordable(from.get(0).origin().model(), FIRST_ROUND) / each);
        List<Pool> pools = from;
        while (!areFull(pools, thorough)) {
            int more = Math.min(Math.max(round, pools.get(0).excursions() / 2), 4 * round);
            pools = pools.stream().map(pool -> pool.grown(more)).toList();
            publish.accept(pools);
        }
        return pools;
    }

    /** Several pools show a trend, for which less precision will do. */
    public static boolean areFull(List<Pool> pools, boolean thorough) {
        int excursions = pools.get(0).excursions();
        int several = pools.size() > 1 ? 2 : 1;
        long budget = budget(pools.get(0).origin().model()) * several / (thorough ? 1 : 4);
        double wanted = WANTED_ERROR * several * (thorough ? 1 : 2);
        return excursions > 0
                && (work(pools) >= budget
                        || excursions >= MOST_EXCURSIONS / several / (thorough ? 1 : 4)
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
