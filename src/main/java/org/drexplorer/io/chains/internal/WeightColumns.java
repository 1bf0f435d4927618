package org.drexplorer.io.chains.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Spelling;

/** Finds the weights of a table with a header, or takes those that the user names. The columns that it uses are taken out. */
final class WeightColumns {
    private static final Pattern PARADRAM_OWN = Pattern.compile(
            "(?i)processID|delayedRejectionStage|meanAcceptanceRate|adaptationMeasure|proposalAdaptation|burninLocation");

    /** With a smaller share of negative values, a column is more likely to be damaged weights than logarithms. */
    private static final double NEGATIVE_IN_LOGS = 0.05;

    private final ChainTable table;
    private final Map<String, double[]> columns;
    private final List<String> names;

    WeightColumns(ChainTable table, Map<String, double[]> columns) {
        this.table = table;
        this.columns = columns;
        names = List.copyOf(columns.keySet());
    }

    /** The program whose layout the header shows; empty if it shows none. */
    String program() {
        if (table.cosmosis().isPresent()) return "CosmoSIS";
        if (sampleWeight().isPresent()) return "ParaDRAM";
        if (leads() && names.get(1).equals("minuslogpost")) return "Cobaya";
        return isMultiNest() ? "MultiNest" : "";
    }

    /** The weights that the file itself marks. */
    Optional<Weights> found() {
        if (sampleWeight().isPresent())
            columns.keySet()
                    .removeIf(name -> PARADRAM_OWN.matcher(letters(name)).matches());
        return marked().map(name -> {
            Weights weights = take(name, ColumnNames.isLogWeight(name));
            // The same weights may stand there twice, once as logarithms.
            if (ColumnNames.isLogWeight(name))
                columns.entrySet()
                        .removeIf(other ->
                                ColumnNames.isWeight(other.getKey()) && Weights.areProbabilities(other.getValue()));
            return earlier()
                    .map(old -> take(old, old.matches("(?i).*log.*")).times(weights))
                    .orElse(weights);
        });
    }

    private Optional<String> marked() {
        Optional<String> plain = names.stream().filter(ColumnNames::isWeight).findFirst();
        if (table.cosmosis().isPresent() && plain.isPresent()) return plain;
        if (leads() || isMultiNest()) return Optional.of(names.get(0));
        return sampleWeight()
                .or(() -> names.stream()
                        // In a file from Stan, or in one of ours, such a name is a parameter's.
                        .filter(name ->
                                ColumnNames.isLogWeight(name) && (name.startsWith(".") || !names.contains("lp__")))
                        .findFirst())
                .or(() -> plain.filter(name -> Weights.areProbabilities(column(name))
                        || (StatUtils.min(column(name)) >= 0
                                && RowOrder.of(without(name)).isNested())));
    }

    private Map<String, double[]> without(String name) {
        Map<String, double[]> others = new LinkedHashMap<>(columns);
        others.remove(name);
        return others;
    }

    /** The weights of the samples that CosmoSIS weighted anew. */
    private Optional<String> earlier() {
        return columns.keySet().stream()
                .filter(name -> letters(name).matches("(?i)old(log)?weight"))
                .findFirst();
    }

    private Optional<String> sampleWeight() {
        return names.stream()
                .filter(name -> letters(name).equalsIgnoreCase("SampleWeight"))
                .findFirst();
    }

    /** A heading without the spaces and underscores that a spreadsheet's user may have put between its words. */
    private static String letters(String heading) {
        return heading.replaceAll("[\\s_]", "");
    }

    /** Whether a weight and a likelihood come first, as in GetDist's layout. */
    private boolean leads() {
        return names.size() > 2 && names.get(0).matches("(?i)weights?") && ColumnNames.isLikelihood(names.get(1));
    }

    private boolean isMultiNest() {
        return ColumnNames.areMissing(names)
                && names.size() > 2
                && Weights.areProbabilities(
                        Objects.requireNonNull(table.columns().get(names.get(0))));
    }

    /** The weights that the user names, as {@link ReadAs#weights} has them. */
    Weights chosen(String wish, Consumer<String> warn) {
        boolean saidLogs = wish.startsWith(ReadAs.LOG) && !names.contains(wish);
        String name = wished(saidLogs ? wish.substring(ReadAs.LOG.length()) : wish);
        marked().filter(own -> !own.equals(name))
                .ifPresent(own ->
                        warn.accept("'" + own + "' looks like the file's own weight, but is taken as a parameter"));
        earlier()
                .filter(old -> !old.equals(name))
                .ifPresent(old -> warn.accept(
                        "'" + old + "' should multiply the weight, but is not used, since you chose one column"));
        double[] values = column(name);
        return take(
                name,
                saidLogs
                        || ColumnNames.isLogWeight(name)
                        || Arrays.stream(values).filter(value -> value < 0).count()
                                > Math.max(1, NEGATIVE_IN_LOGS * values.length));
    }

    private String wished(String wish) {
        if (names.contains(wish)) return wish;
        if (wish.matches("[1-9]\\d{0,5}") && Integer.parseInt(wish) <= names.size())
            return names.get(Integer.parseInt(wish) - 1);
        throw new BadInput(
                table.path().toString(),
                "has no column '" + wish + "' to take the weights from" + Spelling.suggest(wish, names));
    }

    private Weights take(String name, boolean logs) {
        double[] values = Objects.requireNonNull(columns.remove(name));
        return logs ? Weights.ofLogs(table, "'" + name + "'", values) : Weights.plain(table, "'" + name + "'", values);
    }

    private double[] column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    /** A column that could be a weight, though nothing says so. A warning names it. */
    Optional<String> doubtful(Consumer<String> warn) {
        boolean headerless = ColumnNames.areMissing(names);
        Optional<String> doubtful = names.stream()
                .filter(name -> ColumnNames.isWeight(name)
                        || ColumnNames.isLogWeight(name)
                        || Weights.areProbabilities(column(name))
                        || Weights.areProbabilities(
                                Arrays.stream(column(name)).map(Math::exp).toArray())
                        || (headerless
                                && names.size() > 2
                                && name.equals(names.get(0))
                                && couldBeWeights(column(name))))
                .findFirst();
        doubtful.ifPresent(name ->
                warn.accept((headerless && name.equals(names.get(0)) ? "its first column" : "the column '" + name + "'")
                        + " could be a weight, but is taken as a parameter. If it is a weight, these results are wrong: give --weight-column "
                        + (names.indexOf(name) + 1) + ". To turn this warning off, give --weight-column none"));
        return doubtful;
    }

    /** Repeat counts, among which 1 is common; or amounts that are never negative and span orders of magnitude. */
    private static boolean couldBeWeights(double[] values) {
        double least = StatUtils.min(values);
        if (!(least >= 0)
                || least == StatUtils.max(values)
                || MathArrays.isMonotonic(values, MathArrays.OrderDirection.INCREASING, false)) return false;
        return Weights.areWhole(values) ? least == 1 : StatUtils.percentile(values, 10) < 0.2 * StatUtils.mean(values);
    }
}
