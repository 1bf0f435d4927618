package org.drexplorer.io.chains.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;

/** Sorts the rows of one file into its chains, walkers or replicates. Each is a list of rows, in the order of its steps. */
final class Members {
    static final String DEPENDENT =
            "The walkers of an ensemble are not independent, so R-hat can look better than it should";

    /** The step counter of BEAST, MrBayes, RevBayes, ArviZ or R's posterior. */
    private static final Pattern COUNTER = Pattern.compile("(?i)\\.?(state|sample|gen|iter|iteration|step|draw)_{0,2}");

    private static final Pattern LABEL =
            Pattern.compile("(?i)\\.?(chain|walker|replicate)([_ .]?(id|index|idx|no|num|number))?_{0,2}");

    private Members() {}

    static boolean isLabel(String name) {
        return LABEL.matcher(name).matches();
    }

    /** By the columns that tell them apart, which are taken out. */
    static List<int[]> labelled(ChainTable table, ChainLayout layout, Consumer<String> warn) {
        Map<String, double[]> columns = layout.columns();
        Map<String, IntFunction<Object>> labels = new LinkedHashMap<>();
        table.labels().forEach((name, words) -> labels.put(name, words::get));
        columns.forEach((name, column) -> {
            if (isLabel(name) && Weights.areWhole(column)) labels.put(name, row -> column[row]);
        });
        if (labels.isEmpty()) return inTurn(layout.rows(), 1);
        columns.keySet().removeAll(labels.keySet());
        Map<List<Object>, IntStream.Builder> members = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            members.computeIfAbsent(
                            labels.values().stream()
                                    .map(label -> label.apply(at))
                                    .toList(),
                            first -> IntStream.builder())
                    .add(row);
        }
        if (members.size() > 1)
            warn.accept("'" + String.join("' and '", labels.keySet()) + "' splits the rows into "
                    + Numbers.count(members.size(), "chain")
                    + (labels.keySet().toString().toLowerCase(Locale.ROOT).contains("walker") ? ". " + DEPENDENT : ""));
        return members.values().stream().map(rows -> rows.build().toArray()).toList();
    }

    /** Each walker has one row of every step. A last step that lacks some is left out. */
    static List<int[]> inTurn(int rows, int walkers) {
        return IntStream.range(0, walkers)
                .mapToObj(walker -> IntStream.range(0, rows / walkers)
                        .map(step -> step * walkers + walker)
                        .toArray())
                .toList();
    }

    /** Takes out a column that only counts the walkers of each step. */
    static void leaveOutNumbers(int walkers, Map<String, double[]> columns, Consumer<String> warn) {
        for (String name : List.copyOf(columns.keySet())) {
            double[] values = Objects.requireNonNull(columns.get(name));
            if (columns.size() > 1
                    && IntStream.range(0, values.length).allMatch(row -> values[row] == values[0] + row % walkers)) {
                columns.remove(name);
                warn.accept("'" + name + "' numbers the walkers, and is left out");
            }
        }
    }

    /** Sorts each chain by its counter, and takes the counters out. In a single chain a counter leads the row, or starts with a dot. */
    static List<int[]> inOrder(List<int[]> unsorted, Map<String, double[]> columns, Consumer<String> warn) {
        List<int[]> members = new ArrayList<>(unsorted);
        List<String> names = List.copyOf(columns.keySet());
        for (String name : names) {
            double[] steps = Objects.requireNonNull(columns.get(name));
            boolean placed = members.size() > 1 || name.equals(names.get(0)) || name.startsWith(".");
            if (columns.size() < 2 || !placed || !COUNTER.matcher(name).matches() || !Weights.areWhole(steps)) continue;
            if (members.stream()
                    .allMatch(rows -> Arrays.stream(rows)
                                    .mapToDouble(row -> steps[row])
                                    .distinct()
                                    .count()
                            == rows.length)) {
                members.replaceAll(rows -> Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> steps[row]))
                        .mapToInt(row -> row)
                        .toArray());
                columns.remove(name);
            } else {
                warn.accept(
                        "'" + name
                                + "' repeats. If it counts steps, the file holds several chains or a restart, and ESS and R-hat are wrong; add a column 'chain' to tell them apart");
            }
        }
        return members;
    }
}
