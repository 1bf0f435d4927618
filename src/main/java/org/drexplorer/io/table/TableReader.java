package org.drexplorer.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/** Reads the columns that a format lists, each as its type says. */
public final class TableReader extends RowReader {
    public static final int MAX_MEGABYTES = 256;

    private final TextFile file;
    private final TableFormat format;
    private final TableLayout layout;
    private final Map<TableFormat.Column, Integer> columns;
    private final CellReader reader = new CellReader();
    private final List<String> warnings;
    private final Map<TableFormat.Column, DoubleStream.Builder> numbers = new LinkedHashMap<>();
    private final Map<String, List<String>> texts = new LinkedHashMap<>();
    private int lastLine;

    /** A table, with the requests that choose its columns again whatever a later release would guess. */
    public record Chosen(Table table, Settings columns) {}

    private TableReader(
            TextFile file,
            TableLayout layout,
            TableFormat format,
            Map<TableFormat.Column, Integer> columns,
            List<String> warnings) {
        super(file.name(), layout, format, new LeftOut(), warnings);
        this.file = file;
        this.layout = layout;
        this.format = format;
        this.columns = columns;
        this.warnings = warnings;
    }

    /** Reads every column of numbers, and those of words whose headings are {@code labels}. */
    public static Table read(TextFile file, TableFormat format, Predicate<String> labels) {
        return read(file, format, Settings.EMPTY, labels).table();
    }

    /** Reads a table, with the user's choice of columns: by column name, a heading, a number from 1, or "none". */
    public static Chosen readChoosing(Path file, TableFormat format, Settings requests) {
        return read(TextFile.read(file, MAX_MEGABYTES), format, requests, name -> false);
    }

    /** Reads the columns whose headings are {@code wanted}, as finite numbers or dates. The others are listed as texts without rows. */
    public static Table readSome(TextFile file, TableFormat format, Predicate<String> wanted) {
        checkLength(file.name(), file.text().lines(), format);
        List<String> warnings = new ArrayList<>();
        TableLayout layout = TableLayout.of(file, format);
        Map<TableFormat.Column, Integer> read = new LinkedHashMap<>();
        TableReader reader = new TableReader(file, layout, format, read, warnings);
        new FormatColumns(file.name(), layout, format, warnings)
                .choose(Settings.EMPTY)
                .forEach((column, index) -> {
                    if (wanted.test(column.name()))
                        read.put(new TableFormat.Column(column.name(), TableFormat.Type.TIME, true, ""), index);
                    else reader.texts.put(column.name(), List.of());
                });
        return reader.table();
    }

    private static Chosen read(TextFile file, TableFormat format, Settings requests, Predicate<String> labels) {
        checkLength(file.name(), file.text().lines(), format);
        List<String> warnings = new ArrayList<>();
        TableLayout layout = TableLayout.of(file, format);
        FormatColumns choice = new FormatColumns(file.name(), layout, format, warnings);
        TableReader reader = new TableReader(file, layout, format, choice.choose(requests), warnings);
        if (format.columns().isEmpty()) reader.leaveOutText(labels);
        return new Chosen(reader.table(), choice.record());
    }

    /** Of a table whose columns are all wanted, drops those whose first rows hold words alone, such as trees or remarks. */
    private void leaveOutText(Predicate<String> labels) {
        Map<TableFormat.Column, Integer> kept = new LinkedHashMap<>();
        List<List<String>> first = layout.firstRows(file, 50);
        columns.entrySet().removeIf(column -> {
            boolean text = !first.isEmpty()
                    && first.stream()
                            .map(row -> cell(row, column.getValue()))
                            .noneMatch(cell -> CellReader.isValue(cell) || cell.matches("(?i)[-+]?nan"));
            String name = column.getKey().name();
            if (text && labels.test(name))
                kept.put(new TableFormat.Column(name, TableFormat.Type.TEXT, true, ""), column.getValue());
            else if (text)
                warnings.add(file.name() + ": the column '" + name + "' holds "
                        + (cell(first.get(0), column.getValue()).matches("\\(?[-+\\d.eE]*\\d[ij]\\)?")
                                ? "complex"
                                : "no")
                        + " numbers, and is left out");
            return text;
        });
        columns.putAll(kept);
    }

    private Table table() {
        for (TableFormat.Column column : columns.keySet()) {
            if (column.type() == TableFormat.Type.TEXT) texts.put(column.name(), new ArrayList<>());
            else numbers.put(column, DoubleStream.builder());
        }
        try {
            layout.rows(file).forEachOrdered(row -> {
                lastLine = row.line();
                accept(row);
            });
        } catch (CsvParseException e) {
            throw new BadInput(
                    file.name() + ", after line " + Math.max(lastLine, layout.headerLine()),
                    "a quote is not closed, or is followed by more text");
        }
        int[] kept = finish();
        leftOut.notes().forEach(note -> warnings.add(file.name() + ": " + note));
        Map<String, double[]> built = new LinkedHashMap<>();
        numbers.forEach(
                (column, values) -> built.put(column.name(), values.build().toArray()));
        return new Table(file.name(), built, texts, kept, List.copyOf(warnings), file.bytes());
    }

    @Override
    protected void add(List<String> cells, Delimiter.Row row) {
        for (var column : columns.entrySet()) {
            String cell = cell(cells, column.getValue());
            if (!isMissing(cell, column.getKey().type())) continue;
            if (format.skipsIncompleteRows()) {
                leftOut.add(INCOMPLETE, row.line());
                return;
            }
            if (cells.isEmpty()) throw wrongWidth(row);
            throw new BadInput(
                    place(row) + ", " + column.getKey().name(),
                    cell.isEmpty() ? "the value is missing" : "'" + cell + "' is not a number");
        }
        columns.forEach((column, index) -> store(row, column, cells.get(index)));
        keep(row);
    }

    private static boolean isMissing(String cell, TableFormat.Type type) {
        if (type == TableFormat.Type.TEXT) return cell.isEmpty();
        return CellReader.isMissing(cell) && !(type == TableFormat.Type.ANY_NUMBER && cell.equalsIgnoreCase("nan"));
    }

    private void store(Delimiter.Row row, TableFormat.Column column, String cell) {
        try {
            if (column.type() == TableFormat.Type.TEXT)
                Objects.requireNonNull(texts.get(column.name())).add(cell);
            else Objects.requireNonNull(numbers.get(column)).add(reader.read(cell, column.type()));
        } catch (BadInput e) {
            throw new BadInput(place(row) + ", " + column.name(), e.reason());
        }
    }
}
