package org.drexplorer.io.chains.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.TableLayout;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/**
 * A sampler's file as named columns, before anything is decided about its rows.
 *
 * @param firstRow the row of {@code table} at which {@code columns} begin
 */
record ChainTable(
        Path path, Table table, Map<String, double[]> columns, int firstRow, StanHeader stan, CosmosisHeader cosmosis) {
    private static final TableFormat FORMAT = new TableFormat("a chain", List.of(), true, 5_000_000);

    static ChainTable read(Path path, ReadAs reading, List<String> warnings) {
        TextFile file = LastLine.finished(regular(TextFile.read(path, TableReader.MAX_MEGABYTES)), warnings);
        Consumer<String> warn = text -> warnings.add(path + ": " + text);
        StanHeader stan = StanHeader.of(file);
        if (!stan.holdsDraws())
            throw new BadInput(
                    file.name(), "is the output of Stan's method '" + stan.method() + "', which holds no draws");
        CosmosisHeader cosmosis = CosmosisHeader.of(file);
        if (!cosmosis.samplesThePosterior() && !reading.overrules())
            throw new BadInput(
                    file.name(),
                    "is the output of the CosmoSIS sampler '" + cosmosis.sampler()
                            + "', whose rows are not samples of the posterior. To read them all the same, give --rows samples");
        Table table = TableReader.read(file, FORMAT, Members::isLabel);
        warnings.addAll(table.warnings());
        if (file.text().lines().limit(10).anyMatch(line -> line.contains(Tuning.WRONG))) warn.accept(Tuning.WRONG);
        if (file.text().contains("accepted steps: update proposal"))
            warn.accept(
                    "MontePython changed its proposal during this chain, so the rows before the last change are not a valid Markov chain. Leave them out with --burn-in");
        Map<String, double[]> columns =
                HeaderNames.columns(file, table, TableLayout.of(file, FORMAT).width(), !cosmosis.isPresent(), warn);
        int firstRow = cosmosis.counted() > 0 ? Math.max(0, table.rows() - cosmosis.counted()) : 0;
        if (firstRow > 0) {
            warn.accept("by its comment #nsample, only the last " + Numbers.count(cosmosis.counted(), "row")
                    + " are samples, so the " + Numbers.count(firstRow) + " before them are left out");
            columns.replaceAll((name, column) -> Arrays.copyOfRange(column, firstRow, column.length));
        }
        return new ChainTable(path, table, columns, firstRow, stan, cosmosis);
    }

    int rows() {
        return table.rows() - firstRow;
    }

    /** Whether it has the name that MultiNest, PolyChord or UltraNest gives to samples of equal weight. */
    boolean isNamedEqualWeights() {
        return String.valueOf(path.getFileName()).matches(".*(equal_weights\\.(dat|txt)|equal_weighted_post\\.txt)");
    }

    /** Whether rows were left out from among the others. */
    boolean hasGaps() {
        return table.warnings().stream().anyMatch(warning -> warning.contains("with a missing value"));
    }

    /** The columns of words that tell chains apart. */
    Map<String, List<String>> labels() {
        Map<String, List<String>> labels = new LinkedHashMap<>(table.texts());
        labels.replaceAll((name, words) -> words.subList(firstRow, words.size()));
        return labels;
    }

    BadInput error(int row, String column, String reason) {
        return table.error(firstRow + row, column, reason);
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
}
