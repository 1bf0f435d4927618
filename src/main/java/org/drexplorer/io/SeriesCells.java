package org.drexplorer.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;

/** The cells of a series' chosen columns, from the rows that hold a measurement. */
final class SeriesCells {
    static final String UNLABELLED = "unlabelled";

    private final String file;
    private final SeriesRows rows;
    private final SeriesColumns columns;
    private final LeftOut leftOut;
    private final List<String> notes;
    private final Map<SeriesColumns.Role, List<String>> cells = new EnumMap<>(SeriesColumns.Role.class);
    private final Map<String, String> labels = new HashMap<>();
    private final List<Integer> lines = new ArrayList<>();
    /** The columns that are not used and hold no numbers, in which an observer can write anything. */
    private final BitSet remarks = new BitSet();

    private boolean begun;

    SeriesCells(String file, SeriesRows rows, SeriesColumns columns, LeftOut leftOut, List<String> notes) {
        this.file = file;
        this.rows = rows;
        this.columns = columns;
        this.leftOut = leftOut;
        this.notes = notes;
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
        rows.forEach(this::add);
    }

    /** Empty for a role that has no column. */
    List<String> of(SeriesColumns.Role role) {
        return cells.getOrDefault(role, List.of());
    }

    List<Integer> lines() {
        return lines;
    }

    private void add(Delimiter.Row given) {
        int line = given.line();
        if (!begun
                && given.cells().stream().noneMatch(CellReader::isValue)
                && !given.cells().stream().allMatch(CellReader::isMissing)) {
            notes.add(file + ", line " + line + ": holds no number, and is taken for units");
            return;
        }
        begun = true;
        List<String> row = fitted(given);
        for (int band = 0; band < columns.bands(); band++) add(row, band, line);
    }

    private void add(List<String> row, int band, int line) {
        int measured = columns.at(SeriesColumns.Role.VALUE, band);
        String value = cell(row, measured);
        if (CellReader.isMissing(value)
                || CellReader.isMissing(cell(row, columns.at(SeriesColumns.Role.TIME, band)))
                || (cells.containsKey(SeriesColumns.Role.CLOCK)
                        && CellReader.isMissing(cell(row, columns.first(SeriesColumns.Role.CLOCK))))) {
            leftOut.add("with a missing value", line);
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
        lines.add(line);
    }

    private String label(List<String> row, SeriesColumns.Role role, int measured) {
        String label = columns.of(role).stream().map(c -> cell(row, c)).collect(Collectors.joining(" "));
        if (role == SeriesColumns.Role.BAND && columns.bands() > 1)
            label = (label + " " + columns.name(measured)).strip();
        return labels.computeIfAbsent(label, same -> same.isBlank() ? UNLABELLED : same);
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    /** The row with its cells under their headings, or no cells if that cannot be told. */
    private List<String> fitted(Delimiter.Row given) {
        List<String> row = given.cells();
        int width = rows.layout().width();
        // Between spaces, an empty cell shifts its neighbours, unless it is a remark at the end.
        if (row.size() < width)
            return rows.layout().delimiter() != Delimiter.SPACES
                            || (remarks.nextClearBit(row.size()) >= width && readsWell(row))
                    ? row
                    : List.of();
        int end = width;
        for (int c = width; c < row.size() && !CellReader.isComment(row.get(c)); c++)
            if (!row.get(c).isEmpty()) end = row.size();
        int extra = end - width;
        if (extra == 0) return row;
        // A remark that holds the delimiter spills into the next cells.
        return remarks.stream()
                .filter(c ->
                        !row.get(c).isEmpty() && (!CellReader.isValue(row.get(c)) || (c > 0 && remarks.get(c - 1))))
                .mapToObj(c -> Stream.concat(
                                row.subList(0, c + 1).stream(), row.stream().skip(c + 1L + extra))
                        .toList())
                .max(Comparator.comparing(this::readsWell).thenComparing(this::hasKnownLabels))
                .orElseThrow(() -> new BadInput(
                        file + ", line " + given.line(),
                        "has " + row.size() + " cells where " + width + " are expected"
                                + (rows.layout().delimiter() == Delimiter.COMMA
                                        ? "; decimal commas need quotes, or semicolons between the cells"
                                        : "")));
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
