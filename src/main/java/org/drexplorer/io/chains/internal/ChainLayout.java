package org.drexplorer.io.chains.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;

/**
 * Which program's layout a table of samples has, and so which of its columns are parameters, and which is a weight.
 *
 * @param columns by name, without the weight
 * @param labels by name, for the columns that have one
 * @param program who writes this layout, if that is known
 * @param undecided whether its first column could be a weight, and nothing says if it is
 */
record ChainLayout(
        Map<String, double[]> columns,
        Map<String, String> labels,
        Optional<Weights> weights,
        String program,
        boolean undecided) {

    int rows() {
        return columns.values().stream()
                .mapToInt(column -> column.length)
                .findFirst()
                .orElse(0);
    }

    static ChainLayout of(ChainTable table, ChainCompanions companions, ReadAs reading, Consumer<String> say) {
        Map<String, double[]> columns = new LinkedHashMap<>(table.columns());
        String wish = reading.weights();
        if (wish.equals(ReadAs.NONE) || columns.isEmpty()) return plain(columns, "");
        boolean headerless = ColumnNames.areMissing(columns.keySet());
        if (headerless && !reading.overrules()) DeadPoints.refuse(table);
        if (headerless && columns.size() == 2 && wish.isEmpty()) {
            Optional<ChainLayout> coda = coda(table.path(), List.copyOf(columns.values()), companions, say);
            if (coda.isPresent()) return coda.get();
        }
        Optional<ChainLayout> named = companions
                .namesFor(table.path())
                .filter(unused -> headerless && wish.matches("|1|column_1"))
                .flatMap(names -> named(table, names, companions.namesWereGiven(), say));
        return named.orElseGet(() -> headed(table, columns, reading, say));
    }

    private static ChainLayout plain(Map<String, double[]> columns, String program) {
        return new ChainLayout(columns, Map.of(), Optional.empty(), program, false);
    }

    private static ChainLayout headed(
            ChainTable table, Map<String, double[]> columns, ReadAs reading, Consumer<String> say) {
        String first = columns.keySet().iterator().next();
        WeightColumns finder = new WeightColumns(table, columns);
        String program = finder.program();
        boolean chosen = !reading.weights().isEmpty();
        Optional<Weights> weights = chosen ? Optional.of(finder.chosen(reading.weights(), say)) : finder.found();
        if (weights.isEmpty() && !reading.overrules()) DeadPoints.refuse(table);
        boolean undecided =
                weights.isEmpty() && finder.doubtful(say).filter(first::equals).isPresent();
        OptionalDouble temperature = Temperature.of(columns);
        if (temperature.isPresent() && weights.isPresent()) {
            String hot = "its columns show a temperature of " + Numbers.plain(temperature.getAsDouble(), 4);
            if (chosen)
                say.accept(
                        hot
                                + ", but it is not cooled, since you chose the weights. These results are of the tempered density");
            else {
                say.accept(hot + ", so it is cooled to 1 by its weights. To keep it as it is, give --weight-column 1");
                weights = Optional.of(Temperature.cooled(table, columns, weights.get(), temperature.getAsDouble()));
            }
        }
        Temperature.ladder(columns).ifPresent(say);
        return new ChainLayout(
                columns,
                table.cosmosis().isPresent() ? withoutSections(columns.keySet()) : Map.of(),
                weights,
                program,
                undecided);
    }

    /** CosmoSIS writes SECTION--NAME. The name alone is the label, unless another column has it too. */
    private static Map<String, String> withoutSections(Set<String> names) {
        Map<String, String> labels = new HashMap<>();
        names.stream()
                .collect(Collectors.groupingBy(name -> name.replaceFirst("^.+?--(?=.)", "")))
                .forEach((label, users) -> {
                    if (users.size() == 1) labels.put(users.get(0), label);
                });
        return labels;
    }

    /** The layouts whose names are in a file of their own. */
    private static Optional<ChainLayout> named(ChainTable table, Path from, boolean given, Consumer<String> say) {
        List<double[]> values = List.copyOf(table.columns().values());
        List<ChainCompanions.Name> names = ChainCompanions.names(from);
        boolean equalWeights = String.valueOf(table.path().getFileName()).contains("post_equal_weights");
        int own = equalWeights ? 1 : 2;
        if (names.size() != values.size() - own) {
            String mismatch = from.getFileName() + " names " + Numbers.count(names.size(), "parameter")
                    + ", but the chain has " + Math.max(0, values.size() - own) + " beside its "
                    + (equalWeights ? "likelihood" : "weight and likelihood");
            if (given) throw new BadInput(table.path().toString(), mismatch);
            say.accept(mismatch + ", so it is not used");
            return Optional.empty();
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        for (ChainCompanions.Name name : names) {
            columns.put(name.name(), values.get((equalWeights ? 0 : 2) + columns.size()));
            labels.put(name.name(), name.label());
        }
        String source = ", with the names in " + from.getFileName();
        if (equalWeights) {
            columns.putIfAbsent("loglike", values.get(names.size()));
            return Optional.of(new ChainLayout(columns, labels, Optional.empty(), "MultiNest" + source, false));
        }
        Weights weights = Weights.plain(table, "column 1", values.get(0));
        boolean nested = table.isNamedEqualWeights()
                || RowOrder.of(withLikelihood(columns, "minusloglike", values.get(1)))
                        .isNested();
        String likelihood = weights.counts() && !nested ? "minuslogpost" : "minusloglike";
        columns.putIfAbsent(likelihood, values.get(1));
        if (nested) {
            say.accept("its second column is taken to be −2 ln L, as MultiNest and PolyChord write it, and '"
                    + likelihood + "' is half of that");
            columns.replace(likelihood, values.get(1), MathArrays.scale(0.5, values.get(1)));
        }
        return Optional.of(new ChainLayout(
                columns,
                labels,
                Optional.of(weights),
                (nested ? "MultiNest and PolyChord" : "GetDist, CosmoMC and MontePython") + source,
                false));
    }

    private static Map<String, double[]> withLikelihood(Map<String, double[]> columns, String name, double[] values) {
        Map<String, double[]> all = new LinkedHashMap<>(columns);
        all.put(name, values);
        return all;
    }

    /** CODA lists one variable after another, each with its iterations. Without the index, they must not be pooled. */
    private static Optional<ChainLayout> coda(
            Path file, List<double[]> table, ChainCompanions companions, Consumer<String> say) {
        double[] iterations = table.get(0);
        Optional<Path> index = companions.indexFor(file);
        if (index.isEmpty()) {
            int[] restarts = IntStream.range(1, iterations.length)
                    .filter(row -> iterations[row] <= iterations[row - 1])
                    .toArray();
            if (Weights.areWhole(iterations) && restarts.length > 0 && restarts.length < iterations.length / 10)
                throw new BadInput(
                        file.toString(),
                        "its iterations start again on row " + (restarts[0] + 1)
                                + ", so it looks like a CODA chain of several variables. Give its index file too, or --weight-column none to read it as it is");
            return Optional.empty();
        }
        List<ChainCompanions.Block> blocks = ChainCompanions.blocks(index.get());
        int listed = blocks.get(blocks.size() - 1).last();
        if (listed != iterations.length)
            throw new BadInput(
                    file.toString(),
                    "has " + Numbers.count(iterations.length, "row") + ", but "
                            + index.get().getFileName() + " lists " + Numbers.count(listed));
        int common = blocks.stream()
                .mapToInt(block -> block.last() - block.first() + 1)
                .min()
                .orElseThrow();
        Map<String, double[]> columns = new LinkedHashMap<>();
        blocks.forEach(block ->
                columns.put(block.name(), Arrays.copyOfRange(table.get(1), block.last() - common, block.last())));
        say.accept("read as a CODA chain, with the index " + index.get().getFileName()
                + (common * blocks.size() == listed
                        ? ""
                        : ". Its variables differ in length, so the last " + Numbers.count(common, "draw")
                                + " of each are used"));
        return Optional.of(plain(columns, ""));
    }
}
