package org.drexplorer.io.chains;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.Delimiter;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/**
 * The chains of one file, each by column and row.
 *
 * @param weights for each chain, if the file has any
 */
record ChainFile(List<String> names, List<double[][]> chains, List<double[]> weights, ChainLayout layout) {
    private static final TableFormat FORMAT = new TableFormat("a chain", List.of(), true, 5_000_000);
    /** The step counter of BEAST, MrBayes, RevBayes, ArviZ or R's posterior. */
    private static final Pattern COUNTER = Pattern.compile("(?i)\\.?(state|sample|gen|iter|iteration|step|draw)_{0,2}");

    private static final Pattern MEMBER =
            Pattern.compile("(?i)\\.?(chain|walker|replicate)([_ .]?(id|index|idx|no|num|number))?_{0,2}");
    /** Our own two columns of codes. */
    private static final Pattern CODES = Pattern.compile("(?i)move__|stage__");

    static ChainFile read(
            Path path,
            int burnIn,
            boolean keepWarmUp,
            ChainCompanions companions,
            String weightColumn,
            List<String> warnings) {
        TextFile file = LastLine.finished(regular(TextFile.read(path, TableReader.MAX_MEGABYTES)), warnings);
        Consumer<String> warn = text -> warnings.add(path + ": " + text);
        StanHeader stan = StanHeader.of(file);
        if (!stan.holdsDraws())
            throw new BadInput(
                    file.name(), "is the output of Stan's method '" + stan.method() + "', which holds no draws");
        Table table = TableReader.read(file, FORMAT, MEMBER.asMatchPredicate());
        warnings.addAll(table.warnings());
        if (file.text().lines().limit(10).anyMatch(line -> line.contains(Tuning.WRONG))) warn.accept(Tuning.WRONG);
        ChainLayout layout = ChainLayout.of(path, named(file, table, warn), companions, weightColumn, warn);
        layout.weights().ifPresent(weights -> checkWeights(table, weights));
        if (file.text().contains("accepted steps: update proposal"))
            warn.accept(
                    "MontePython changed its proposal during this chain, so the rows before the last change are not a valid Markov chain. Leave them out with --burn-in");
        Map<String, double[]> columns = layout.columns();
        columns.keySet().removeIf(CODES.asMatchPredicate());
        List<int[]> members = members(table, columns, warn);
        putInOrder(members, columns, warn);
        if (columns.isEmpty()) throw new BadInput(file.name(), "has no column of samples");

        int shortest = members.stream().mapToInt(rows -> rows.length).min().orElseThrow();
        if (burnIn >= shortest)
            throw new BadInput(
                    file.name(),
                    "a burn-in of " + Numbers.count(burnIn) + " leaves none of its " + Numbers.count(shortest, "row")
                            + (members.size() > 1 ? " in a chain" : ""));
        int skipped = Math.max(burnIn, notDraws(stan, keepWarmUp, burnIn, warn));
        if (skipped >= shortest)
            throw new BadInput(file.name(), "holds no draws after its warm-up; --keep-warmup shows the warm-up itself");
        return new ChainFile(
                List.copyOf(columns.keySet()),
                members.stream()
                        .map(rows -> columns.values().stream()
                                .map(column -> Arrays.stream(rows, skipped, rows.length)
                                        .mapToDouble(row -> column[row])
                                        .toArray())
                                .toArray(double[][]::new))
                        .toList(),
                layout.weights().stream()
                        .flatMap(weights -> members.stream()
                                .map(rows -> Arrays.stream(rows, skipped, rows.length)
                                        .mapToDouble(row -> weights[row])
                                        .toArray()))
                        .toList(),
                layout);
    }

    /** MontePython separates its first two columns by spaces and the rest by tabs, and Fortran drops the E before three digits. */
    private static TextFile regular(TextFile file) {
        List<String> first = file.text()
                .lines()
                .filter(line -> !line.isBlank() && !CellReader.isComment(line))
                .limit(50)
                .toList();
        String text = file.text();
        if (!first.isEmpty() && first.stream().allMatch(line -> line.matches("\\s*[\\d.eE+-]+ +[\\d.eE+-]+\\t.*")))
            text = text.replace('\t', ' ');
        if (first.stream().anyMatch(line -> line.matches("\\s*0\\.\\d+(E[-+]\\d\\d|[-+]\\d{3})\\s.*")))
            text = text.replaceAll("(\\.\\d+)([-+]\\d{3})(?=\\s|$)", "$1E$2");
        return new TextFile(file.name(), file.bytes(), text);
    }

    private static void checkWeights(Table table, double[] weights) {
        for (int row = 0; row < weights.length; row++) {
            if (!(weights[row] >= 0 && Double.isFinite(weights[row])))
                throw table.error(
                        row, "the weight", Numbers.plain(weights[row], 6) + " must be finite and not negative");
        }
    }

    /** The leading rows that Stan's comments say are no draws. */
    private static int notDraws(StanHeader stan, boolean keepWarmUp, int burnIn, Consumer<String> warn) {
        if (stan.thin() > 1)
            warn.accept("one iteration in " + Numbers.count(stan.thin())
                    + " was saved, so τ_int, the lags and the burn-in are counted in saved rows, not in iterations");
        if (stan.isApproximate())
            warn.accept("Stan's method '" + stan.method()
                    + "' draws from an approximation, so ESS and R-hat say nothing of how good that is");
        if (stan.method().equals("variational")) {
            if (burnIn == 0) warn.accept("the first row is the approximation's mean, and is left out");
            return 1;
        }
        if (stan.warmUpRows() > burnIn)
            warn.accept("the first " + Numbers.count(stan.warmUpRows(), "row") + " are warm-up, and are "
                    + (keepWarmUp ? "kept" : "left out"));
        return keepWarmUp ? 0 : stan.warmUpRows();
    }

    /** The columns, under the names in the comment just above them if the file has no header. */
    private static Map<String, double[]> named(TextFile file, Table table, Consumer<String> warn) {
        Map<String, double[]> columns = new LinkedHashMap<>(table.numbers());
        if (!columns.keySet().stream().allMatch(name -> name.matches("column_\\d+"))) return columns;
        String comment = file.text()
                .lines()
                .limit(table.lines()[0] - 1L)
                .filter(line -> !line.isBlank())
                .reduce("", (earlier, later) -> later);
        if (!CellReader.isComment(comment)) return columns;
        String bare = comment.replaceFirst("^[\\s#]+", "").replaceFirst("(?i)^(columns|names|parameters) *[:=] *", "");
        Optional<List<String>> names = Arrays.stream(Delimiter.values())
                .map(delimiter -> delimiter.cells(bare))
                .filter(cells -> cells.size() == columns.size()
                        && Set.copyOf(cells).size() == cells.size()
                        && cells.stream()
                                .noneMatch(
                                        cell -> cell.isEmpty() || CellReader.isValue(cell) || cell.matches(".*[=:]")))
                .findFirst();
        if (names.isEmpty()) return columns;
        warn.accept("the names of the columns are taken from the comment above them");
        Map<String, double[]> renamed = new LinkedHashMap<>();
        for (double[] column : columns.values()) renamed.put(names.get().get(renamed.size()), column);
        return renamed;
    }

    /** The rows of each chain, walker or replicate. The columns that tell them apart are taken out. */
    private static List<int[]> members(Table table, Map<String, double[]> columns, Consumer<String> warn) {
        Map<String, IntFunction<Object>> labels = new LinkedHashMap<>();
        table.texts().forEach((name, words) -> labels.put(name, words::get));
        columns.forEach((name, column) -> {
            if (MEMBER.matcher(name).matches() && Arrays.stream(column).allMatch(x -> x == Math.rint(x)))
                labels.put(name, row -> column[row]);
        });
        if (labels.isEmpty())
            return new ArrayList<>(List.of(IntStream.range(
                            0,
                            columns.values().stream()
                                    .mapToInt(column -> column.length)
                                    .findFirst()
                                    .orElse(0))
                    .toArray()));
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
                    + (labels.keySet().toString().toLowerCase(Locale.ROOT).contains("walker")
                            ? ". The walkers of an ensemble are not independent, so R-hat can look better than it should"
                            : ""));
        return new ArrayList<>(
                members.values().stream().map(rows -> rows.build().toArray()).toList());
    }

    /** Sorts each chain by its counter, and takes the counters out. In a single chain a counter leads the row, or starts with a dot. */
    private static void putInOrder(List<int[]> members, Map<String, double[]> columns, Consumer<String> warn) {
        List<String> names = List.copyOf(columns.keySet());
        for (String name : names) {
            double[] steps = Objects.requireNonNull(columns.get(name));
            boolean placed = members.size() > 1 || name.equals(names.get(0)) || name.startsWith(".");
            if (columns.size() < 2
                    || !placed
                    || !COUNTER.matcher(name).matches()
                    || !Arrays.stream(steps).allMatch(x -> x == Math.rint(x))) continue;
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
    }
}
