package org.drexplorer.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.diagnostics.WeightedSummary;
import org.drexplorer.diagnostics.internal.ReweightedChains;

/** The summary of every column of some draws. */
public record Diagnosis(Draws draws, List<Summary> summaries) {
    private static final double FEWEST_EFFECTIVE = 50;

    public static Diagnosis of(Draws draws, Progress progress) {
        IntFunction<Summary> summary =
                draws.weighted().map(Diagnosis::summaries).orElse(column -> Summary.of(draws.values()[column]));
        return new Diagnosis(
                draws,
                IntStream.range(0, draws.names().size())
                        .mapToObj(column -> {
                            progress.reach((double) column / draws.names().size());
                            return summary.apply(column);
                        })
                        .toList());
    }

    private static IntFunction<Summary> summaries(Draws.Weighted rows) {
        if (rows.chains().isEmpty()) return column -> WeightedSummary.of(rows.columns()[column], rows.weights());
        ReweightedChains chains = new ReweightedChains(rows.weights(), rows.chains(), rows.effectiveSize());
        return column -> chains.of(rows.columns()[column]);
    }

    /** The paper's τ_int, in steps. */
    public double tauInt(int column) {
        return summaries.get(column).autocorrelation().tauInt() * draws.stride();
    }

    /** Reasons not to trust any of the figures. They also lead the remarks. */
    public List<String> warnings() {
        if (neverMoved())
            return List.of("The chain never moved in " + Numbers.count(draws.values()[0][0].length, "draw")
                    + ", so the samples say nothing of the target. Its step is probably far too large.");
        return draws.weighted().filter(rows -> rows.effectiveSize() < FEWEST_EFFECTIVE).stream()
                .map(rows -> "A few samples hold nearly all the weight, so these figures are not to be trusted.")
                .toList();
    }

    /** A name that ends in two underscores is a sampler's own, and may vary while the chain stands still. */
    private boolean neverMoved() {
        List<Integer> parameters = IntStream.range(0, summaries.size())
                .filter(c -> !draws.names().get(c).endsWith("__"))
                .boxed()
                .toList();
        return draws.weighted().isEmpty()
                && !parameters.isEmpty()
                && parameters.stream().allMatch(c -> summaries.get(c).remarks().contains(Summary.CONSTANT));
    }

    /** Each remark once, with the columns that it is about. */
    public List<String> remarks() {
        return remarks(draws.names());
    }

    /** The same remarks in the same order, with other names for the columns. */
    public List<String> remarks(List<String> labels) {
        Map<String, List<String>> about = new LinkedHashMap<>();
        for (int column = 0; column < summaries.size(); column++) {
            for (String remark : summaries.get(column).remarks())
                about.computeIfAbsent(remark, text -> new ArrayList<>()).add(labels.get(column));
        }
        List<String> remarks = new ArrayList<>(warnings());
        if (neverMoved()) return remarks;
        draws.weighted()
                .ifPresent(rows -> remarks.add("These " + Numbers.count(rows.weights().length, "weighted sample")
                        + (rows.chains().isEmpty()
                                ? " are not a Markov chain, so they have no R-hat or autocorrelation. Their effective size (Kish) is "
                                : " are from " + Numbers.count(rows.chains().size(), "Markov chain")
                                        + ", and τ_int is counted in rows. Their weights alone limit the ESS to ")
                        + Numbers.count(Math.round(rows.effectiveSize())) + "."));
        about.forEach((remark, names) ->
                remarks.add((names.size() == summaries.size() && names.size() > 1 ? "All" : String.join(", ", names))
                        + ": " + remark + "."));
        if (draws.stride() > 1)
            remarks.add("One step in " + Numbers.count(draws.stride())
                    + " is used, so ESS is a lower bound and τ_int an upper one.");
        return remarks;
    }
}
