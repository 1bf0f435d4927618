package org.drexplorer.study.payoff;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Tuning;

/** Finds the tuning of most merit, by measurements that a budget pays for or by a function that costs nothing. */
final class Optimiser {
    private static final int POPULATION = 12;
    private static final int MOST_GENERATIONS = 36;
    private static final int FEWEST_EXCURSIONS = 50;

    /** Fewer stages are taken if they keep this share of the best merit. */
    private static final double NEARLY = 0.95;

    private final KnownModes modes;
    private final CostMeasure cost;
    private final SearchBudget searchBudget;
    private final UniformRandomProvider seeds;

    Optimiser(KnownModes modes, CostMeasure cost, SearchBudget searchBudget, UniformRandomProvider seeds) {
        this.modes = modes;
        this.cost = cost;
        this.searchBudget = searchBudget;
        this.seeds = seeds;
    }

    /** Rivals share a seed, so that chance favours none of them. */
    private Estimate merit(Tuning tuning, long budget, long seed) {
        return ModeMixing.merit(modes, searchBudget.measure(modes, tuning, cost, budget, Streams.of(seed, 0)), 0);
    }

    /** The best number of stages, from 2. Long excursions hold every shorter one, so all lengths share their luck. */
    int bestLength(Tuning tuning, long budget) {
        int longest = (int) SearchSpace.LATER_STAGES.clamp((double) budget / FEWEST_EXCURSIONS);
        int round = cost.workers();
        int[] lengths = IntStream.concat(
                        IntStream.of(2, longest),
                        IntStream.of(1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 50, 70, 100, 140)
                                .map(rounds -> rounds * round))
                .filter(length -> length >= 2 && length <= longest)
                .distinct()
                .sorted()
                .toArray();
        long[] own = seeds.longs(2).toArray();
        long each = Math.min(budget, searchBudget.left()) / own.length;
        Trials trials = new Trials(modes, cost, lengths);
        Cores.map(own.length, k -> new Trials(modes, cost, lengths).run(tuning, each, own[k]))
                .forEach(trials::add);
        searchBudget.pay(trials.used());
        double[] merits = IntStream.range(0, lengths.length)
                .mapToDouble(k -> ModeMixing.merit(modes, trials, k).value())
                .toArray();
        double enough = NEARLY * StatUtils.max(merits);
        return lengths[
                IntStream.range(0, lengths.length)
                        .filter(k -> merits[k] >= enough)
                        .findFirst()
                        .orElseThrow()];
    }

    /** The first tuning, unless a later one is better by two standard errors. */
    Tuning firstUnlessBeaten(List<Tuning> finalists, long budget) {
        long shared = seeds.nextLong();
        return finalists.stream()
                .map(tuning -> Map.entry(tuning, merit(tuning, budget / finalists.size(), shared)))
                .reduce((holder, challenger) ->
                        challenger.getValue().value() - holder.getValue().value()
                                        > 2
                                                * Math.hypot(
                                                        challenger.getValue().error(),
                                                        holder.getValue().error())
                                ? challenger
                                : holder)
                .orElseThrow()
                .getKey();
    }

    /** The best of some tunings, by successive halving: each round drops the worse half, and measures the rest for longer. */
    Tuning bestOf(List<Tuning> candidates, long budget) {
        List<Tuning> left = candidates;
        int rounds = 32 - Integer.numberOfLeadingZeros(candidates.size() - 1);
        while (left.size() > 1) {
            long each = budget / rounds / left.size();
            long shared = seeds.nextLong();
            List<Map.Entry<Tuning, Double>> scored = left.stream()
                    .map(tuning -> Map.entry(tuning, merit(tuning, each, shared).value()))
                    .toList();
            left = scored.stream()
                    .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                    .limit((left.size() + 1) / 2)
                    .map(Map.Entry::getKey)
                    .toList();
        }
        return left.get(0);
    }

    /** Improves on the centre of a space by measuring. */
    Tuning refined(SearchSpace space, long budget) {
        int generations = (int) Math.min(
                MOST_GENERATIONS,
                budget / (POPULATION * (400 + 10L * space.centre().stages())));
        if (generations < 3) return space.centre();
        long each = budget / ((long) POPULATION * generations + 1);
        long[] shared = {seeds.nextLong()};
        int[] calls = {0};
        return maximum(space, generations, tuning -> {
            // The library tries the start first, and then whole generations.
            if (calls[0]++ % POPULATION == 1) shared[0] = seeds.nextLong();
            return Math.log(merit(tuning, each, shared[0]).value() + 1e-9);
        });
    }

    /** Improves on the centre of a space by a function whose unit is a factor of e. */
    Tuning refined(SearchSpace space, ToDoubleFunction<Tuning> logMerit) {
        return maximum(space, MOST_GENERATIONS, logMerit);
    }

    /** By CMA-ES. The result is the mean of the last generations, since the best single try is only the luckiest. */
    private Tuning maximum(SearchSpace space, int generations, ToDoubleFunction<Tuning> logMerit) {
        if (space.dimension() == 0) return space.centre();
        // The library needs two dimensions; a spare one does no harm.
        int dimension = Math.max(2, space.dimension());
        // A slight pull keeps a setting that makes no difference from drifting away.
        MultivariateFunction objective =
                position -> logMerit.applyAsDouble(space.at(position)) - 1e-4 * StatUtils.sumSq(position);
        CMAESOptimizer optimiser =
                new CMAESOptimizer(generations, 0, true, 0, 0, new Well19937c(seeds.nextLong()), true, null);
        optimiser.optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(objective),
                GoalType.MAXIMIZE,
                SimpleBounds.unbounded(dimension),
                new InitialGuess(new double[dimension]),
                new CMAESOptimizer.Sigma(
                        DoubleStream.generate(() -> 1).limit(dimension).toArray()),
                new CMAESOptimizer.PopulationSize(POPULATION));
        List<RealMatrix> means = optimiser.getStatisticsMeanHistory();
        List<RealMatrix> last = means.subList(2 * means.size() / 3, means.size());
        return space.at(IntStream.range(0, dimension)
                .mapToDouble(i -> last.stream()
                        .mapToDouble(mean -> mean.getEntry(0, i))
                        .average()
                        .orElse(0))
                .toArray());
    }
}
