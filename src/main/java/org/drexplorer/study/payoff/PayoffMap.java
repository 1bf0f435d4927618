package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;

/**
 * The payoff over Na and Nb of one parameter, with the tuning's other settings.
 *
 * @param evaluations all that were spent on it
 * @param refined whether the work on it is finished
 */
public record PayoffMap(
        Tuning tuning,
        int parameter,
        PayoffSurface all,
        PayoffSurface later,
        long evaluations,
        boolean refined,
        CostMeasure cost) {
    /** A map per evaluation. */
    public PayoffMap(
            Tuning tuning, int parameter, PayoffSurface all, PayoffSurface later, long evaluations, boolean refined) {
        this(tuning, parameter, all, later, evaluations, refined, CostMeasure.EVALUATIONS);
    }

    private static final double[] XS = PayoffSurface.ACROSS.grid(9);

    /** Closer together where Nb is not yet as good as 1. */
    private static final double[] YS = {
        PayoffSurface.UP.min(), -2.8, -1.2, 0.3, 1.8, 3.3, 5, 7, 10, PayoffSurface.UP.max()
    };

    private static final int NODES = XS.length * YS.length;

    public PayoffSurface of(Counted counted) {
        return counted == Counted.ALL ? all : later;
    }

    /**
     * Measures in rounds, with at most about {@code budget} evaluations, and publishes the map after each. Later rounds spend
     * most where the best may be. The parameter must have a 3-Gaussian jump.
     */
    public static PayoffMap measure(
            KnownModes modes, Tuning tuning, int parameter, long budget, Consumer<PayoffMap> publish) {
        return measure(modes, tuning, parameter, CostMeasure.EVALUATIONS, budget, publish);
    }

    /** The same for any measure of cost. The budget still counts evaluations. */
    public static PayoffMap measure(
            KnownModes modes,
            Tuning tuning,
            int parameter,
            CostMeasure cost,
            long budget,
            Consumer<PayoffMap> publish) {
        String name = modes.model().variables().get(parameter).name();
        List<Tuning> tunings = IntStream.range(0, NODES)
                .mapToObj(n -> tuning.with(JumpKeys.weights(name, na(n), nb(n)), modes.model()))
                .toList();
        List<Trials> nodes = Stream.generate(() -> new Trials(modes, cost, tuning.mostStages()))
                .limit(NODES)
                .toList();
        UniformRandomProvider seeds = SeedUse.MAP.random(modes.scenario());
        double[] shares = DoubleStream.generate(() -> 1.0 / NODES).limit(NODES).toArray();
        long offered = 0;
        long used = 0;
        modes.model().expect("The payoff map", Math.max((double) budget, 1.25 * NODES * tuning.cost()));
        for (long round = Math.min(budget, modes.model().isCostly() ? 1000 : 60_000);
                ;
                round = Math.min(round + round / 2, Math.max(600_000, used / 5))) {
            double total = (double) Math.min(round, budget - offered);
            long[] own = seeds.longs(NODES).toArray();
            long[] budgets = Arrays.stream(shares)
                    .mapToLong(share ->
                            budgetFor(total * share, tuning.cost(), nodes.get(0).used() == 0, seeds))
                    .toArray();
            Cores.map(NODES, n -> nodes.get(n).run(tunings.get(n), budgets[n], own[n]));
            used = nodes.stream().mapToLong(Trials::used).sum();
            offered = Math.max(used, offered + (long) total);
            List<PayoffSurface> surfaces = Cores.map(
                    2,
                    k -> new PayoffSurface(
                            XS,
                            YS,
                            nodes.stream()
                                    .map(node -> node.sums(k == 0 ? Counted.ALL : Counted.LATER))
                                    .toList()));
            PayoffMap map =
                    new PayoffMap(tuning, parameter, surfaces.get(0), surfaces.get(1), used, offered >= budget, cost);
            publish.accept(map);
            if (map.refined) return map;
            shares = map.shares();
        }
    }

    /**
     * Trials leave unspent what could not pay for a whole excursion, so that much is added. A share below one excursion is
     * granted with that chance, except in the first round, which visits every node.
     */
    private static long budgetFor(double share, int stages, boolean first, UniformRandomProvider random) {
        if (!first && random.nextDouble() * stages > share) return 0;
        return (long) share + (share < stages ? stages + stages / 4 : stages / 2);
    }

    private double[] shares() {
        double[] shares = IntStream.range(0, NODES)
                .mapToDouble(n ->
                        0.08 + nearnessToBest(all, n) / 2 + (tuning.mostStages() > 1 ? nearnessToBest(later, n) : 0))
                .toArray();
        return MathArrays.normalizeArray(shares, 1);
    }

    /** From 1 for a node that may be the best, to 0 for one far below it. */
    private static double nearnessToBest(PayoffSurface surface, int node) {
        Estimate here = surface.at(na(node), nb(node));
        return Math.pow(
                Math.min(1, (here.value() + here.error()) / surface.best().value()), 2);
    }

    private static double na(int node) {
        return PayoffSurface.weight(XS[node % XS.length]);
    }

    private static double nb(int node) {
        return PayoffSurface.weight(YS[node / XS.length]);
    }
}
