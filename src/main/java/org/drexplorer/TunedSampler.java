package org.drexplorer;

import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.Tuned;

/**
 * What {@link Explorer#tune} found.
 *
 * @param sampler the given one with the best settings, or as it was if none were found
 * @param before the given one's changes of mode per 1,000 evaluations; NaN if the target has one mode
 * @param after the same for the result
 * @param evaluations the calls of the density that the search made
 */
public record TunedSampler(Sampler sampler, Estimate before, Estimate after, long evaluations, String verdict) {
    static TunedSampler of(Sampler given, Tuned tuned) {
        Tuning tuning = tuned.tuning();
        Sampler sampler = Sampler.of(given.density())
                .excursions(tuning.probability(), tuning.stages())
                .seed(given.seed())
                .workers(given.workers());
        if (tuning.method() == Tuning.Method.CLIMBING) sampler = sampler.climbing(tuning.probability());
        for (int i = 0; i < given.coordinates().size(); i++) {
            Sampler.Coordinate coordinate = given.coordinates().get(i);
            sampler = sampler.parameter(
                    coordinate.parameter(),
                    coordinate.start(),
                    coordinate.step(),
                    tuning.jumps().get(i));
        }
        return new TunedSampler(
                sampler,
                tuned.before().all().estimate(),
                tuned.after().all().estimate(),
                tuned.evaluations(),
                tuned.verdict());
    }
}
