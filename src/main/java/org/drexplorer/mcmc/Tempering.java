package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Parallel tempering: chains on the target raised to powers 1/T, whose neighbours swap states. */
public final class Tempering {
    private final double[] temperatures;
    private final List<SmallStep> steps;

    /** The first temperature should be 1. Each rung takes the small step widened by √T. */
    public Tempering(SmallStep step, double... temperatures) {
        Checks.positive("the number of temperatures", temperatures.length);
        this.temperatures = temperatures.clone();
        steps = Arrays.stream(temperatures).mapToObj(step::heatedTo).toList();
    }

    /** A geometric ladder from 1 to {@code hottest}, spaced so that a Gaussian of this dimension swaps about 4 times in 10. */
    public static double[] ladder(int dimension, double hottest) {
        int gaps = (int) Math.max(1, Math.ceil(Math.log(hottest) * Math.sqrt(dimension) / 1.7));
        return IntStream.rangeClosed(0, gaps)
                .mapToDouble(k -> Math.pow(hottest, (double) k / gaps))
                .toArray();
    }

    /**
     * Steps every rung, then offers swaps to the even or to the odd pairs. The states are replaced in place.
     *
     * @return the step of the first rung, which counts as a big jump if it swapped
     */
    public Step sweep(State[] rungs, Target target, UniformRandomProvider random) {
        Step cold = steps.get(0).step(rungs[0], target, random);
        rungs[0] = cold.state();
        for (int k = 1; k < rungs.length; k++)
            rungs[k] = steps.get(k).step(rungs[k], target, random).state();
        for (int k = random.nextInt(2); k + 1 < rungs.length; k += 2) {
            double gain = (1 / temperatures[k] - 1 / temperatures[k + 1])
                    * (rungs[k + 1].logDensity() - rungs[k].logDensity());
            if (random.nextDouble() < Math.exp(gain)) {
                Collections.swap(Arrays.asList(rungs), k, k + 1);
                if (k == 0) cold = new Step(rungs[0], Step.Kind.BIG_JUMP, 1, null);
            }
        }
        return cold;
    }
}
