package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.ParetoTail;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;
import org.drexplorer.targets.Model;

/**
 * What the first-stage draws of a learned run say of the target's integral. A figure that their tail does not support is undefined, and one that
 * could be further out than its error would say has the error NaN.
 *
 * @param logEvidence the logarithm of the mean of the density over the bounds
 * @param logBayesFactor against noise alone, for a target that knows the evidence of that
 * @param modeWeights in the order of the learned modes
 * @param paretoK the shape of the weights' tail
 * @param lowerBound whether weight may be missing, so that the true figures could be far higher
 */
public record Evidence(
        Estimate logEvidence,
        Estimate logBayesFactor,
        List<Estimate> modeWeights,
        long draws,
        double paretoK,
        List<String> warnings,
        boolean lowerBound) {
    public Evidence(
            Estimate logEvidence,
            Estimate logBayesFactor,
            List<Estimate> modeWeights,
            long draws,
            double paretoK,
            List<String> warnings) {
        this(logEvidence, logBayesFactor, modeWeights, draws, paretoK, warnings, false);
    }

    private static final int FEWEST_EFFECTIVE_DRAWS = 50;

    /** Draws hardly go where the weight is so many times the mean, and only this share of a chain may lie there. */
    private static final double UNSEEN_WEIGHT = 100;

    private static final double MOST_UNSEEN = 0.03;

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
                    + (unusable ? "no evidence is given" : "the evidence gets no error bar")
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
        Evidence found = new Evidence(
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
                warnings);
        return Optional.of(
                learned.complete() && warnings.isEmpty() ? found : found.doubted(!learned.complete(), warnings));
    }

    private Evidence doubted(boolean asBound, List<String> why) {
        return new Evidence(
                new Estimate(logEvidence.value(), Double.NaN),
                new Estimate(logBayesFactor.value(), Double.NaN),
                Collections.nCopies(modeWeights.size(), Estimate.UNDEFINED),
                draws,
                paretoK,
                why,
                asBound);
    }

    /**
     * This evidence, or a lower bound if the chain has spent time where the mixture hardly ever draws. Its local steps can follow a
     * ridge there, and the draws' weights show nothing of that.
     *
     * @param samples of the chain, evenly spaced
     */
    public Evidence checkedBy(List<State> samples, Mixture mixture) {

        double unseen = logEvidence.value() + mixture.logVolume() + Math.log(Math.min(UNSEEN_WEIGHT, draws / 20.0));
        double share = (double) samples.stream()
                        .filter(sample -> sample.logDensity() - mixture.logDensity(sample.point()) > unseen)
                        .count()
                / samples.size();
        if (!(share > MOST_UNSEEN)) return this;
        String why = Numbers.pretty(100 * share, 2)
                + "% of the samples lie where the mixture hardly ever draws, so neither they nor ln Z are to be trusted."
                + " A long, thin ridge does this. If a phase is counted from a time far from the data, count it from their middle.";
        return doubted(true, Stream.concat(warnings.stream(), Stream.of(why)).toList());
    }

    /** The figures as sentences; none where they are undefined. */
    public List<String> lines() {
        if (Double.isNaN(logEvidence.value())) return List.of();
        String evidence = "Evidence: ln Z " + text(logEvidence) + ", from " + Numbers.count(draws, "first-stage draw")
                + "." + (lowerBound ? " This is only a lower bound, since weight may be missing." : "");
        return Double.isNaN(logBayesFactor.value())
                ? List.of(evidence)
                : List.of(evidence, "Bayes factor against noise alone: ln B " + text(logBayesFactor) + ".");
    }

    private String text(Estimate log) {
        if (Double.isNaN(log.error())) return (lowerBound ? "≥ " : "≈ ") + Numbers.fixed(log.value(), 1);
        int decimals = log.error() < 0.02 ? 3 : 2;
        return "= " + Numbers.fixed(log.value(), decimals) + " ± "
                + Numbers.fixed(Math.max(0.001, log.error()), decimals);
    }
}
