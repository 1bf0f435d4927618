package org.drexplorer.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Tuning;

/**
 * Chains that other programs wrote, or ours one by one. docs/diagnostics.md lists the layouts.
 *
 * @param firstColumnUndecided whether the first column could be a weight, and was taken as a parameter for want of any sign
 */
public record ChainFiles(Draws draws, List<String> warnings, boolean firstColumnUndecided) {
    /** As the weight's column: every column is a parameter, whatever the layout. */
    public static final String NO_WEIGHTS = "none";

    public ChainFiles(Draws draws, List<String> warnings) {
        this(draws, warnings, false);
    }

    /** Reads the chains of each file, and leaves out the first {@code burnIn} rows of each, or its warm-up if that is longer. */
    public static ChainFiles read(List<Path> files, int burnIn) {
        return read(files, burnIn, false);
    }

    /** The same, with a saved warm-up kept if that is wanted. */
    public static ChainFiles read(List<Path> files, int burnIn, boolean keepWarmUp) {
        return read(files, burnIn, keepWarmUp, "");
    }

    /** The same, with the weights in a column of this name or number, or {@link #NO_WEIGHTS}. Empty lets the layout decide. */
    public static ChainFiles read(List<Path> files, int burnIn, boolean keepWarmUp, String weightColumn) {
        ChainCompanions companions = new ChainCompanions(files);
        List<String> warnings = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Map<String, String> labels = new HashMap<>();
        List<double[][]> chains = new ArrayList<>();
        List<double[]> weights = new ArrayList<>();
        boolean undecided = false;
        Path first = companions.chains().get(0);
        for (Path path : companions.chains()) {
            ChainFile file = ChainFile.read(path, burnIn, keepWarmUp, companions, weightColumn, warnings);
            List<String> own = file.names();
            if (chains.isEmpty()) names.addAll(own);
            Map<String, Integer> spelt = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            own.forEach(name -> spelt.put(name, own.indexOf(name)));
            if (own.size() != names.size() || !spelt.keySet().containsAll(names))
                throw new BadInput(
                        path.toString(),
                        "has the columns " + String.join(", ", own) + ", but " + first + " has "
                                + String.join(", ", names));
            if (!chains.isEmpty() && weights.isEmpty() != file.weights().isEmpty())
                throw new BadInput(
                        path.toString(), "cannot be pooled with " + first + ", since only one of them has weights");
            for (double[][] chain : file.chains())
                chains.add(names.stream()
                        .map(name -> chain[own.contains(name) ? own.indexOf(name) : spelt.getOrDefault(name, 0)])
                        .toArray(double[][]::new));
            weights.addAll(file.weights());
            labels.putAll(file.layout().labels());
            undecided |= file.layout().undecided();
        }
        double[][][] values = IntStream.range(0, names.size())
                .mapToObj(c -> chains.stream().map(chain -> chain[c]).toArray(double[][]::new))
                .toArray(double[][][]::new);
        for (int c = 0; c < values.length; c++)
            WrappedAngles.unwrap(names.get(c), values[c]).ifPresent(warnings::add);
        if (weights.stream().anyMatch(chain -> StatUtils.sum(chain) == 0))
            throw new BadInput(first.toString(), "every weight of a chain is zero");
        Draws plain = new Draws(
                names,
                values,
                1,
                names.stream().map(name -> labels.getOrDefault(name, name)).toList(),
                Optional.empty());
        Draws draws = weights.isEmpty()
                ? plain
                : weights.stream().allMatch(ChainLayout::areWhole)
                        ? WeightedRows.repeated(plain, weights)
                        : WeightedRows.sample(plain, weights);
        if (Arrays.stream(draws.values()[0])
                        .map(chain -> chain.length)
                        .distinct()
                        .count()
                > 1)
            warnings.add(
                    "the chains differ in length: means and quantiles use every row, and the diagnostics the last rows that all chains have");
        return new ChainFiles(draws, warnings, undecided);
    }

    /** Whether a chain is ours and was made by the naive retry. */
    public boolean wrong() {
        return warnings.stream().anyMatch(warning -> warning.endsWith(Tuning.WRONG));
    }
}
