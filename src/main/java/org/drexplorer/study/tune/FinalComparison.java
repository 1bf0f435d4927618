package org.drexplorer.study.tune;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.drexplorer.common.Cores;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.ChainScore;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.ModeLabels;
import org.drexplorer.targets.Model;

/** Measures candidates in real chains on fresh random numbers, for longer while it is unclear which is best. */
final class FinalComparison {
    private static final long FIRST_ROUND = 5000;

    /** The leader's ESS is then known to about a quarter. */
    private static final double ENOUGH = 300;

    /** Candidates that still tie at this ESS are as good as each other. */
    private static final double TIED = 1500;

    record Candidate(String name, String title, Scenario scenario) {}

    private FinalComparison() {}

    /**
     * Returns them in the same order.
     *
     * @param model evaluates for all of them
     * @param pay hears of the evaluations of each round
     */
    static List<Finalist> measure(
            List<Candidate> candidates,
            Model model,
            ModeLabels modes,
            CostMeasure cost,
            long budget,
            LongConsumer pay) {
        int count = candidates.size();
        List<ChainScore> chains = IntStream.range(0, count)
                .mapToObj(k -> {
                    Scenario scenario = candidates.get(k).scenario();
                    long seed = Streams.of(scenario.seed() ^ 0x46494e414cL, k).nextLong();
                    return new ChainScore(scenario, model::newTarget, scenario.tuning(), modes, cost, seed);
                })
                .toList();
        ChainScore.Result[] scores = chains.stream().map(ChainScore::result).toArray(ChainScore.Result[]::new);
        List<Integer> running = IntStream.range(0, count).boxed().toList();
        long left = budget;
        for (long round = FIRST_ROUND; !running.isEmpty() && round <= 2 * Math.max(budget, FIRST_ROUND); round *= 2) {
            List<Integer> now = running;
            long each = Math.min(round, left / now.size());
            long before = spent(scores);
            List<ChainScore.Result> results = Cores.map(now.size(), k -> {
                chains.get(now.get(k)).extendTo(scores[now.get(k)].evaluations() + each);
                return chains.get(now.get(k)).result();
            });
            for (int k = 0; k < now.size(); k++) scores[now.get(k)] = results.get(k);
            left -= spent(scores) - before;
            pay.accept(spent(scores) - before);
            running = each < round ? List.of() : undecided(scores);
        }
        return IntStream.range(0, count)
                .mapToObj(k -> new Finalist(
                        candidates.get(k).name(),
                        candidates.get(k).title(),
                        candidates.get(k).scenario(),
                        scores[k]))
                .toList();
    }

    private static long spent(ChainScore.Result[] scores) {
        return Arrays.stream(scores).mapToLong(ChainScore.Result::evaluations).sum();
    }

    /** One standard error below the measured value, so that a short and lucky chain does not win. */
    static double assured(ChainScore.Result score) {
        return score.leastEss().value() - score.leastEss().error();
    }

    /** The leader and those that could still beat it, or none if no more measuring is needed. */
    private static List<Integer> undecided(ChainScore.Result[] scores) {
        ChainScore.Result leader =
                Collections.max(Arrays.asList(scores), Comparator.comparingDouble(FinalComparison::assured));
        List<Integer> contenders = IntStream.range(0, scores.length)
                .filter(k -> ceiling(scores[k]) >= assured(leader))
                .boxed()
                .toList();
        double wanted = contenders.size() > 1 ? TIED : ENOUGH;
        return contenders.stream().filter(k -> scores[k].ess() < wanted).toList();
    }

    /** A chain that has missed a mode or hardly moved may only have been too short. */
    private static double ceiling(ChainScore.Result score) {
        return Math.max(
                score.leastEss().value() + 2 * score.leastEss().error(),
                1000 * Finalist.TRUSTED_ESS / Math.max(1, score.cost()));
    }
}
