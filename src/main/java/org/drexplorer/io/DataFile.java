package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.study.Kinds;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;

/**
 * A first look at a data file: which preset analyses it, and its first rows, for choosing columns.
 *
 * @param headings the file's own, or "column 1" and so on
 * @param columns the columns that the user may choose; none if the format is fixed
 */
public record DataFile(
        Path path, String preset, List<String> headings, List<List<String>> rows, List<TableFormat.Column> columns) {
    private static final int ROWS = 8;
    private static final TableFormat.Column BAND =
            new TableFormat.Column("band", TableFormat.Type.TEXT, false, "filter|filtercode|passband|filt");

    /** Offers the file to each kind of target that takes data. */
    public static DataFile inspect(Path path) {
        TextFile file = TextFile.read(path, TableFile.MAX_MEGABYTES);
        TargetKind kind = Kinds.withData().stream()
                .filter(candidate -> !candidate.takesAnyTable() && recognises(candidate, file))
                .findFirst()
                .or(() -> Kinds.withData().stream()
                        .filter(TargetKind::takesAnyTable)
                        .findFirst())
                .orElseThrow();
        TableFormat format = kind.dataFormat().orElseThrow();
        SeriesRows series = SeriesFile.reads(format) ? new SeriesRows(file, format.maxRows()) : null;
        TableLayout layout = series != null ? series.layout() : TableLayout.of(file, format);
        List<String> headings = IntStream.range(0, layout.width())
                .mapToObj(k ->
                        layout.headings().isEmpty() || layout.headings().get(k).isEmpty()
                                ? "column " + (k + 1)
                                : layout.headings().get(k))
                .toList();
        List<List<String>> rows =
                series != null ? series.sample().stream().limit(ROWS).toList() : layout.firstRows(file, ROWS);
        return new DataFile(
                path,
                kind.name(),
                headings,
                rows,
                series == null
                        ? List.of()
                        : Stream.concat(format.columns().stream(), Stream.of(BAND))
                                .toList());
    }

    private static boolean recognises(TargetKind kind, TextFile file) {
        TableFormat format = kind.dataFormat().orElseThrow();
        TableLayout layout = TableLayout.of(file.name(), ArchiveForms.plain(file.text()), format);
        return kind.recognises(
                ColumnChoice.named(format, layout.headings()),
                !layout.headings().isEmpty(),
                layout.width());
    }

    /** The first column whose heading suits, or else the one in that position if the column is needed; −1 for none. */
    public int guess(TableFormat.Column column) {
        return IntStream.range(0, headings.size())
                .filter(k -> ColumnChoice.fits(column, headings.get(k)))
                .findFirst()
                .orElse(column.required() ? Math.min(headings.size() - 1, columns.indexOf(column)) : -1);
    }

    /** Opens the file with a choice of columns: by column name, an index from 0, or −1 for none. */
    public Scenario open(Map<String, Integer> chosen) {
        Settings settings = Settings.EMPTY;
        for (var choice : chosen.entrySet())
            settings = settings.with(
                    "target.columns." + choice.getKey(),
                    choice.getValue() < 0 ? "none" : Integer.toString(choice.getValue() + 1));
        return ScenarioFile.open(preset, path, settings);
    }
}
