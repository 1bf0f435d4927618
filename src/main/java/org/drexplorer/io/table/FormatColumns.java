package org.drexplorer.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.TableFormat;

/** Finds the columns that a format lists, by their headings or else by their order. */
public final class FormatColumns extends ColumnChoice<TableFormat.Column> {
    private final TableFormat format;
    private final int width;

    FormatColumns(String file, TableLayout layout, TableFormat format, List<String> notes) {
        super(file, layout, layout.headings(), notes);
        this.format = format;
        width = layout.width();
    }

    /** The columns of a format that a header names. */
    public static List<TableFormat.Column> named(TableFormat format, List<String> headings) {
        return format.columns().stream()
                .filter(column -> headings.stream().anyMatch(heading -> fits(column, heading)))
                .toList();
    }

    public static boolean fits(TableFormat.Column column, String heading) {
        String key = simplified(heading);
        return key.equals(simplified(column.name())) || (!key.isEmpty() && key.matches(column.aliases()));
    }

    @Override
    protected String word(TableFormat.Column column) {
        return column.name();
    }

    @Override
    protected boolean isRequired(TableFormat.Column column) {
        return column.required();
    }

    @Override
    protected String hint(TableFormat.Column column) {
        return format.choosable() ? super.hint(column) : "";
    }

    /** The index of each column that the file has. */
    Map<TableFormat.Column, Integer> choose(Settings requests) {
        if (format.columns().isEmpty()) return all();
        grant(requests, format.columns());
        if (!names.isEmpty()) format.columns().forEach(column -> settle(column, () -> byHeading(column)));
        else if (requests.keys().isEmpty()) byPosition();
        if (format.choosable()) takeLastOneLeft(format.columns(), column -> unused());
        checkRequired(format.columns());
        // An optional column under an unusual heading would otherwise be lost without a word.
        format.columns().stream()
                .filter(column -> !chosen.containsKey(column) && !unused().isEmpty())
                .findFirst()
                .ifPresent(column -> note("not used: " + quoted(unused()) + "; no column was taken as '" + column.name()
                        + "'" + hint(column)));
        Map<TableFormat.Column, Integer> found = new LinkedHashMap<>();
        for (TableFormat.Column column : chosen.keySet()) if (first(column) >= 0) found.put(column, first(column));
        return found;
    }

    Settings record() {
        return record(format.columns());
    }

    private Map<TableFormat.Column, Integer> all() {
        Map<TableFormat.Column, Integer> all = new LinkedHashMap<>();
        for (int c = 0; c < width; c++) {
            String name = names.isEmpty() ? "column_" + (c + 1) : names.get(c);
            if (!name.isEmpty()
                    && all.put(new TableFormat.Column(name, TableFormat.Type.ANY_NUMBER, true, ""), c) != null)
                throw new BadInput(place, "two columns are named '" + name + "'");
        }
        return all;
    }

    private List<Integer> unused() {
        return IntStream.range(0, names.size())
                .filter(c -> !isUsed(c) && !names.get(c).isEmpty())
                .boxed()
                .toList();
    }

    private List<Integer> byHeading(TableFormat.Column column) {
        List<Integer> fitting =
                unused().stream().filter(c -> fits(column, names.get(c))).toList();
        List<Integer> exact = fitting.stream()
                .filter(c -> simplified(names.get(c)).equals(simplified(column.name())))
                .toList();
        List<Integer> candidates = exact.isEmpty() ? fitting : exact;
        if (candidates.size() > 1)
            throw new BadInput(
                    place,
                    "'" + column.name() + "' could be "
                            + candidates.stream().map(names::get).collect(Collectors.joining("' or '", "'", "'"))
                            + hint(column));
        return candidates;
    }

    private void byPosition() {
        List<TableFormat.Column> columns = format.columns();
        if (width > columns.size() && !columns.stream().allMatch(TableFormat.Column::required))
            throw new BadInput(
                    place,
                    "the file has " + width + " columns and no header to tell them apart" + hint(columns.get(0)));
        for (int c = 0; c < Math.min(columns.size(), width); c++) chosen.put(columns.get(c), List.of(c));
        note("no header, so the columns are read as "
                + chosen.keySet().stream().map(TableFormat.Column::name).collect(Collectors.joining(", ")));
    }
}
