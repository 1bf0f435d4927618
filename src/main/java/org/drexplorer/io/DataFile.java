package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.io.series.ArchiveForms;
import org.drexplorer.io.series.SeriesFile;
import org.drexplorer.io.series.SeriesPreview;
import org.drexplorer.io.table.FormatColumns;
import org.drexplorer.io.table.TableLayout;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.io.text.TextFile;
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
 * @param taken by column name, the index that the reader takes by itself, or −1 for none; empty if it has to ask
 * @param objects the names of the objects, if the file holds several
 */
public record DataFile(
        Path path,
        String preset,
        List<String> headings,
        List<List<String>> rows,
        List<TableFormat.Column> columns,
        Map<String, Integer> taken,
        List<String> objects) {
    private static final int ROWS = 8;
    private static final TableFormat.Column BAND =
            new TableFormat.Column("band", TableFormat.Type.TEXT, false, "filter|filtercode|passband|filt");

    public DataFile(
            Path path,
            String preset,
            List<String> headings,
            List<List<String>> rows,
            List<TableFormat.Column> columns) {
        this(path, preset, headings, rows, columns, Map.of(), List.of());
    }

    /** Offers the file to each kind of target that takes data. */
    public static DataFile inspect(Path path) {
        TextFile file = TextFile.read(path, TableReader.MAX_MEGABYTES);
        TargetKind kind = Kinds.withData().stream()
                .filter(candidate -> !candidate.takesAnyTable() && recognises(candidate, file))
                .findFirst()
                .or(() -> Kinds.withData().stream()
                        .filter(TargetKind::takesAnyTable)
                        .findFirst())
                .orElseThrow();
        TableFormat format = kind.dataFormat().orElseThrow();
        if (!SeriesFile.reads(format)) {
            TableLayout layout = TableLayout.of(file, format);
            return new DataFile(path, kind.name(), layout.titles(), layout.firstRows(file, ROWS), List.of());
        }
        SeriesPreview series = SeriesPreview.of(file, format);
        return new DataFile(
                path,
                kind.name(),
                series.layout().titles(),
                series.sample().stream().limit(ROWS).toList(),
                Stream.concat(format.columns().stream(), Stream.of(BAND)).toList(),
                series.taken(),
                series.objects());
    }

    private static boolean recognises(TargetKind kind, TextFile file) {
        TableFormat format = kind.dataFormat().orElseThrow();
        TableLayout layout = TableLayout.of(file.name(), ArchiveForms.plain(file.text()), format);
        return kind.recognises(
                FormatColumns.named(format, layout.headings()),
                !layout.headings().isEmpty(),
                layout.width());
    }

    /** The column that the reader takes, or the first whose heading suits, or the one in that position if it is needed; −1 for none. */
    public int guess(TableFormat.Column column) {
        Integer known = taken.get(column.name());
        if (known != null) return known;
        return IntStream.range(0, headings.size())
                .filter(k -> FormatColumns.fits(column, headings.get(k)))
                .findFirst()
                .orElse(column.required() ? Math.min(headings.size() - 1, columns.indexOf(column)) : -1);
    }

    /** Opens the file with a choice of columns: by column name, an index from 0, or −1 for none. */
    public Scenario open(Map<String, Integer> chosen) {
        return open(chosen, "");
    }

    /** The same for one of the {@link #objects}, or for the one that varies most if the name is empty. */
    public Scenario open(Map<String, Integer> chosen, String object) {
        Settings settings =
                object.isEmpty() ? Settings.EMPTY : Settings.of("target.columns." + SeriesPreview.OBJECT_NAME, object);
        for (var choice : chosen.entrySet())
            settings = settings.with(
                    "target.columns." + choice.getKey(),
                    choice.getValue() < 0 ? "none" : Integer.toString(choice.getValue() + 1));
        return ScenarioFile.open(preset, path, settings);
    }
}
