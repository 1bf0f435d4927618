package org.drexplorer.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.targets.Model;

/**
 * The share of a run's samples in each learned mode. Finding them costs no evaluation.
 *
 * @param shares by chain and mode
 * @param judged the number of evenly spaced samples that were looked at
 */
public record ModeVisits(Model model, LearnedModes learned, double[][] shares, int judged) {
    /** A chain must visit every mode of this weight. */
    public static final double IMPORTANT = 0.01;

    private static final int MOST_JUDGED = 60_000;
    private static final int MOST_NAMED = 3;

    private static final Map<Model, Optional<LearnedModes>> SEARCHED = Collections.synchronizedMap(new WeakHashMap<>());

    /** The modes of a quick target that has no answers or guesses of its own, searched once. Empty for any other. */
    public static Optional<LearnedModes> searched(Model model) {
        if (model.exact().isPresent()
                || model.isCostly()
                || !model.peakGuesses().isEmpty()) return Optional.empty();
        Optional<LearnedModes> found = SEARCHED.get(model);
        if (found != null) return found;
        try {
            found = Optional.of(Learning.of(model, model.start(), 0, Learning.usualBudget(model), Progress.NONE)
                    .modes());
        } catch (BadInput | ModelUnavailable e) {
            found = Optional.empty();
        }
        SEARCHED.put(model, found);
        return found;
    }

    /** There must be a row after {@code from}. */
    public static ModeVisits of(Model model, LearnedModes learned, List<Samples> chains, int from) {
        int rows = chains.get(0).size() - from;
        int each = Math.min(rows, Math.max(10, MOST_JUDGED / chains.size()));
        double[][] shares = new double[chains.size()][learned.modes().size()];
        for (int k = 0; k < chains.size(); k++) {
            for (int n = 0; n < each; n++) {
                Progress.checkCancelled();
                int mode = learned.mixture().modeOf(chains.get(k).point(from + (int) ((n + 0.5) * rows / each)));
                if (mode >= 0) shares[k][mode] += 1.0 / each;
            }
        }
        return new ModeVisits(model, learned, shares, each * chains.size());
    }

    public double share(int mode) {
        return Arrays.stream(shares).mapToDouble(chain -> chain[mode]).average().orElseThrow();
    }

    /** Where a mode's peak lies along the first two featured variables. */
    public String describe(int mode) {
        double[] peak = learned.modes().get(mode).peak().point();
        Mixture.Component shape =
                learned.mixture().components().get(learned.mixture().likeliest(peak));
        return model.featured().stream()
                .limit(2)
                .map(i -> {
                    double width = Math.sqrt(shape.covariance(i, i));
                    double at = Math.abs(peak[i]) < 0.2 * width ? 0 : peak[i];
                    return model.variables().get(i).quantity().symbol() + " ≈ "
                            + Numbers.pretty(at, Numbers.digitsFor(at, 10 * width));
                })
                .collect(Collectors.joining(", "));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int count = learned.modes().size();
        List<Integer> missed = IntStream.range(0, count)
                .filter(mode -> share(mode) == 0)
                .boxed()
                .toList();
        double weight = missed.stream().mapToDouble(this::weight).sum();
        double elsewhere =
                1 - IntStream.range(0, count).mapToDouble(this::share).sum();
        double unlisted =
                1 - IntStream.range(0, count).mapToDouble(this::weight).sum();
        double error = IntStream.range(0, count)
                        .mapToDouble(mode -> Math.abs(share(mode) - weight(mode)))
                        .sum()
                / 2;
        if (!missed.isEmpty())
            warnings.add(
                    (missed.get(0) == 0 && weight(0) > 0.5 ? "No chain visited the main mode. " : "")
                            + "The samples miss "
                            + missed.size() + " of the " + Numbers.count(count, "known mode") + ", with about "
                            + Numbers.pretty(100 * weight, 2) + "% of the weight (at "
                            + missed.stream()
                                    .limit(MOST_NAMED)
                                    .map(this::describe)
                                    .collect(Collectors.joining("; "))
                            + (missed.size() > MOST_NAMED ? "; and others" : "") + ")."
                            + (weight < IMPORTANT
                                    ? " Run longer if they matter to you."
                                    : " ESS and R-hat cannot see that, however good they look. Tune the sampler, or run longer."));
        else if (error > (learned.fits() ? 0.1 : 0.3))
            warnings.add("The time spent in the modes differs from their estimated weights by "
                    + Numbers.pretty(100 * error, 2)
                    + "% of the samples, so the chain has not changed mode often enough. Run longer.");
        if (elsewhere > unlisted + 0.05)
            warnings.add(
                    Numbers.pretty(100 * elsewhere, 2)
                            + "% of the samples lie in none of the known modes: either the chain had not settled, or the search missed that region.");
        if (!learned.complete()) warnings.add(Learning.coverage(learned));
        return warnings;
    }

    private double weight(int mode) {
        return learned.modes().get(mode).weight();
    }
}
