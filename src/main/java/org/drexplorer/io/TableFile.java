package org.drexplorer.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/** Reads every table of the program, in the forms that people and spreadsheets save them. */
public final class TableFile {
    static final int MAX_MEGABYTES = 256;

    private final TextFile file;
    private final TableFormat format;
    private final TableLayout layout;
    private final Map<TableFormat.Column, Integer> columns;
    private final CellReader cells = new CellReader();
    private final List<String> warnings = new ArrayList<>();
    private final Map<TableFormat.Column, DoubleStream.Builder> numbers = new LinkedHashMap<>();
    private final Map<String, List<String>> texts = new LinkedHashMap<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final List<Integer> incomplete = new ArrayList<>();
    private int lastLine;

    private TableFile(TextFile file, TableFormat format, Settings wishes, Predicate<String> labels) {
        this.file = file;
        this.format = format;
        if (file.text()
                .lines()
                .filter(line -> !line.isBlank() && !CellReader.isComment(line))
                .skip(format.maxRows() + 100L)
                .findAny()
                .isPresent()) throw tooLong();
        layout = TableLayout.of(file, format);
        columns = ColumnChoice.of(file.name(), layout, format, wishes, warnings);
        if (format.columns().isEmpty()) leaveOutText(labels);
        for (TableFormat.Column column : columns.keySet()) {
            if (column.type() == TableFormat.Type.TEXT) texts.put(column.name(), new ArrayList<>());
            else numbers.put(column, DoubleStream.builder());
        }
    }

    public static Table read(Path file, TableFormat format) {
        return readChoosing(file, format, Settings.EMPTY).table();
    }

    /** Reads every column of numbers, and those of words whose headings are {@code labels}. */
    static Table read(TextFile file, TableFormat format, Predicate<String> labels) {
        return new TableFile(file, format, Settings.EMPTY, labels).read();
    }

    /** A table, with the wishes that choose its columns again whatever a later release would guess. */
    record Chosen(Table table, Settings columns) {}

    /** Reads a table, with the user's choice of columns: by column name, a heading, a number from 1, or "none". */
    static Chosen readChoosing(Path file, TableFormat format, Settings wishes) {
        TableFile reader = new TableFile(TextFile.read(file, MAX_MEGABYTES), format, wishes, name -> false);
        Settings columns = Settings.EMPTY;
        for (TableFormat.Column column : format.columns())
            columns = columns.with(
                    column.name(), ColumnChoice.wishFor(reader.layout, reader.columns.getOrDefault(column, -1)));
        return new Chosen(reader.read(), columns);
    }

    /** Of a table whose columns are all wanted, drops those whose first rows hold words alone, such as trees or remarks. */
    private void leaveOutText(Predicate<String> labels) {
        Map<TableFormat.Column, Integer> kept = new LinkedHashMap<>();
        List<List<String>> first = layout.firstRows(file, 50);
        columns.entrySet().removeIf(column -> {
            boolean text = !first.isEmpty()
                    && first.stream()
                            .map(row -> column.getValue() < row.size() ? row.get(column.getValue()) : "")
                            .noneMatch(cell -> CellReader.isValue(cell) || cell.matches("(?i)[-+]?nan"));
            String name = column.getKey().name();
            if (text && labels.test(name))
                kept.put(new TableFormat.Column(name, TableFormat.Type.TEXT, true, ""), column.getValue());
            else if (text) warnings.add(file.name() + ": the column '" + name + "' holds no numbers, and is left out");
            return text;
        });
        columns.putAll(kept);
    }

    private Table read() {
        try {
            layout.rows(file).forEachOrdered(this::add);
        } catch (CsvParseException e) {
            throw new BadInput(
                    file.name() + ", after line " + Math.max(lastLine, layout.headerLine()),
                    "a quote is not closed, or is followed by more text");
        }
        int[] kept = lines.build().toArray();
        if (kept.length > format.maxRows()) throw tooLong();
        if (kept.length == 0)
            throw new BadInput(
                    file.name(),
                    incomplete.isEmpty()
                            ? "has no rows below its header"
                            : "every row lacks a value, from line " + incomplete.get(0) + " on");
        LeftOut leftOut = new LeftOut();
        incomplete.forEach(line -> leftOut.add("with a missing value", line));
        leftOut.notes().forEach(note -> warnings.add(file.name() + ": " + note));
        Map<String, double[]> built = new LinkedHashMap<>();
        numbers.forEach(
                (column, values) -> built.put(column.name(), values.build().toArray()));
        return new Table(file.name(), built, texts, kept, List.copyOf(warnings), file.bytes());
    }

    private void add(Delimiter.Row row) {
        if (row.line() % 4096 == 0) Progress.checkCancelled();
        boolean first = lastLine == 0;
        lastLine = row.line();
        List<String> values = row.cells();
        if (values.equals(layout.headings())) return;
        if (first
                && values.stream().noneMatch(CellReader::isValue)
                && !values.stream().allMatch(CellReader::isMissing)) {
            warnings.add(place(row) + ": holds no number, and is taken for units");
            return;
        }
        if (values.size() > layout.width()
                && values.stream()
                        .skip(layout.width())
                        .anyMatch(cell -> !cell.isEmpty() && !CellReader.isComment(cell))) {
            throw new BadInput(
                    place(row),
                    "has " + values.size() + " cells where " + layout.width() + " are expected"
                            + (layout.delimiter() == Delimiter.COMMA
                                    ? "; decimal commas need quotes, or semicolons between the cells"
                                    : ""));
        }
        // Between spaces, an empty cell shifts its neighbours, and nothing tells which one it was.
        boolean shifted = layout.delimiter() == Delimiter.SPACES && values.size() < layout.width();
        for (var column : columns.entrySet()) {
            String cell = shifted || column.getValue() >= values.size() ? "" : values.get(column.getValue());
            TableFormat.Type type = column.getKey().type();
            if (type == TableFormat.Type.TEXT
                    ? cell.isEmpty()
                    : CellReader.isMissing(cell)
                            && !(type == TableFormat.Type.ANY_NUMBER && cell.equalsIgnoreCase("nan"))) {
                if (!format.skipsIncompleteRows()) {
                    if (shifted)
                        throw new BadInput(
                                place(row),
                                "has " + values.size() + " cells where " + layout.width() + " are expected");
                    throw new BadInput(
                            place(row) + ", " + column.getKey().name(),
                            cell.isEmpty() ? "the value is missing" : "'" + cell + "' is not a number");
                }
                incomplete.add(row.line());
                return;
            }
        }
        columns.forEach((column, index) -> store(row, column, values.get(index)));
        lines.add(row.line());
    }

    private void store(Delimiter.Row row, TableFormat.Column column, String cell) {
        try {
            if (column.type() == TableFormat.Type.TEXT)
                Objects.requireNonNull(texts.get(column.name())).add(cell);
            else Objects.requireNonNull(numbers.get(column)).add(cells.read(cell, column.type()));
        } catch (BadInput e) {
            throw new BadInput(place(row) + ", " + column.name(), e.reason());
        }
    }

    private String place(Delimiter.Row row) {
        return file.name() + ", line " + row.line();
    }

    private BadInput tooLong() {
        return new BadInput(
                file.name(),
                "has more than the limit of " + Numbers.count(format.maxRows()) + " rows for " + format.name());
    }
}
