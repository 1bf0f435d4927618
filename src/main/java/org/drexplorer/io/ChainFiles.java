package org.drexplorer.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Tuning;

/** Chains that other programs wrote, or ours one by one: CmdStan CSV, Tracer logs and plain tables. */
public record ChainFiles(Draws draws, List<String> warnings) {
    /** Reads the chains of each file, and leaves out the first {@code burnIn} rows of each, or its warm-up if that is longer. */
    public static ChainFiles read(List<Path> files, int burnIn) {
        return read(files, burnIn, false);
    }

    /** The same, with a saved warm-up kept if that is wanted. */
    public static ChainFiles read(List<Path> files, int burnIn, boolean keepWarmUp) {
        List<String> warnings = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<double[][]> chains = new ArrayList<>();
        for (Path path : files) {
            ChainFile file = ChainFile.read(path, burnIn, keepWarmUp, warnings);
            List<String> own = file.names();
            if (chains.isEmpty()) names.addAll(own);
            Map<String, Integer> spelt = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            own.forEach(name -> spelt.put(name, own.indexOf(name)));
            if (own.size() != names.size() || !spelt.keySet().containsAll(names))
                throw new BadInput(
                        path.toString(),
                        "has the columns " + String.join(", ", own) + ", but " + files.get(0) + " has "
                                + String.join(", ", names));
            for (double[][] chain : file.chains())
                chains.add(names.stream()
                        .map(name -> chain[own.contains(name) ? own.indexOf(name) : spelt.getOrDefault(name, 0)])
                        .toArray(double[][]::new));
        }
        if (chains.stream().map(chain -> chain[0].length).distinct().count() > 1)
            warnings.add(
                    "the chains differ in length: means and quantiles use every row, and the diagnostics the last rows that all chains have");
        return new ChainFiles(
                new Draws(
                        names,
                        IntStream.range(0, names.size())
                                .mapToObj(c ->
                                        chains.stream().map(chain -> chain[c]).toArray(double[][]::new))
                                .toArray(double[][][]::new),
                        1),
                warnings);
    }

    /** Whether a chain is ours and was made by the naive retry. */
    public boolean wrong() {
        return warnings.stream().anyMatch(warning -> warning.endsWith(Tuning.WRONG));
    }
}
