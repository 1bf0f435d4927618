package org.drexplorer.io.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.Delimiter;
import org.drexplorer.io.table.LeftOut;
import org.drexplorer.io.table.RowReader;
import org.drexplorer.targets.TableFormat;

/** The cells of a series' chosen columns, from the rows that hold a measurement. */
final class SeriesCells extends RowReader {
    static final String UNLABELLED = "unlabelled";

    private final SeriesRows rows;
    private final SeriesColumns columns;
    private final Map<SeriesColumns.Role, List<String>> cells = new EnumMap<>(SeriesColumns.Role.class);
    private final Map<String, String> labels = new HashMap<>();
    private final List<Integer> lines;

    SeriesCells(
            String file,
            SeriesRows rows,
            TableFormat format,
            SeriesColumns columns,
            LeftOut leftOut,
            List<String> notes) {
        super(file, rows.layout(), format, leftOut, notes);
        this.rows = rows;
        this.columns = columns;
        for (SeriesColumns.Role role : SeriesColumns.Role.values())
            if (columns.first(role) >= 0 && role != SeriesColumns.Role.FLAG) cells.put(role, new ArrayList<>());
        if (columns.bands() > 1) cells.putIfAbsent(SeriesColumns.Role.BAND, new ArrayList<>());
        for (int c = 0; c < rows.layout().width(); c++) {
            List<String> written =
                    rows.column(c).stream().filter(cell -> !cell.isEmpty()).toList();
            remarks.set(
                    c,
                    !columns.isUsed(c)
                            && 2 * written.stream().filter(CellReader::isValue).count() <= written.size());
        }
        rows.forEach(this::accept);
        lines = Arrays.stream(finish()).boxed().toList();
    }

    /** Empty for a role that has no column. */
    List<String> of(SeriesColumns.Role role) {
        return cells.getOrDefault(role, List.of());
    }

    List<Integer> lines() {
        return lines;
    }

    @Override
    protected void add(List<String> row, Delimiter.Row written) {
        for (int band = 0; band < columns.bands(); band++) add(row, band, written);
    }

    private void add(List<String> row, int band, Delimiter.Row written) {
        int line = written.line();
        int measured = columns.at(SeriesColumns.Role.VALUE, band);
        String value = cell(row, measured);
        if (CellReader.isMissing(value)
                || CellReader.isMissing(cell(row, columns.at(SeriesColumns.Role.TIME, band)))
                || (cells.containsKey(SeriesColumns.Role.CLOCK)
                        && CellReader.isMissing(cell(row, columns.first(SeriesColumns.Role.CLOCK))))) {
            leftOut.add(INCOMPLETE, line);
            return;
        }
        if ("<>≤≥".indexOf(value.charAt(0)) >= 0) {
            leftOut.add("with a limit in place of a value", line);
            return;
        }
        for (int flag : columns.of(SeriesColumns.Role.FLAG)) {
            if (!RowFlags.rejects(columns.heading(flag), cell(row, flag))
                    || (rows.revised() && GaiaBand.differ(columns.heading(flag), columns.heading(measured)))) continue;
            leftOut.add(
                    SeriesFile.isPlaceholder(value)
                            ? SeriesFile.PLACEHOLDERS
                            : "flagged in '" + columns.name(flag) + "'",
                    line);
            return;
        }
        cells.forEach((role, column) ->
                column.add(role.isLabel() ? label(row, role, measured) : cell(row, columns.at(role, band))));
        keep(written);
    }

    private String label(List<String> row, SeriesColumns.Role role, int measured) {
        String label = columns.of(role).stream().map(c -> cell(row, c)).collect(Collectors.joining(" "));
        if (role == SeriesColumns.Role.BAND && columns.bands() > 1)
            label = (label + " " + columns.name(measured)).strip();
        return labels.computeIfAbsent(label, same -> same.isBlank() ? UNLABELLED : same);
    }

    @Override
    protected int plausibility(List<String> row) {
        return (readsWell(row) ? 1 : -1) + (hasKnownLabels(row) ? 1 : 0);
    }

    private boolean readsWell(List<String> row) {
        return Stream.of(SeriesColumns.Role.TIME, SeriesColumns.Role.VALUE, SeriesColumns.Role.ERROR)
                .filter(cells::containsKey)
                .allMatch(role -> CellReader.isValue(cell(row, columns.first(role))));
    }

    private boolean hasKnownLabels(List<String> row) {
        return Stream.of(SeriesColumns.Role.BAND, SeriesColumns.Role.INSTRUMENT)
                .flatMap(role -> columns.of(role).stream())
                .allMatch(c -> labels.containsKey(cell(row, c)));
    }
}
