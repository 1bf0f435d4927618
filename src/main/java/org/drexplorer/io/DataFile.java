package org.drexplorer.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.Kinds;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.periodic.PeriodicKind;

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
        TextFile file = TextFile.read(path, TableFile.MAX_MEGABYTES);
        TargetKind kind = Kinds.withData().stream()
                .filter(candidate -> !candidate.takesAnyTable() && recognises(candidate, file))
                .findFirst()
                .or(() -> Kinds.withData().stream()
                        .filter(TargetKind::takesAnyTable)
                        .findFirst())
                .orElseThrow();
        TableFormat format = kind.dataFormat().orElseThrow();
        SeriesRows series = SeriesFile.reads(format)
                ? new SeriesRows(file, format.maxRows(), PeriodicKind.revision(new SettingsReader(Settings.EMPTY)))
                : null;
        TableLayout layout = series != null ? series.layout() : TableLayout.of(file, format);
        List<String> headings = IntStream.range(0, layout.width())
                .mapToObj(k ->
                        layout.headings().isEmpty() || layout.headings().get(k).isEmpty()
                                ? "column " + (k + 1)
                                : layout.headings().get(k))
                .toList();
        List<List<String>> rows =
                series != null ? series.sample().stream().limit(ROWS).toList() : layout.firstRows(file, ROWS);
        Map<String, Integer> taken = series == null ? Map.of() : takenFrom(file.name(), series);
        int object = taken.getOrDefault(SeriesColumns.Role.OBJECT.word(), -1);
        List<String> objects = series == null || object < 0
                ? List.of()
                : series.column(object).stream()
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList();
        return new DataFile(
                path,
                kind.name(),
                headings,
                rows,
                series == null
                        ? List.of()
                        : Stream.concat(format.columns().stream(), Stream.of(BAND))
                                .toList(),
                taken,
                objects.size() > 1 ? objects : List.of());
    }

    private static Map<String, Integer> takenFrom(String file, SeriesRows series) {
        SeriesColumns columns = new SeriesColumns(file, series, new ArrayList<>());
        try {
            columns.choose(Settings.EMPTY);
        } catch (BadInput e) {
            // Opening the file reports the cause.
            return Map.of();
        }
        return SeriesColumns.Role.CHOSEN.stream().collect(Collectors.toMap(SeriesColumns.Role::word, columns::first));
    }

    private static boolean recognises(TargetKind kind, TextFile file) {
        TableFormat format = kind.dataFormat().orElseThrow();
        TableLayout layout = TableLayout.of(file.name(), ArchiveForms.plain(file.text()), format);
        return kind.recognises(
                ColumnChoice.named(format, layout.headings()),
                !layout.headings().isEmpty(),
                layout.width());
    }

    /** The column that the reader takes, or the first whose heading suits, or the one in that position if it is needed; −1 for none. */
    public int guess(TableFormat.Column column) {
        Integer known = taken.get(column.name());
        if (known != null) return known;
        return IntStream.range(0, headings.size())
                .filter(k -> ColumnChoice.fits(column, headings.get(k)))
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
                object.isEmpty() ? Settings.EMPTY : Settings.of("target.columns." + SeriesObjects.NAME, object);
        for (var choice : chosen.entrySet())
            settings = settings.with(
                    "target.columns." + choice.getKey(),
                    choice.getValue() < 0 ? "none" : Integer.toString(choice.getValue() + 1));
        return ScenarioFile.open(preset, path, settings);
    }
}
