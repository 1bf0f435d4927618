package org.drexplorer.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/** Chains that other programs wrote, or ours one by one: CmdStan CSV and Tracer logs. */
public record ChainFiles(Draws draws, List<String> warnings) {
    private static final TableFormat FORMAT = new TableFormat("a chain", List.of(), true, 5_000_000);
    /** The step counter that leads a log of BEAST, MrBayes or RevBayes, and our own two columns of codes. */
    private static final Pattern COUNTER = Pattern.compile("(?i)state|sample|gen|iteration|step");

    private static final Pattern CODES = Pattern.compile("(?i)move__|stage__");

    /** Reads one chain from each file, and leaves out the first {@code burnIn} rows of each. */
    public static ChainFiles read(List<Path> files, int burnIn) {
        List<String> warnings = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<double[][]> chains = new ArrayList<>();
        for (Path file : files) {
            Table table = TableFile.read(file, FORMAT);
            warnings.addAll(table.warnings());
            if (new String(table.bytes(), 0, Math.min(1000, table.bytes().length), StandardCharsets.UTF_8)
                    .contains(Tuning.WRONG)) warnings.add(file + ": " + Tuning.WRONG);
            if (burnIn >= table.rows())
                throw new BadInput(
                        file.toString(),
                        "a burn-in of " + Numbers.count(burnIn) + " leaves none of its "
                                + Numbers.count(table.rows(), "row"));
            List<String> own = new ArrayList<>(table.numbers().keySet());
            int[] order = IntStream.range(0, table.rows()).toArray();
            if (own.size() > 1
                    && COUNTER.matcher(own.get(0)).matches()
                    && Arrays.stream(table.column(own.get(0)))
                                    .distinct()
                                    .filter(x -> x == Math.rint(x))
                                    .count()
                            == table.rows()) order = table.order(own.remove(0));
            own.removeIf(name -> CODES.matcher(name).matches());
            if (chains.isEmpty()) names.addAll(own);
            Map<String, String> spelt = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            own.forEach(name -> spelt.put(name, name));
            if (own.size() != names.size() || !spelt.keySet().containsAll(names)) {
                throw new BadInput(
                        file.toString(),
                        "has the columns " + String.join(", ", own) + ", but " + files.get(0) + " has "
                                + String.join(", ", names));
            }
            int[] rows = order;
            chains.add(names.stream()
                    .map(name -> table.column(own.contains(name) ? name : spelt.getOrDefault(name, name)))
                    .map(column -> Arrays.stream(rows, burnIn, rows.length)
                            .mapToDouble(row -> column[row])
                            .toArray())
                    .toArray(double[][]::new));
        }
        if (names.isEmpty()) throw new BadInput(files.get(0).toString(), "has no column of samples");
        if (chains.stream().map(chain -> chain[0].length).distinct().count() > 1) {
            warnings.add(
                    "the chains differ in length: means and quantiles use every row, and the diagnostics the last rows that all chains have");
        }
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
}
