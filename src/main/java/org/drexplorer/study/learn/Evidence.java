package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.ParetoTail;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.targets.Model;

/**
 * What the first-stage draws of a learned run say of the target's integral. A figure that their tail does not support is
 * undefined.
 *
 * @param logEvidence the logarithm of the mean of the density over the bounds
 * @param logBayesFactor against noise alone, for a target that knows the evidence of that
 * @param modeWeights in the order of the learned modes
 * @param paretoK the shape of the weights' tail
 */
public record Evidence(
        Estimate logEvidence,
        Estimate logBayesFactor,
        List<Estimate> modeWeights,
        long draws,
        double paretoK,
        List<String> warnings) {
    private static final int FEWEST_EFFECTIVE_DRAWS = 50;

    /** While no single draw holds this share of the whole weight, a heavy tail cannot have moved the result by much. */
    private static final double HARMLESS_SHARE = 0.001;

    /** Empty if no chain has drawn from this mixture. */
    public static Optional<Evidence> of(LearnedModes learned, List<ImportanceSums> chains, Model model) {
        List<ImportanceSums> own =
                chains.stream().filter(sums -> sums.belongsTo(learned)).toList();
        long draws = own.stream().mapToLong(ImportanceSums::draws).sum();
        if (draws == 0) return Optional.empty();
        double[] sums = own.stream()
                .map(ImportanceSums::sums)
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
        double[] squares = own.stream()
                .map(ImportanceSums::squares)
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
        double total = StatUtils.sum(sums);
        double totalSquares = StatUtils.sum(squares);
        double[] largest = own.stream()
                .flatMapToDouble(chain -> Arrays.stream(chain.largest()))
                .sorted()
                .toArray();
        int tail = (int) Math.min(
                Math.min(ImportanceSums.MOST_KEPT, largest.length),
                1 + Math.min(draws / 5.0, 3 * Math.sqrt((double) draws)));
        double k = ParetoTail.shape(Arrays.copyOfRange(largest, largest.length - tail, largest.length));
        double heaviest = largest.length == 0 ? 0 : largest[largest.length - 1] / total;
        double effective = total * total / totalSquares;

        List<String> warnings = new ArrayList<>();
        boolean few = !(effective >= FEWEST_EFFECTIVE_DRAWS);
        // The largest of even weights lie close together, and the shape of their tail then says nothing.
        boolean uneven = heaviest > HARMLESS_SHARE && heaviest * draws > 10;
        boolean unusable = few || (uneven && k > 0.7);
        if (uneven && (k > 0.5 || few || heaviest > 0.02))
            warnings.add("The mixture covers part of the target poorly: one draw weighs "
                    + Numbers.exponential(Math.log(heaviest * draws)) + " times the mean (Pareto k = "
                    + Numbers.fixed(k, 2) + "). A tail or a mode may be undersampled, and "
                    + (unusable ? "no evidence is given" : "the evidence's error bar is too small")
                    + ". Run longer, or tune again with more evaluations.");
        else if (few) warnings.add("There are too few first-stage draws to estimate the evidence. Run longer.");
        if (unusable)
            return Optional.of(new Evidence(
                    Estimate.UNDEFINED,
                    Estimate.UNDEFINED,
                    Collections.nCopies(sums.length - 1, Estimate.UNDEFINED),
                    draws,
                    k,
                    warnings));

        Mixture mixture = learned.mixture();
        Estimate log = new Estimate(
                ImportanceSums.logUnit(learned) + Math.log(mixture.keptShare() * total / draws) - mixture.logVolume(),
                Math.hypot(Math.sqrt(Math.max(0, 1 / effective - 1.0 / draws)), mixture.keptShareError()));
        OptionalDouble noise = model.logEvidenceOfNoise();
        return Optional.of(new Evidence(
                log,
                noise.isPresent() ? new Estimate(log.value() - noise.getAsDouble(), log.error()) : Estimate.UNDEFINED,
                IntStream.range(1, sums.length)
                        .mapToObj(mode -> {
                            double share = sums[mode] / total;
                            double variance = Math.pow(1 - share, 2) * squares[mode]
                                    + share * share * (totalSquares - squares[mode]);
                            return new Estimate(share, Math.sqrt(variance) / total);
                        })
                        .toList(),
                draws,
                k,
                warnings));
    }

    /** The figures as sentences; none where they are undefined. */
    public List<String> lines() {
        if (Double.isNaN(logEvidence.value())) return List.of();
        String evidence = "Evidence for a uniform prior: ln Z = " + text(logEvidence) + ", from "
                + Numbers.count(draws, "first-stage draw") + ".";
        return Double.isNaN(logBayesFactor.value())
                ? List.of(evidence)
                : List.of(evidence, "Bayes factor against noise alone: ln B = " + text(logBayesFactor) + ".");
    }

    private static String text(Estimate log) {
        int decimals = log.error() < 0.02 ? 3 : 2;
        return Numbers.fixed(log.value(), decimals) + " ± " + Numbers.fixed(Math.max(0.001, log.error()), decimals);
    }
}
