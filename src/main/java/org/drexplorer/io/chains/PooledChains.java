package org.drexplorer.io.chains;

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

/**
 * The chains of several files, as one set of draws.
 *
 * @param undecided whether the first column could be a weight, and was taken as a parameter for want of any sign
 */
public record PooledChains(Draws draws, List<String> warnings, boolean undecided) {
    /** As the weight's column: every column is a parameter, whatever the layout. */
    public static final String NO_WEIGHTS = "none";

    public static PooledChains read(List<Path> files, int burnIn, boolean keepWarmUp, String weightColumn) {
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
        if (names.containsAll(List.of("count", "on_1", "frequency_1")))
            warnings.add(
                    "these columns are the slots of a run that counts binaries. Binaries swap slots, so a slot's mean and R-hat mean nothing. Give the run's folder to get the catalogue");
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
                    "the chains differ in length: means and quantiles use every row, but R-hat and ESS use only the end of each chain, cut to the length of the shortest");
        return new PooledChains(draws, warnings, undecided);
    }
}
