package org.drexplorer.mcmc;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An excursion: proposes up to {@code stages} points β₁, β₂, … from the origin λ, and accepts stage i with the probability of
 * Eq. 4 of Trias, Vecchio and Veitch (arXiv:0904.2207):
 *
 * <pre>
 *                        π(βᵢ) q₁(βᵢ, βᵢ₋₁) q₂(βᵢ, βᵢ₋₁, βᵢ₋₂) … qᵢ(βᵢ, βᵢ₋₁, …, λ)
 * αᵢ(λ, β₁, …, βᵢ) = 1 ∧ ───────────────────────────────────────────────────────────
 *                        π(λ)  q₁(λ, β₁)    q₂(λ, β₁, β₂)      … qᵢ(λ, β₁, …, βᵢ)
 *
 *                        [1 − α₁(βᵢ, βᵢ₋₁)] [1 − α₂(βᵢ, βᵢ₋₁, βᵢ₋₂)] … [1 − αᵢ₋₁(βᵢ, …, β₁)]
 *                      × ────────────────────────────────────────────────────────────────────
 *                        [1 − α₁(λ, β₁)]    [1 − α₂(λ, β₁, β₂)]      … [1 − αᵢ₋₁(λ, …, βᵢ₋₁)]
 * </pre>
 *
 * <p>Here a ∧ b is the smaller of a and b, and qₖ is the density of its last point after the others. Written so, the cost
 * doubles with each stage; {@link AlphaTable} gives the same numbers in pruned form.
 *
 * <p>With {@link Target#withWorkers workers}, a {@link Proposal#isBlind blind} proposal and a restorable generator, the stages are
 * evaluated side by side. The result is the same.
 *
 * @param proposal draws each stage
 * @param stages the most stages, at least 1
 */
public record DelayedRejection(Proposal proposal, int stages) implements Move {
    public DelayedRejection {
        Checks.positive("stages", stages);
    }

    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        if (target.workers().count() == 1
                || !proposal.isBlind()
                || !(random instanceof RestorableUniformRandomProvider restorable))
            return step(from, target, target::logDensity, random);
        Lookahead ahead = new Lookahead(target, restorable, proposal.startAt(from), stages);
        try {
            return step(from, target, ahead::logDensity, random);
        } finally {
            ahead.finish();
        }
    }

    Step step(State from, Target target, LogDensity density, UniformRandomProvider random) {
        AlphaTable table = new AlphaTable(proposal, from);
        DoubleStream.Builder alphas = DoubleStream.builder();
        boolean accepted = false;
        for (int stage = 1; stage <= stages && !accepted; stage++) {
            double[] point = table.draw(random);
            double alpha = table.add(new State(point, density.at(point)));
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
