package org.drexplorer.io.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.table.TableLayout;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.periodic.PeriodicKind;

/**
 * A first look at a series, for choosing its columns.
 *
 * @param sample rows from all over the file, in order
 * @param taken by column name, the index that the reader takes by itself, or −1 for none; empty if it has to ask
 * @param objects the names of the objects, if the file holds several
 */
public record SeriesPreview(
        TableLayout layout, List<List<String>> sample, Map<String, Integer> taken, List<String> objects) {
    /** The key, under target.columns, that names the object. */
    public static final String OBJECT_NAME = SeriesObjects.NAME;

    public static SeriesPreview of(TextFile file, TableFormat format) {
        SeriesRows rows = new SeriesRows(file, format, PeriodicKind.revision(new SettingsReader(Settings.EMPTY)));
        Map<String, Integer> taken = takenFrom(file.name(), rows);
        int object = taken.getOrDefault(SeriesColumns.Role.OBJECT.word(), -1);
        List<String> objects = object < 0
                ? List.of()
                : rows.column(object).stream()
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList();
        return new SeriesPreview(rows.layout(), rows.sample(), taken, objects.size() > 1 ? objects : List.of());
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
}
