package org.drexplorer.study.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Settings;
import org.drexplorer.tuning.Losses;

/** Measures of what a sampler gains for its cost. Those that count evaluations make as many as the scenario has steps. */
final class CostMeasures {
    private static final String PAYOFF = "mode changes / 1,000 evaluations";

    private CostMeasures() {}

    static Reading changesPerStep(Scenario scenario) {
        return changes(scenario, "steps", Counts::steps);
    }

    static Reading changesPerEvaluation(Scenario scenario) {
        return changes(scenario, "evaluations", Counts::evaluations);
    }

    private static Reading changes(Scenario scenario, String unit, ToLongFunction<Counts> cost) {
        ExactAnswer exact = SampleMeasures.exact(scenario);
        double[] edges = exact.watersheds();
        ToLongFunction<State> modeOf = state ->
                Arrays.stream(edges).filter(edge -> state.point()[0] > edge).count();
        Chain chain = new Chain(scenario, 0);
        long mode = modeOf.applyAsLong(chain.state());
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        // Steps outside the bounds are free, so they need a limit of their own.
        while (cost.applyAsLong(chain.counts()) < scenario.steps()
                && chain.counts().steps() < 100 * scenario.steps()) {
            if (!chain.step().accepted() || modeOf.applyAsLong(chain.state()) == mode) continue;
            mode = modeOf.applyAsLong(chain.state());
            times.add((double) cost.applyAsLong(chain.counts()));
        }
        double spent = (double) cost.applyAsLong(chain.counts());
        double[] xs = times.add(spent).build().toArray();
        int changes = xs.length - 2;
        return new Reading(
                new Estimate(changes, Math.sqrt(changes)).times(1000 / spent),
                Plotted.of(
                        Plotted.Kind.LINE,
                        unit,
                        "changes of mode so far",
                        xs,
                        IntStream.range(0, xs.length)
                                .mapToDouble(k -> Math.min(k, changes))
                                .toArray()));
    }

    private static KnownModes modes(Scenario scenario) {
        KnownModes modes = KnownModes.of(scenario);
        if (!modes.hasChoice()) throw new BadInput("this measure needs a target with several modes");
        return modes;
    }

    static Reading laterPayoff(Scenario scenario) {
        Estimate later = Payoff.measure(modes(scenario), scenario.tuning(), scenario.steps(), found -> {})
                .later()
                .estimate();
        return new Reading(
                later,
                Double.NaN,
                Double.NaN,
                "per 1,000 evaluations",
                Plotted.bars(PAYOFF, List.of("later stages"), later.value()));
    }

    /** The payoff of the scenario's first jump with a climbing stage, less that of the same jump alone. */
    static Reading climbingLead(Scenario scenario) {
        KnownModes modes = modes(scenario);
        Function<Settings, Estimate> payoff = method -> Payoff.measure(
                        modes, scenario.tuning().with(method, scenario.model()), scenario.steps(), found -> {})
                .all()
                .estimate();
        Estimate climbing = payoff.apply(Tuning.Method.CLIMBING.setting());
        Estimate plain = payoff.apply(Tuning.Method.PAPER.setting().with(Tuning.STAGES, 1L));
        return new Reading(
                new Estimate(climbing.value() - plain.value(), Math.hypot(climbing.error(), plain.error())),
                Plotted.bars(PAYOFF, List.of("plain jumps", "climbing"), plain.value(), climbing.value()));
    }

    static Reading cpeLoss(Scenario scenario) {
        Tuning tuning = scenario.tuning();
        Jump.Triple jump = (Jump.Triple) tuning.jumps()
                .get(tuning.tripleIndex().orElseThrow(() -> new BadInput("this measure needs a 3-Gaussian jump")));
        if (!Losses.supports(jump)) throw new BadInput(Losses.UNSUPPORTED);
        Estimate loss = Losses.quick(jump, tuning.stages()).cpe();
        return new Reading(
                loss,
                Double.NaN,
                Double.NaN,
                "0 is best",
                Plotted.bars("log loss", List.of("CPE"), loss.value())
                        .against("tolerable", new double[] {-0.5, 0.5}, new double[] {
                            Losses.DEFAULT_TOLERANCE, Losses.DEFAULT_TOLERANCE
                        }));
    }
}
