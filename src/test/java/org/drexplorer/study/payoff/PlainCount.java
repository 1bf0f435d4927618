package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;

/** The payoff by the sampler's own move, from exact draws, counting acceptances. It shares no code with {@link Trials}. */
record PlainCount(Target target, Function<UniformRandomProvider, double[]> draw, ToIntFunction<double[]> modeOf) {
    static PlainCount of(Model model) {
        ExactAnswer exact = model.exact().orElseThrow();
        double[] edges = exact.watersheds();
        return new PlainCount(model.newTarget(), exact::draw, point -> -Arrays.binarySearch(edges, point[0]) - 1);
    }

    Estimate payoff(Proposal proposal, int stages, Counted counted, long evaluations, long seed) {
        return payoff(new DelayedRejection(proposal, stages), counted, evaluations, seed);
    }

    private Estimate payoff(Move move, Counted counted, long evaluations, long seed) {
        UniformRandomProvider random = Streams.of(seed, 7);
        long cost = 0;
        long changes = 0;
        for (long tries = 0; cost < evaluations && tries < 5 * evaluations; tries++) {
            State start = target.start(draw.apply(random));
            long before = target.evaluations();
            Step step = move.step(start, target, random);
            cost += target.evaluations() - before;
            if (step.stage() > (counted == Counted.ALL ? 0 : 1)
                    && modeOf.applyAsInt(step.state().point()) != modeOf.applyAsInt(start.point())) changes++;
        }
        return new Estimate((double) changes, Math.sqrt(changes + 1.0)).times(1000.0 / Math.max(1, cost));
    }

    Estimate payoff(Tuning tuning, Counted counted, long evaluations, long seed) {
        return payoff(tuning.rule().move(tuning), counted, evaluations, seed);
    }
}
