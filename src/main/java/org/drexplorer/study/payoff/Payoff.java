package org.drexplorer.study.payoff;

import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Range;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;

/**
 * What one tuning's excursions gain on the actual target, for what they cost. Small steps are not counted.
 *
 * @param cost the mean cost of an excursion, in the measure of the rates
 */
public record Payoff(Tuning tuning, Rate all, Rate later, double cost) {
    /** The work is cut into the same parts on every machine, so the result does not depend on the number of cores. */
    private static final int PARTS = 8;

    private static final double WANTED_PRECISION = 0.03;

    public Rate of(Counted counted) {
        return counted == Counted.ALL ? all : later;
    }

    static Payoff of(Tuning tuning, Trials trials) {
        RateSums sums = trials.sums(Counted.ALL);
        return new Payoff(tuning, trials.rate(Counted.ALL), trials.rate(Counted.LATER), sums.cost() / sums.count());
    }

    /** Measures until the payoff is known to 3% or about {@code budget} evaluations are used, and publishes on the way. */
    public static Payoff measure(KnownModes modes, Tuning tuning, long budget, Consumer<Payoff> publish) {
        return measure(modes, tuning, CostMeasure.EVALUATIONS, budget, publish);
    }

    /** The same for any measure of cost. The budget still counts evaluations. */
    public static Payoff measure(
            KnownModes modes, Tuning tuning, CostMeasure cost, long budget, Consumer<Payoff> publish) {
        UniformRandomProvider seeds = SeedUse.SETTING.random(modes.scenario());
        Trials trials = new Trials(modes, cost, tuning.mostStages());
        long offered = 0;
        for (long round = Math.max(20_000, 3L * tuning.cost());
                ;
                round = Math.max(round, Math.min(2 * round, 500_000))) {
            trials.add(trials(modes, tuning, cost, round, seeds));
            offered += round;
            Payoff payoff = of(tuning, trials);
            publish.accept(payoff);
            if (offered >= budget
                    || (isPrecise(payoff.all, 1) && (tuning.mostStages() == 1 || isPrecise(payoff.later, 3))))
                return payoff;
        }
    }

    private static boolean isPrecise(Rate rate, double slack) {
        return rate.isKnown() && rate.estimate().error() < slack * WANTED_PRECISION * rate.value();
    }

    /** Trials on all cores, with at most {@code budget} evaluations. */
    static Trials trials(KnownModes modes, Tuning tuning, CostMeasure cost, long budget, UniformRandomProvider seeds) {
        int parts = (int) new Range(1, PARTS).clamp(budget / (1000.0 + 10.0 * tuning.cost()));
        long[] own = seeds.longs(parts).toArray();
        Trials all = new Trials(modes, cost, tuning.mostStages());
        Cores.map(parts, k -> new Trials(modes, cost, tuning.mostStages()).run(tuning, budget / parts, own[k]))
                .forEach(all::add);
        return all;
    }

    /** A budget of evaluations, cut to a hundredth for a slow target and to a tenth for any other server. */
    public static long affordable(Model model, long usual) {
        return model.isSlow() ? usual / 100 : model.isCostly() ? usual / 10 : usual;
    }
}
