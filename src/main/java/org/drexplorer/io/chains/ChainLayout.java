package org.drexplorer.io.chains;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;

/**
 * Which program's layout a table of samples has, and so which of its columns are parameters, and which is a weight.
 *
 * @param columns by name, without the weight
 * @param labels by name, for the columns that have one
 * @param undecided whether its first column could be a weight, and nothing says if it is
 */
record ChainLayout(
        Map<String, double[]> columns, Map<String, String> labels, Optional<double[]> weights, boolean undecided) {
    private static final Pattern LIKELIHOOD =
            Pattern.compile("(?i)(minus|neg|m|-2?)?_?\\*?(log|ln)_?\\(?(post\\w*|like\\w*|l|p|lkl)\\)?|chi2");
    private static final Pattern PARADRAM_OWN = Pattern.compile(
            "(?i)processID|delayedRejectionStage|meanAcceptanceRate|adaptationMeasure|proposalAdaptation|burninLocation");

    /**
     * Recognises a layout, and says so.
     *
     * @param wish the weight's column by name or by number from 1, "none", or empty to let the layout decide
     */
    static ChainLayout of(
            Path file, Map<String, double[]> table, ChainCompanions companions, String wish, Consumer<String> say) {
        Map<String, double[]> columns = new LinkedHashMap<>(table);
        List<String> names = List.copyOf(columns.keySet());
        boolean headerless = names.stream().allMatch(name -> name.matches("column_\\d+"));
        if (wish.equals(PooledChains.NO_WEIGHTS) || names.isEmpty()) return plain(columns, false);
        if (headerless && names.size() == 2 && wish.isEmpty()) {
            Optional<ChainLayout> coda = coda(file, List.copyOf(columns.values()), companions, say);
            if (coda.isPresent()) return coda.get();
        }
        Optional<Path> nameFile =
                companions.namesFor(file).filter(unused -> headerless && (wish.isEmpty() || wish.equals("1")));
        if (nameFile.isPresent()) {
            List<ChainCompanions.Name> given = ChainCompanions.names(nameFile.get());
            if (given.size() == names.size() - 2)
                return named(List.copyOf(columns.values()), given, nameFile.get(), say);
            String mismatch = nameFile.get().getFileName() + " names " + Numbers.count(given.size(), "parameter")
                    + ", but the chain has " + Math.max(0, names.size() - 2) + " after its weight and likelihood";
            if (companions.namesWereGiven()) throw new BadInput(file.toString(), mismatch);
            say.accept(mismatch + ", so it is not used");
        }
        if (!wish.isEmpty()) return weighted(columns, wished(file, names, wish), "the layout that you chose", say);
        Optional<String> sampleWeight = names.stream()
                .filter(name -> letters(name).equalsIgnoreCase("SampleWeight"))
                .findFirst();
        if (sampleWeight.isPresent()) {
            columns.keySet()
                    .removeIf(name -> PARADRAM_OWN.matcher(letters(name)).matches());
            return weighted(columns, sampleWeight.get(), "a ParaDRAM chain, without the sampler's own columns", say);
        }
        String first = names.get(0);
        double[] values = columns.values().iterator().next();
        if (names.size() > 2
                && first.matches("(?i)weights?")
                && LIKELIHOOD.matcher(names.get(1)).matches())
            return weighted(
                    columns, first, names.get(1).equals("minuslogpost") ? "a Cobaya chain" : "a weighted table", say);
        if (headerless && names.size() > 2 && areProbabilities(values))
            return weighted(columns, first, "MultiNest's samples (a probability, −2 ln L, and the parameters)", say);
        Optional<String> doubtful = headerless
                ? Optional.of(first).filter(unused -> names.size() > 2 && couldBeWeights(values))
                : names.stream()
                        .filter(name -> name.matches("(?i)weights?|multiplicity|mult"))
                        .findFirst();
        doubtful.ifPresent(name -> say.accept((headerless ? "its first column" : "the column '" + name + "'")
                + " could be a weight, as in a GetDist chain, but is taken as a parameter. If it is a weight, these results are wrong: give --weight-column "
                + (names.indexOf(name) + 1) + ". If it is not, --weight-column none turns this warning off"));
        return plain(columns, doubtful.filter(first::equals).isPresent());
    }

    /** A heading without the spaces and underscores that a spreadsheet's user may have put between its words. */
    private static String letters(String heading) {
        return heading.replaceAll("[\\s_]", "");
    }

    private static ChainLayout plain(Map<String, double[]> columns, boolean undecided) {
        return new ChainLayout(columns, Map.of(), Optional.empty(), undecided);
    }

    private static String wished(Path file, List<String> names, String wish) {
        if (names.contains(wish)) return wish;
        if (wish.matches("[1-9]\\d{0,5}") && Integer.parseInt(wish) <= names.size())
            return names.get(Integer.parseInt(wish) - 1);
        throw new BadInput(
                file.toString(),
                "has no column '" + wish + "' to take the weights from" + Spelling.suggest(wish, names));
    }

    private static boolean areProbabilities(double[] values) {
        return values.length >= 20 && StatUtils.min(values) >= 0 && Math.abs(StatUtils.sum(values) - 1) < 1e-4;
    }

    /** Repeat counts, among which 1 is common; or amounts that are never negative and span orders of magnitude. */
    private static boolean couldBeWeights(double[] values) {
        double least = StatUtils.min(values);
        if (!(least >= 0)
                || least == StatUtils.max(values)
                || MathArrays.isMonotonic(values, MathArrays.OrderDirection.INCREASING, false)) return false;
        return areWhole(values) ? least == 1 : StatUtils.percentile(values, 10) < 0.2 * StatUtils.mean(values);
    }

    static boolean areWhole(double[] weights) {
        return Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight));
    }

    private static ChainLayout weighted(
            Map<String, double[]> columns, String weight, String layout, Consumer<String> say) {
        double[] weights = Objects.requireNonNull(columns.remove(weight));
        say.accept("read as " + layout + ". " + meaning("'" + weight + "'", weights));
        return new ChainLayout(columns, Map.of(), Optional.of(weights), false);
    }

    private static String meaning(String column, double[] weights) {
        return "Its column " + column
                + (areWhole(weights) ? " counts the steps that each row stands for" : " holds importance weights");
    }

    private static ChainLayout named(
            List<double[]> values, List<ChainCompanions.Name> names, Path from, Consumer<String> say) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        for (ChainCompanions.Name name : names) {
            columns.put(name.name(), values.get(2 + columns.size()));
            labels.put(name.name(), name.label());
        }
        columns.putIfAbsent(areWhole(values.get(0)) ? "minuslogpost" : "minusloglike", values.get(1));
        say.accept("read in the layout of GetDist, CosmoMC and MontePython, with the names in " + from.getFileName()
                + ". " + meaning("1", values.get(0)));
        return new ChainLayout(columns, labels, Optional.of(values.get(0)), false);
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
            if (areWhole(iterations) && restarts.length > 0 && restarts.length < iterations.length / 10)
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
        return Optional.of(plain(columns, false));
    }
}
