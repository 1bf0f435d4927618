package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A bold first try from a frozen mixture g, and a local step q if that is rejected (Tierney and Mira 1999). With w = π/g,
 * Eq. 4 becomes
 *
 * <pre>
 * α₁(x, y₁) = min(1, w(y₁) / w(x))
 * α₂ = min(1, π(y₂) (1 − α₁(y₂, y₁)) q(x | y₂) / [π(x) (1 − α₁(x, y₁)) q(y₂ | x)])
 * </pre>
 *
 * <p>It is exact for any mixture. Each step takes one number from the generator, so with {@link Target#withWorkers workers} the
 * coming first stages are foreseen and evaluated side by side, and the chain is the same. For one thread and one target.
 */
public final class LearnedJump implements Move {
    private final Mixture mixture;
    private final DelayedRejection stages;
    /** The log densities of coming first stages, by the seeds of their steps. */
    private final Map<Long, Double> ahead = new HashMap<>();

    public LearnedJump(Mixture mixture) {
        this.mixture = mixture;
        stages = new DelayedRejection(new LearnedProposal(mixture), 2);
    }

    /** The second stage's width, as a multiple of its component's. */
    public static double localScale(int dimension) {
        return 2 / Math.sqrt(dimension);
    }

    /** Both stages, as the alpha table takes them. */
    public Proposal proposal() {
        return stages.proposal();
    }

    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        if (target.workers().count() == 1 || !(random instanceof RestorableUniformRandomProvider restorable))
            return stages.step(from, target, target::logDensity, new SplitMix64(random.nextLong()));
        RandomProviderState before = restorable.saveState();
        long[] seeds = new long[target.workers().count()];
        Arrays.setAll(seeds, k -> random.nextLong());
        restorable.restoreState(before);
        if (!ahead.containsKey(seeds[0])) evaluate(seeds, target);
        long seed = random.nextLong();
        LogDensity density = point -> {
            Double known = ahead.remove(seed);
            return known == null ? target.logDensity(point) : target.logDensity(point, wrapped -> known);
        };
        return stages.step(from, target, density, new SplitMix64(seed));
    }

    /** Waits for them all, so that none outlives the step. A failure is thrown only in the step that it belongs to. */
    private void evaluate(long[] seeds, Target target) {
        ahead.clear();
        List<FutureTask<Double>> values = Arrays.stream(seeds)
                .mapToObj(seed -> new FutureTask<>(
                        target.evaluation(mixture.draw(new SplitMix64(seed))).orElse(() -> Double.NEGATIVE_INFINITY)))
                .toList();
        values.forEach(target.workers().executor()::execute);
        for (int k = seeds.length - 1; k >= 0; k--) {
            try {
                ahead.put(seeds[k], Lookahead.await(values.get(k)));
            } catch (CancellationException stopped) {
                values.forEach(value -> value.cancel(true));
                throw stopped;
            } catch (RuntimeException failure) {
                if (k == 0) throw failure;
            }
        }
    }
}
