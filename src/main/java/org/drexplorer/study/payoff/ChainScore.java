package org.drexplorer.study.payoff;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * A real chain of one tuning, judged by its least ESS for the cost. It is the same chain in however many parts it is
 * extended. For one thread at a time.
 */
public final class ChainScore {
    /** A step outside the bounds is free, so the steps need a limit of their own. */
    private static final long MOST_STEPS_PER_EVALUATION = 10;

    /** A mode's share may be this many standard errors from its weight before the ESS is doubted. */
    private static final double SHARE_ERRORS = 3;

    /** What even a reliable weight w may be off by, in units of √(w (1 − w)). */
    private static final double WEIGHT_SLACK = 0.04;

    /**
     * What the chain has given so far.
     *
     * @param leastEss per 1,000 units of cost: the least over the parameters, and the indicators of the modes of 1% or more.
     *     Zero if one of those modes was missed, or a parameter never moved
     * @param ess the same least ESS for the whole chain, not divided by the cost
     * @param missed how many modes of 1% or more were never visited
     * @param changes of mode, per 1,000 evaluations
     * @param evaluations all that were made, also for the start and for a step that the budget cut short
     * @param cost that of the finished steps
     */
    public record Result(
            Estimate leastEss, double ess, int missed, Estimate changes, long evaluations, long steps, double cost) {}

    private final Tuning tuning;
    private final ModeLabels modes;
    private final CostMeasure measure;
    private final Target target;
    private final Move move;
    private final RestorableUniformRandomProvider random;
    private final double[] start;

    /** Periodic parameters are unwrapped around this. */
    private final double[] centre;

    private final List<BlockMeans> parameters;
    private final List<BlockMeans> indicators;

    private @Nullable State state;
    private double[] offsets = {};
    private int mode = -1;
    private int lastKnownMode = -1;
    private long limit;
    private long steps;
    private long labelledSteps;
    private long changes;
    private double cost;

    /**
     * A chain that has evaluated nothing yet.
     *
     * @param scenario gives the start and the small step
     * @param targets gives the target to evaluate, whose own count and watcher see every evaluation
     */
    public ChainScore(
            Scenario scenario, Supplier<Target> targets, Tuning tuning, ModeLabels modes, CostMeasure cost, long seed) {
        this.tuning = tuning;
        this.modes = modes;
        measure = cost;
        Target given = targets.get();
        long earlier = given.evaluations();
        target = given.watchedBy(() -> {
            Progress.checkCancelled();
            if (given.evaluations() - earlier >= limit) throw new LimitedModel.Spent();
            given.countEvaluation();
        });
        move = tuning.move(scenario.problem().smallStep());
        random = Streams.of(seed, 0);
        start = scenario.start();
        centre = modes.count() > 0 ? modes.mean(0) : start;
        parameters = Stream.generate(BlockMeans::new).limit(start.length).toList();
        indicators = IntStream.range(0, modes.count())
                .takeWhile(k -> modes.weight(k) >= ModeLabels.LEAST_WEIGHT)
                .mapToObj(k -> new BlockMeans())
                .toList();
    }

    /**
     * Goes on until so many evaluations are made in all, and never makes more. It ends sooner if nearly all steps are free.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public void extendTo(long evaluations) {
        limit = evaluations;
        while (target.evaluations() < limit && steps / MOST_STEPS_PER_EVALUATION < limit) {
            Progress.checkCancelled();
            RandomProviderState before = random.saveState();
            try {
                if (state == null) moveTo(target.start(start));
                else step(state);
            } catch (LimitedModel.Spent e) {
                // Dropping the step would favour short excursions, so the next extension makes it again.
                random.restoreState(before);
                return;
            }
        }
    }

    private void step(State from) {
        long before = target.evaluations();
        Step step = move.step(from, target, random);
        cost += measure.of(tuning, step, target.evaluations() - before);
        steps++;
        if (step.accepted()) moveTo(step.state());
        if (mode >= 0) labelledSteps++;
        for (int i = 0; i < offsets.length; i++) parameters.get(i).add(offsets[i]);
        for (int k = 0; k < indicators.size(); k++) indicators.get(k).add(k == mode ? 1 : 0);
    }

    private void moveTo(State next) {
        state = next;
        offsets = MathArrays.ebeSubtract(target.nearest(next.point(), centre), centre);
        mode = modes.of(next.point());
        if (mode < 0) return;
        if (lastKnownMode >= 0 && mode != lastKnownMode) changes++;
        lastKnownMode = mode;
    }

    public Result result() {
        int missed = (int)
                indicators.stream().filter(indicator -> indicator.mean() == 0).count();
        Estimate least = missed > 0 || cost == 0 ? Estimate.exact(0) : leastEss();
        return new Result(
                cost == 0 ? least : least.times(1000 / cost),
                least.value(),
                missed,
                new Estimate((double) changes, Math.sqrt((double) Math.max(1, changes)))
                        .times(1000.0 / (double) Math.max(1, target.evaluations())),
                target.evaluations(),
                steps,
                cost);
    }

    private Estimate leastEss() {
        Estimate least = Stream.concat(
                        parameters.stream(),
                        indicators.stream().filter(indicator -> modes.count() > 1 && indicator.varies()))
                .map(BlockMeans::ess)
                .min(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
        double most = modes.weightsAreReliable()
                ? IntStream.range(0, indicators.size())
                        .mapToDouble(this::mostEss)
                        .min()
                        .orElse(least.value())
                : least.value();
        // One brief visit leaves an indicator uncorrelated, but independent draws would have changed mode this often.
        if (indicators.size() > 1) most = Math.min(most, (double) changes / (modes.weight(0) * (1 - modes.weight(0))));
        return most < least.value() ? least.times(most / least.value()) : least;
    }

    /** The largest ESS that could leave a mode's share so far from its weight. A few short visits look uncorrelated. */
    private double mostEss(int of) {
        double weight = modes.weight(of)
                / IntStream.range(0, modes.count()).mapToDouble(modes::weight).sum();
        if (weight > 1 - ModeLabels.LEAST_WEIGHT / 10) return Double.POSITIVE_INFINITY;
        double share = indicators.get(of).mean() * (double) steps / (double) labelledSteps;
        double gap = Math.abs(share - weight) / Math.sqrt(weight * (1 - weight)) - WEIGHT_SLACK;
        return gap > 0 ? Math.pow(SHARE_ERRORS / gap, 2) : Double.POSITIVE_INFINITY;
    }
}
