package org.drexplorer.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.TableFormat;

/** Decides which column of a file is which, or says why that cannot be told. */
final class ColumnChoice {
    private final String place;
    private final TableLayout layout;
    private final TableFormat format;
    private final Map<TableFormat.Column, Integer> chosen = new LinkedHashMap<>();
    private final List<String> warnings;

    private ColumnChoice(String file, TableLayout layout, TableFormat format, List<String> warnings) {
        place = file + ", line " + layout.headerLine();
        this.layout = layout;
        this.format = format;
        this.warnings = warnings;
    }

    /**
     * The index of each column that the file has.
     *
     * @param wishes by column name: a heading, a number from 1, or "none"
     */
    static Map<TableFormat.Column, Integer> of(
            String file, TableLayout layout, TableFormat format, Settings wishes, List<String> warnings) {
        ColumnChoice choice = new ColumnChoice(file, layout, format, warnings);
        if (format.columns().isEmpty()) choice.takeAll();
        else choice.choose(wishes);
        return choice.chosen;
    }

    /** What names a column, or none for −1: its heading where no other has the same, and otherwise its number. */
    static String wishFor(TableLayout layout, int index) {
        if (index < 0) return "none";
        String heading = layout.headings().isEmpty() ? "" : layout.headings().get(index);
        boolean unique = !heading.isEmpty()
                && !heading.equals("none")
                && layout.headings().stream().filter(heading::equalsIgnoreCase).count() == 1;
        return unique ? heading : Integer.toString(index + 1);
    }

    /** The columns of a format that a header names. */
    static List<TableFormat.Column> named(TableFormat format, List<String> headings) {
        return format.columns().stream()
                .filter(column -> headings.stream().anyMatch(heading -> fits(column, heading)))
                .toList();
    }

    static boolean fits(TableFormat.Column column, String heading) {
        String key = simplified(heading);
        return key.equals(simplified(column.name())) || (!key.isEmpty() && key.matches(column.aliases()));
    }

    /** Lower case letters and digits, without a unit in brackets. */
    static String simplified(String heading) {
        return heading.replaceAll("(?<=\\S)\\s*[(\\[].*", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]", "");
    }

    private void takeAll() {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < layout.width(); i++) {
            String name = layout.headings().isEmpty()
                    ? "column_" + (i + 1)
                    : layout.headings().get(i);
            if (name.isEmpty()) continue;
            if (!seen.add(name)) throw new BadInput(place, "two columns are named '" + name + "'");
            chosen.put(new TableFormat.Column(name, TableFormat.Type.ANY_NUMBER, true, ""), i);
        }
    }

    private void choose(Settings wishes) {
        List<String> names =
                format.columns().stream().map(TableFormat.Column::name).toList();
        for (String key : wishes.keys()) {
            if (!names.contains(key))
                throw new BadInput("target.columns." + key, "unknown key" + Spelling.suggest(key, names));
        }
        List<TableFormat.Column> open = new ArrayList<>();
        for (TableFormat.Column column : format.columns()) {
            wishes.value(column.name()).ifPresentOrElse(wish -> grant(column, wish.toString()), () -> open.add(column));
        }
        if (!layout.headings().isEmpty()) open.forEach(this::byHeading);
        else if (wishes.keys().isEmpty()) byPosition();
        if (format.choosable()) takeLastOneLeft();
        for (TableFormat.Column column : format.columns()) {
            if (column.required() && !chosen.containsKey(column)) {
                String has = layout.headings().isEmpty()
                        ? "the file has no header and " + Numbers.count(layout.width(), "column")
                        : "the header has " + String.join(", ", layout.headings());
                throw new BadInput(place, "the column '" + column.name() + "' is missing; " + has + hint(column));
            }
        }
        // An optional column under an unusual heading would otherwise be lost without a word.
        List<String> unused = IntStream.range(0, layout.headings().size())
                .filter(i -> !chosen.containsValue(i))
                .mapToObj(layout.headings()::get)
                .filter(name -> !name.isEmpty())
                .toList();
        open.stream()
                .filter(column -> !chosen.containsKey(column) && !unused.isEmpty())
                .findFirst()
                .ifPresent(column -> warnings.add(place + ": not used: " + String.join(", ", unused)
                        + "; no column was taken as '" + column.name() + "'" + hint(column)));
    }

    private void grant(TableFormat.Column column, String wish) {
        if (wish.equals("none") && !column.required()) return;
        int index = IntStream.range(0, layout.headings().size())
                .filter(i -> layout.headings().get(i).equalsIgnoreCase(wish))
                .findFirst()
                .orElse(wish.matches("\\d{1,6}") ? Integer.parseInt(wish) - 1 : -1);
        if (index < 0 || index >= layout.width()) {
            throw new BadInput(
                    place,
                    "there is no column '" + wish + "' to take as '" + column.name() + "'"
                            + Spelling.suggest(wish, layout.headings()));
        }
        if (chosen.containsValue(index)) throw new BadInput(place, "column '" + wish + "' is chosen twice");
        chosen.put(column, index);
    }

    private void byHeading(TableFormat.Column column) {
        List<String> headings = layout.headings();
        List<Integer> fitting = IntStream.range(0, headings.size())
                .filter(i -> !chosen.containsValue(i) && fits(column, headings.get(i)))
                .boxed()
                .toList();
        List<Integer> exact = fitting.stream()
                .filter(i -> simplified(headings.get(i)).equals(simplified(column.name())))
                .toList();
        List<Integer> candidates = exact.isEmpty() ? fitting : exact;
        if (candidates.size() > 1) {
            throw new BadInput(
                    place,
                    "'" + column.name() + "' could be "
                            + candidates.stream().map(headings::get).collect(Collectors.joining("' or '", "'", "'"))
                            + hint(column));
        }
        if (candidates.size() == 1) chosen.put(column, candidates.get(0));
    }

    /** If one needed column is still missing and one of the file's is still free, there is nothing to choose. */
    private void takeLastOneLeft() {
        List<TableFormat.Column> missing = format.columns().stream()
                .filter(column -> column.required() && !chosen.containsKey(column))
                .toList();
        int[] free = IntStream.range(0, layout.headings().size())
                .filter(i ->
                        !chosen.containsValue(i) && !layout.headings().get(i).isEmpty())
                .toArray();
        if (missing.size() != 1 || free.length != 1) return;
        chosen.put(missing.get(0), free[0]);
        warnings.add(place + ": '" + layout.headings().get(free[0]) + "' is taken as the "
                + missing.get(0).name());
    }

    private void byPosition() {
        List<TableFormat.Column> columns = format.columns();
        if (layout.width() > columns.size() && !columns.stream().allMatch(TableFormat.Column::required)) {
            throw new BadInput(
                    place,
                    "the file has " + layout.width() + " columns and no header to tell them apart"
                            + hint(columns.get(0)));
        }
        for (int i = 0; i < Math.min(columns.size(), layout.width()); i++) chosen.put(columns.get(i), i);
        warnings.add(place + ": no header, so the columns are read as "
                + chosen.keySet().stream().map(TableFormat.Column::name).collect(Collectors.joining(", ")));
    }

    private String hint(TableFormat.Column column) {
        return format.choosable()
                ? ". Choose it with target.columns." + column.name() + " (a heading or a number)"
                : "";
    }
}
