package org.drexplorer.mcmc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * WRONG on purpose, for teaching and as a negative control: it retries with the first-stage formula, min(1, π(x_j) /
 * π(x_0)), and so does not sample its target.
 */
public record NaiveRetry(Proposal proposal, int stages) implements Move {
    public NaiveRetry {
        Checks.positive("stages", stages);
    }

    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        StageProposal next = proposal.startAt(from);
        List<State> path = new ArrayList<>(List.of(from));
        DoubleStream.Builder alphas = DoubleStream.builder();
        boolean accepted = false;
        for (int stage = 1; stage <= stages && !accepted; stage++) {
            double[] point = next.draw(random);
            State candidate = new State(point, target.logDensity(point));
            double alpha = Math.min(1, Math.exp(candidate.logDensity() - from.logDensity()));
            path.add(candidate);
            alphas.add(alpha);
            next.advance(candidate);
            accepted = random.nextDouble() < alpha;
        }
        return DelayedRejection.finish(
                new Excursion(proposal, List.copyOf(path), alphas.build().toArray(), accepted), target);
    }
}
