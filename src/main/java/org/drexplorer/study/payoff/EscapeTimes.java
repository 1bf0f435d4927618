package org.drexplorer.study.payoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Offset;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;

/**
 * How long plain jumps take to lead from each secondary mode to the main one, for any widths and weights. The hardest
 * escape can be too rare to count, so it is found by importance sampling: landing points are drawn once around each higher
 * peak, and a tuning only changes the chance of proposing them.
 */
final class EscapeTimes {
    private static final int PARTS = 16;

    /** A mode with no known way out is given this rate for one jump, to keep the times finite. */
    private static final double NO_WAY = 1e-9;

    /** A jump with a smaller α is kept only now and then, and counts this much. */
    private static final double SMALL_ALPHA = 0.1;

    /** An accepted jump, whose weight times its proposal density is its part of the rate from one mode to another. */
    private record Landing(int from, int to, double[] offset, double weight) {}

    private final KnownModes modes;
    private final Tuning shape;
    /** The variables that jump and along which the peaks were mapped. */
    private final int[] aimed;
    /** The modes that excursions set out from, highest first. */
    private final List<Integer> secondary;

    private final List<Landing> landings = new ArrayList<>();

    /** Samples for the tunings whose jumps move the same variables as those of {@code shape}. */
    EscapeTimes(KnownModes modes, Tuning shape, SearchBudget searchBudget, long budget, UniformRandomProvider seeds) {
        this.modes = modes;
        this.shape = shape;
        aimed = Arrays.stream(modes.peaks().get(0).free())
                .filter(i -> shape.jumps().get(i) instanceof Jump.Moving)
                .toArray();
        secondary = modes.starts().stream()
                .map(KnownModes.Start::mode)
                .distinct()
                .sorted(Comparator.comparingDouble(mode -> -height(mode)))
                .toList();
        for (int pair = 0; pair < PARTS / 2 && aimed.length > 0; pair++) {
            long[] own = seeds.longs(2).toArray();
            Cores.map(2, k -> sample(budget / PARTS, Streams.of(own[k], 0))).forEach(landings::addAll);
            searchBudget.pay(2 * (budget / PARTS));
        }
    }

    private double height(int mode) {
        return modes.peaks().get(mode).height();
    }

    private List<Integer> above(int mode) {
        return Stream.concat(Stream.of(0), secondary.stream().filter(other -> height(other) > height(mode)))
                .toList();
    }

    private List<Landing> sample(long budget, UniformRandomProvider random) {
        LimitedModel limited = new LimitedModel(modes.model(), budget);
        Basins basins = new Basins(modes.peaks(), limited.landscape());
        Map<Integer, List<Integer>> higher = secondary.stream().collect(Collectors.toMap(mode -> mode, this::above));
        List<CholeskyDecomposition> spreads =
                modes.peaks().stream().map(peak -> peak.spread(aimed)).toList();
        List<Landing> found = new ArrayList<>();
        long[] tries = new long[modes.count()];
        try {
            for (long proposed = 0; proposed < 4 * budget; proposed++) {
                KnownModes.Start start =
                        modes.starts().get(random.nextInt(modes.starts().size()));
                List<Integer> goals = Objects.requireNonNull(higher.get(start.mode()));
                int goal = goals.get(random.nextInt(goals.size()));
                land(start, goal, spreads.get(goal), limited.target(), basins, random)
                        .ifPresent(landing -> found.add(
                                new Landing(landing.from, goal, landing.offset, landing.weight * goals.size())));
                tries[start.mode()]++;
            }
        } catch (LimitedModel.Spent e) {
            // The jump that was cut short is not counted.
        }
        return found.stream()
                .map(landing -> new Landing(
                        landing.from, landing.to, landing.offset, landing.weight / tries[landing.from] / PARTS))
                .toList();
    }

    private Optional<Landing> land(
            KnownModes.Start start,
            int goal,
            CholeskyDecomposition spread,
            Target target,
            Basins basins,
            UniformRandomProvider random) {
        double[] from = start.state().point();
        // A jump to a far higher mode is accepted far down its flanks, so the draws are as wide as that.
        double scale = Math.sqrt(2 + 1.5 * Math.max(0, height(goal) - height(start.mode())) / aimed.length);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] standard =
                DoubleStream.generate(normal::sample).limit(aimed.length).toArray();
        double[] scatter = spread.getL().operate(standard);
        double[] way = modes.peaks().get(goal).wayFrom(from, target.parameters());
        double[] offset = new double[aimed.length];
        double[] point = from.clone();
        for (int i = 0; i < point.length; i++) {
            int at = Arrays.binarySearch(aimed, i);
            if (at >= 0) offset[at] = way[i] + scale * scatter[at];
            if (shape.jumps().get(i) instanceof Jump.Moving jump)
                point[i] += at >= 0 ? offset[at] : jump.first().draw(random);
        }
        shape.carry()
                .ifPresent(carry -> point[carry.variable()] +=
                        carry.lag().applyAsDouble(from) - carry.lag().applyAsDouble(point));
        double alpha =
                Math.min(1, Math.exp(target.logDensity(point) - start.state().logDensity()));
        if (random.nextDouble(SMALL_ALPHA) >= alpha
                || !modes.change(start.mode(), point, basins).equals(OptionalInt.of(goal))) return Optional.empty();
        double drawn = Math.exp(-StatUtils.sumSq(standard) / 2)
                / Math.pow(scale * Math.sqrt(2 * Math.PI), aimed.length)
                / Math.sqrt(spread.getDeterminant());
        return Optional.of(new Landing(start.mode(), goal, offset, Math.max(SMALL_ALPHA, alpha) / drawn));
    }

    /** The mean number of jumps from each mode to the main one, counting only those that lead upwards. */
    double[] jumpsToMain(Tuning tuning) {
        Offset[] offsets = Arrays.stream(aimed)
                .mapToObj(i -> ((Jump.Moving) tuning.jumps().get(i)).first())
                .toArray(Offset[]::new);
        double[][] rates = new double[modes.count()][modes.count()];
        for (Landing landing : landings) {
            double logDensity = 0;
            for (int k = 0; k < offsets.length; k++) logDensity += offsets[k].logDensity(landing.offset[k]);
            if (logDensity > -40) rates[landing.from][landing.to] += landing.weight * Math.exp(logDensity);
        }
        double[] jumps = new double[modes.count()];
        for (int mode : secondary)
            jumps[mode] = (1 + MathArrays.linearCombination(rates[mode], jumps))
                    / (NO_WAY + Arrays.stream(rates[mode]).sum());
        return jumps;
    }

    /** Higher for a tuning with shorter ways to the main mode. The fourth power leans towards the longest. */
    double merit(Tuning tuning) {
        Progress.checkCancelled();
        return -Math.log(Arrays.stream(jumpsToMain(tuning))
                        .map(jumps -> Math.pow(jumps, 4))
                        .sum())
                / 4;
    }

    /** Whether a tuning moves the same variables as those that were sampled. */
    boolean covers(Tuning tuning) {
        return IntStream.range(0, shape.jumps().size())
                .allMatch(i -> tuning.jumps().get(i) instanceof Jump.Moving
                        == shape.jumps().get(i) instanceof Jump.Moving);
    }

    /** The keys of the jumps that were drawn as they are, and that this can say nothing of. */
    Set<String> unexamined() {
        return IntStream.range(0, shape.jumps().size())
                .filter(i -> Arrays.binarySearch(aimed, i) < 0)
                .boxed()
                .flatMap(
                        i -> JumpKeys.of(
                                modes.model().variables().get(i).name(),
                                shape.jumps().get(i))
                                .keys()
                                .stream())
                .collect(Collectors.toSet());
    }
}
