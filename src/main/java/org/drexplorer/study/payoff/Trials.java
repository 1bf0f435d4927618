package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Tuning;

/**
 * Independent excursions of one tuning, each from a draw of the known modes. They are decided exactly, even for the naive retry, and add up α over
 * the stages reached, which has the same mean as a count of acceptances and less noise. An excursion holds every shorter
 * one, so the sums are kept for several numbers of stages.
 */
final class Trials {
    /** Finding a point's mode can take a climb, so a stage with a smaller α is looked at only now and then, and counts this much. */
    private static final double SMALL_ALPHA = 0.05;

    private final KnownModes modes;
    private final CostMeasure cost;
    private final int[] lengths;
    private final Map<Counted, RateSums[]> sums = new EnumMap<>(Counted.class);
    /** The gain by the length, the mode that was left and the mode that was reached. */
    private final double[][][] flows;

    private long used;

    /** No excursions yet. The numbers of stages must rise. */
    Trials(KnownModes modes, CostMeasure cost, int... lengths) {
        this.cost = cost;
        this.modes = modes;
        this.lengths = lengths;
        for (Counted counted : Counted.values())
            sums.put(
                    counted,
                    Stream.generate(RateSums::new).limit(lengths.length).toArray(RateSums[]::new));
        flows = new double[lengths.length][modes.count()][modes.count() + 1];
    }

    /** Runs excursions of the longest length on this thread, within a budget that also pays for finding where they land. */
    Trials run(Tuning tuning, long budget, long seed) {
        LimitedModel limited = new LimitedModel(modes.model(), budget);
        Basins basins = new Basins(modes.peaks(), limited.landscape());
        UniformRandomProvider random = Streams.of(seed, 0);
        int stages = lengths[lengths.length - 1];
        Move move = stages == 1 || tuning.rule().hasTable()
                ? new DelayedRejection(tuning.proposal(), stages)
                : tuning.rule().move(tuning);
        int reserve = stages == 1 || tuning.rule().hasTable() ? stages : tuning.cost();
        try {
            // No excursion is begun that could not be finished, or the short and lucky ones would be favoured.
            // Points outside the bounds are free, so the stages need a limit of their own.
            for (long proposed = 0; limited.left() >= reserve && proposed < 4 * budget; )
                proposed += excursion(tuning, move, limited.target(), basins, random);
            used += limited.used();
        } catch (LimitedModel.Spent e) {
            used += budget;
        }
        return this;
    }

    /** Returns the stages that it took. */
    private int excursion(Tuning tuning, Move move, Target target, Basins basins, UniformRandomProvider random) {
        KnownModes.Start start =
                modes.starts().get(random.nextInt(modes.starts().size()));
        long before = target.evaluations();
        Step step = move.step(start.state(), target, random);
        Excursion made = Objects.requireNonNull(step.excursion());
        long whole = target.evaluations() - before;
        double[] gains = new double[made.stages() + 1];
        long[] evaluations = new long[made.stages() + 1];
        for (int stage = 1; stage <= made.stages(); stage++) {
            State state = made.path().get(stage);
            double alpha = made.alpha()[stage - 1];
            gains[stage] = gains[stage - 1]
                    + (alpha > 0 ? gain(start.mode(), stage, state.point(), alpha, basins, random) : 0);
            boolean free = state.logDensity() == Double.NEGATIVE_INFINITY
                    && !Arrays.equals(state.point(), target.clamp(state.point()));
            // Whatever a method spends beyond its stages' points falls to the last.
            evaluations[stage] = stage == made.stages() ? whole : evaluations[stage - 1] + (free ? 0 : 1);
        }
        for (int k = 0; k < lengths.length; k++) {
            int reached = Math.min(lengths[k], made.stages());
            double spent = cost.of(tuning, step, evaluations[reached]);
            sums(Counted.ALL, k).add(gains[reached], spent);
            sums(Counted.LATER, k).add(gains[reached] - gains[1], spent);
        }
        return made.stages();
    }

    private double gain(
            int from, int stage, double[] point, double alpha, Basins basins, UniformRandomProvider random) {
        boolean sampled = alpha < SMALL_ALPHA && !modes.labelsAreFree();
        if (sampled && random.nextDouble(SMALL_ALPHA) >= alpha) return 0;
        OptionalInt reached = modes.change(from, point, basins);
        if (reached.isEmpty()) return 0;
        double gain = sampled ? SMALL_ALPHA : alpha;
        for (int k = lengths.length - 1; k >= 0 && lengths[k] >= stage; k--) flows[k][from][reached.getAsInt()] += gain;
        return gain;
    }

    /** Takes in other trials, whose lengths are these or the first few of them. */
    void add(Trials other) {
        for (Counted counted : Counted.values()) {
            for (int k = 0; k < other.lengths.length; k++) sums(counted, k).add(other.sums(counted, k));
        }
        for (int k = 0; k < other.lengths.length; k++) {
            for (int from = 0; from < modes.count(); from++)
                flows[k][from] = MathArrays.ebeAdd(flows[k][from], other.flows[k][from]);
        }
        used += other.used;
    }

    RateSums sums(Counted counted, int index) {
        return Objects.requireNonNull(sums.get(counted))[index];
    }

    /** The sums of the longest excursions. */
    RateSums sums(Counted counted) {
        return sums(counted, lengths.length - 1);
    }

    Rate rate(Counted counted, int index) {
        return sums(counted, index).rate(modes.starts().size());
    }

    Rate rate(Counted counted) {
        return rate(counted, lengths.length - 1);
    }

    double flow(int from, int to) {
        return flow(lengths.length - 1, from, to);
    }

    double flow(int index, int from, int to) {
        return flows[index][from][to];
    }

    /** Every evaluation, those that found where an excursion landed included. */
    long used() {
        return used;
    }
}
