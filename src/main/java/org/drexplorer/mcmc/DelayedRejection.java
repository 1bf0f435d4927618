package org.drexplorer.mcmc;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/** An excursion: proposes up to {@code stages} points, and accepts each with the probability of Eq. 4. */
public record DelayedRejection(Proposal proposal, int stages) implements Move {
    public DelayedRejection {
        Checks.positive("stages", stages);
    }

    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        AlphaTable table = new AlphaTable(proposal, from);
        DoubleStream.Builder alphas = DoubleStream.builder();
        boolean accepted = false;
        for (int stage = 1; stage <= stages && !accepted; stage++) {
            double[] point = table.draw(random);
            double alpha = table.add(new State(point, target.logDensity(point)));
            alphas.add(alpha);
            accepted = random.nextDouble() < alpha;
        }
        return finish(new Excursion(proposal, table.path(), alphas.build().toArray(), accepted), target);
    }

    static Step finish(Excursion excursion, Target target) {
        if (!excursion.accepted()) return new Step(excursion.origin(), Step.Kind.EXCURSION, 0, excursion);
        State last = excursion.last();
        return new Step(
                new State(target.wrap(last.point()), last.logDensity()),
                Step.Kind.EXCURSION,
                excursion.stages(),
                excursion);
    }
}
