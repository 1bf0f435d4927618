package org.drexplorer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.tune.Finalist;
import org.drexplorer.study.tune.TunerResult;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;

/**
 * What {@link Explorer#tune} found.
 *
 * @param sampler the best finalist
 * @param before the changes of mode per 1,000 evaluations in a chain of the given sampler; NaN if the target has one mode
 * @param after the same for the best finalist
 * @param evaluations the calls of the density that the tuner made
 * @param verdict the result in words, with any warnings
 * @param finalists every method that was measured, the best among them
 * @param warnings reasons not to trust the result
 */
public record TunedSampler(
        Sampler sampler,
        Estimate before,
        Estimate after,
        long evaluations,
        String verdict,
        List<Choice> finalists,
        List<String> warnings) {
    /**
     * One finalist.
     *
     * @param name plain, paper, climbing or learned; or given, if the given sampler beat them all
     * @param leastEss the least effective sample size over the parameters and the modes, per 1,000 units of the cost
     */
    public record Choice(String name, Sampler sampler, Estimate leastEss) {}

    public TunedSampler(Sampler sampler, Estimate before, Estimate after, long evaluations, String verdict) {
        this(sampler, before, after, evaluations, verdict, List.of(), List.of());
    }

    static TunedSampler of(Sampler given, TunerResult tuned) {
        return new TunedSampler(
                sampler(given, tuned.best()),
                tuned.changesOfMode(tuned.before()),
                tuned.changesOfMode(tuned.best()),
                tuned.evaluations(),
                Stream.concat(Stream.of(tuned.verdict()), tuned.warnings().stream())
                        .collect(Collectors.joining(" ")),
                tuned.finalists().stream()
                        .map(finalist -> new Choice(
                                finalist.name(),
                                sampler(given, finalist),
                                finalist.score().leastEss()))
                        .toList(),
                tuned.warnings());
    }

    private static Sampler sampler(Sampler given, Finalist finalist) {
        Scenario scenario = finalist.scenario();
        Tuning tuning = finalist.tuning();
        Sampler sampler = Sampler.of(given.density()).seed(given.seed()).workers(given.workers());
        if (given.isSlow()) sampler = sampler.slow();
        for (int i = 0; i < scenario.start().length; i++) {
            Variable variable = scenario.model().variables().get(i);
            sampler = sampler.parameter(
                    variable.parameter(),
                    scenario.start()[i],
                    variable.step(),
                    tuning.jumps().get(i));
        }
        sampler = sampler.correlated(new SettingsReader(scenario.problem().used())
                        .matrix(Scenario.CORRELATION, scenario.start().length, scenario.model()::stepCorrelation))
                .learned(tuning.learned().orElseThrow());
        if (tuning.rule().learns()) return sampler;
        sampler = sampler.excursions(tuning.probability(), tuning.stages());
        return tuning.method() == Tuning.Method.CLIMBING ? sampler.climbing(tuning.probability()) : sampler;
    }
}
