package org.drexplorer.io.chains.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.Draws;

/** Gathers the chains of files with the same columns, and makes one set of draws of them. */
final class ChainPool {
    /**
     * One chain, by column and row.
     *
     * @param file its place among the files
     * @param weights relative to those of the other chains of its file
     */
    private record Chain(int file, double[][] columns, double[] weights) {}

    private final ChainFile first;
    private final List<String> names;
    private final List<ChainFile> files = new ArrayList<>();
    private final List<Chain> chains = new ArrayList<>();

    ChainPool(ChainFile first) {
        this.first = first;
        names = first.names();
    }

    /** Adds these rows of a file, whose columns may be in another order. */
    void add(ChainFile file, List<int[]> members) {
        Map<String, double[]> own = file.layout().columns();
        Map<String, double[]> spelt = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        spelt.putAll(own);
        if (own.size() != names.size() || !spelt.keySet().containsAll(names))
            throw new BadInput(
                    file.path().toString(),
                    "has the columns " + String.join(", ", file.names()) + ", but " + first.path() + " has "
                            + String.join(", ", names));
        if (file.layout().weights().isPresent() != first.layout().weights().isPresent())
            throw new BadInput(
                    file.path().toString(),
                    "cannot be pooled with " + first.path() + ", since only one of them has weights");
        files.add(file);
        for (int[] rows : members) {
            double[] weights = file.layout()
                    .weights()
                    .map(given -> WeightedRows.at(given.values(), rows))
                    .orElseGet(() -> Arrays.stream(rows).mapToDouble(row -> 1).toArray());
            if (StatUtils.sum(weights) == 0)
                throw new BadInput(file.path().toString(), "every weight of a chain is zero");
            chains.add(new Chain(
                    files.size() - 1,
                    names.stream()
                            .map(name -> WeightedRows.at(
                                    Objects.requireNonNull(own.getOrDefault(name, spelt.get(name))), rows))
                            .toArray(double[][]::new),
                    weights));
        }
    }

    Draws draws(WrappedAngles angles, Consumer<String> warn) {
        boolean steps = files.stream().allMatch(file -> file.rows().areSteps());
        List<double[]> weights = steps ? onOneScale() : inEqualShares();
        double[][][] values = IntStream.range(0, names.size())
                .mapToObj(c -> chains.stream().map(chain -> chain.columns[c]).toArray(double[][]::new))
                .toArray(double[][][]::new);
        for (int c = 0; c < values.length; c++)
            angles.unwrap(names.get(c), values[c], weights).ifPresent(warn);
        Map<String, String> labels = new HashMap<>();
        files.forEach(file -> labels.putAll(file.layout().labels()));
        Draws rows = new Draws(
                names,
                values,
                1,
                names.stream().map(name -> labels.getOrDefault(name, name)).toList(),
                Optional.empty());
        if (!steps) {
            List<Draws.Weighted> runs = IntStream.range(0, files.size())
                    .mapToObj(file -> run(file, weights))
                    .toList();
            Disagreement.among(files.stream().map(ChainFile::path).toList(), names, runs)
                    .ifPresent(warn);
            return WeightedRows.sample(rows, runs);
        }
        if (files.stream()
                .anyMatch(file ->
                        file.layout().weights().filter(given -> !given.counts()).isPresent()))
            return WeightedRows.reweighted(rows, weights);
        Draws draws = first.layout().weights().isPresent() ? WeightedRows.repeated(rows, weights) : rows;
        if (Arrays.stream(draws.values()[0])
                        .map(chain -> chain.length)
                        .distinct()
                        .count()
                > 1)
            warn.accept(
                    "the chains differ in length: means and quantiles use every row, but R-hat and ESS use only the end of each chain, cut to the length of the shortest");
        return draws;
    }

    /** The chains of one run share the scale of their weights. */
    private List<double[]> onOneScale() {
        double largest = files.stream().mapToDouble(ChainPool::logScale).max().orElseThrow();
        // A chain whose weights all underflowed beside another's would have no R-hat to show that.
        return chains.stream()
                .map(chain -> MathArrays.scale(
                        Math.exp(Math.max(-300, logScale(files.get(chain.file)) - largest)), chain.weights))
                .toList();
    }

    private static double logScale(ChainFile file) {
        return file.layout().weights().map(Weights::logScale).orElse(0.0);
    }

    /** Separate runs of a nested or importance sampler each have a scale of their own. */
    private List<double[]> inEqualShares() {
        double[] totals = new double[files.size()];
        for (Chain chain : chains) totals[chain.file] += StatUtils.sum(chain.weights);
        return chains.stream()
                .map(chain -> Arrays.stream(chain.weights)
                        .map(w -> w / totals[chain.file])
                        .toArray())
                .toList();
    }

    /** The samples of one file. Where its weights are equal or whole, a row that it repeats is one sample of a greater weight. */
    private Draws.Weighted run(int file, List<double[]> weights) {
        Draws.Weighted run = WeightedRows.joined(IntStream.range(0, chains.size())
                .filter(k -> chains.get(k).file == file)
                .mapToObj(k -> new Draws.Weighted(chains.get(k).columns, weights.get(k)))
                .toList());
        return files.get(file).layout().weights().map(Weights::counts).orElse(true) ? WeightedRows.merged(run) : run;
    }
}
