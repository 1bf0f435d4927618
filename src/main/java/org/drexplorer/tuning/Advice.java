package org.drexplorer.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;

/**
 * The recipe of section 3.3: the smallest Nb whose CPE loss is tolerable, then the smallest Na whose AP loss is.
 *
 * @param setting empty if no weights meet the tolerance
 * @param steps the reasoning, a sentence or two for each step
 */
public record Advice(Optional<Setting> setting, List<String> steps) {
    /** Advised weights, with their losses. */
    public record Setting(Jump.Triple jump, Losses losses) {}

    /** The round weights that are tried, in rising order, closer together near 0 and 1. */
    private static final double[] WEIGHTS = DoubleStream.concat(
                    Arrays.stream(new Range(0, 1).grid(21)),
                    IntStream.rangeClosed(2, 6)
                            .boxed()
                            .flatMapToDouble(decade -> DoubleStream.of(1, 1.5, 2, 3, 4, 5, 6, 7, 8)
                                    .map(digit -> digit * Math.pow(10, -decade))
                                    .flatMap(small -> DoubleStream.of(small, 1 - small))))
            .map(weight -> Numbers.round(weight, 7))
            .distinct()
            .sorted()
            .toArray();

    /** An excursion that hardly ever jumps has no loss, and no use either. */
    private static final double HIGHEST_NA = 0.95;

    /**
     * The round weights with the best level acceptance for each big first jump. For very narrow modes the mean losses are
     * ruled by rare paths and no weights meet a tolerance, but this guide still has a maximum.
     */
    public static Jump.Triple byLevelAcceptance(Jump.Triple given, int stages) {
        double[] nas = {0.1, 0.2, 0.3, 0.4, 0.5};
        Jump.Triple best = given;
        double highest = -1;
        for (double nb : new double[] {0.7, 0.8, 0.9, 0.95, 0.99}) {
            Simulation simulation = new Simulation(Losses.scaled(given).withWeights(0, nb), stages, nas, true);
            simulation.extendTo(1000);
            for (int k = 0; k < nas.length; k++) {
                double guide = (1 - nas[k]) * simulation.level(k).value();
                if (guide > highest) {
                    highest = guide;
                    best = given.withWeights(nas[k], nb);
                }
            }
        }
        return best;
    }

    public static Advice of(Jump.Triple given, int stages, double tolerance, Progress progress) {
        Jump.Triple shape = Losses.scaled(given);
        String tolerable = "tolerable (" + Numbers.pretty(tolerance, 3) + " or better)";
        List<String> steps = new ArrayList<>();
        for (int k = 0; k < WEIGHTS.length; k++) {
            progress.reach((double) k / WEIGHTS.length);
            double nb = WEIGHTS[k];
            Simulation cpe = new Simulation(shape.withWeights(0, nb), stages, new double[0], true);
            if (!meets(cpe, cpe::cpe, tolerance)) continue;
            boolean smallest = steps.isEmpty();
            if (smallest)
                steps.add("Step 1. Nb = " + Numbers.pretty(nb, 7) + " is the smallest Nb whose CPE loss is " + tolerable
                        + " at " + Numbers.count(stages, "stage") + ".");
            Simulation ap = new Simulation(shape.withWeights(0, nb), stages, WEIGHTS, false);
            OptionalInt found = IntStream.range(0, WEIGHTS.length)
                    .filter(na -> WEIGHTS[na] <= HIGHEST_NA && meets(ap, () -> ap.ap(na), tolerance))
                    .findFirst();
            if (found.isEmpty()) continue;
            Jump.Triple jump = given.withWeights(WEIGHTS[found.getAsInt()], nb);
            steps.add("Step 2. "
                    + (smallest
                            ? "With that Nb"
                            : "No Na has a tolerable AP loss with that Nb, so Nb rises to " + Numbers.pretty(nb, 7)
                                    + ". Then")
                    + ", Na = " + Numbers.pretty(jump.na(), 7)
                    + " is the smallest Na whose measured AP loss is tolerable.");
            if (nb < 0.5 && stages > 1)
                steps.add(
                        "The losses hardly limit Nb here. Most later stages of this setting are big jumps; raise Nb to search near the landing point.");
            return new Advice(
                    Optional.of(new Setting(jump, Losses.precise(jump, stages, Progress.NONE))), List.copyOf(steps));
        }
        steps.add(
                steps.isEmpty()
                        ? "Step 1. No Nb has a CPE loss that is " + tolerable + "."
                        : "Step 2. No Na up to 0.95 has a tolerable AP loss, with that Nb or any larger one.");
        steps.add(
                "No setting meets the tolerance. Loosen it, widen σ₁ and σ₂, or use fewer stages. For very narrow modes, go by the level acceptance.");
        return new Advice(Optional.empty(), List.copyOf(steps));
    }

    /** Simulates until the loss is clearly on one side of the tolerance, or known closely. A doubtful one fails. */
    private static boolean meets(Simulation simulation, Supplier<Estimate> loss, double tolerance) {
        int most = simulation.affordable(1e7);
        for (int pairs = Math.min(most, Math.max(200, simulation.pairs())); ; pairs = Math.min(most, 3 * pairs)) {
            simulation.extendTo(pairs);
            Estimate now = loss.get();
            if (Math.abs(now.value() - tolerance) > 5 * now.error() || now.error() < 0.02 || pairs == most)
                return now.value() - 2 * now.error() >= tolerance;
        }
    }
}
