package org.drexplorer.io.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.series.SeriesColumns.Role;
import org.drexplorer.io.table.ColumnChoice;
import org.drexplorer.targets.Settings;

/** Keeps the rows of one object, where a file holds several. */
final class SeriesObjects {
    /** The key, under target.columns, that names the object. */
    static final String NAME = "object_name";

    /** 1.5 arcseconds, in degrees. ZTF gives one star a new number in each band and each field. */
    private static final double SAME_PLACE = 1.5 / 3600;
    /** Nine in ten normal deviates are smaller than this in size. */
    private static final double NINETIETH = 1.645;

    private static final double STEADY = 1.3;
    private static final int FEWEST_ROWS = 10;
    private static final int MOST_NAMED = 5;

    /** The rows of an object under all its names. Its position, in degrees, is NaN if unknown. */
    private record Source(List<String> names, List<Integer> rows, double ra, double dec) {}

    private final String file;
    private final SeriesColumns columns;
    private final SeriesCells cells;
    private String name;

    SeriesObjects(String file, SeriesColumns columns, SeriesCells cells, Settings requests) {
        this.file = file;
        this.columns = columns;
        this.cells = cells;
        name = requests.value(NAME).map(Object::toString).orElse("");
        if (!name.isEmpty() && columns.first(Role.OBJECT) < 0)
            throw new BadInput(file, "no column names the objects" + ColumnChoice.howToChoose(Role.OBJECT.word()));
    }

    /** The request that takes the same object again. */
    Settings record() {
        return name.isEmpty() ? Settings.EMPTY : Settings.of(NAME, name);
    }

    /** Of these rows, those of the object that was named, or else of the one that varies most. */
    int[] ofOne(int[] rows, double[] values, double[] errors, Consumer<String> note) {
        if (columns.first(Role.OBJECT) < 0 || rows.length == 0) return rows;
        List<Source> sources = sources(rows);
        boolean unnamedRest = sources.size() == 2
                && sources.stream().anyMatch(source -> source.names.equals(List.of(SeriesCells.UNLABELLED)));
        if (unnamedRest && name.isEmpty()) return rows;
        Source taken = name.isEmpty() ? mostVariable(sources, values, errors) : named(sources);
        String column = "'" + columns.name(columns.first(Role.OBJECT)) + "'";
        if (taken.names.size() > 1)
            note.accept(String.join(", ", taken.names) + " in " + column + " are taken as one object, since they "
                    + (Double.isNaN(taken.ra)
                            ? "have no band in common, and ZTF gives a star a new number in each band"
                            : "lie within 1.5 arcseconds"));
        if (sources.size() == 1) return rows;
        String why = !name.isEmpty()
                ? ""
                : Double.isNaN(scatter(taken, values, errors)) ? ", as it has the most rows" : ", as it varies most";
        name = taken.names.get(0);
        note.accept(column + " names " + sources.size() + " objects. Only " + describe(taken, values, errors)
                + " is analysed" + why + ". Left out: "
                + sources.stream()
                        .filter(source -> !source.equals(taken))
                        .limit(MOST_NAMED)
                        .map(source -> describe(source, values, errors))
                        .collect(Collectors.joining(", "))
                + (sources.size() > MOST_NAMED + 1 ? ", …" : "") + ". Choose another with target.columns." + NAME
                + ", or fit all as one with target.columns.object = none");
        return taken.rows.stream().mapToInt(row -> row).sorted().toArray();
    }

    private List<Source> sources(int[] rows) {
        List<String> labels = cells.of(Role.OBJECT);
        Map<String, List<Integer>> byName = Arrays.stream(rows)
                .boxed()
                .collect(Collectors.groupingBy(row -> plain(labels.get(row)), LinkedHashMap::new, Collectors.toList()));
        List<Source> sources = new ArrayList<>();
        for (List<Integer> own : byName.values()) {
            Progress.checkCancelled();
            Source next = new Source(
                    new ArrayList<>(List.of(labels.get(own.get(0)))), own, median(Role.RA, own), median(Role.DEC, own));
            Optional<Source> same =
                    sources.stream().filter(known -> areOne(known, next)).findFirst();
            if (same.isEmpty()) sources.add(next);
            else {
                same.get().names.addAll(next.names);
                same.get().rows.addAll(own);
            }
        }
        return sources;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
    }

    /** Only a survey's numbers are merged: the two stars of a close pair have names, and can be listed at one position. */
    private boolean areOne(Source a, Source b) {
        if (!columns.heading(columns.first(Role.OBJECT)).key().matches("oid|obj(ect)?id")) return false;
        if (Double.isNaN(a.ra + a.dec + b.ra + b.dec))
            return a.names.get(0).matches("\\d{15,16}")
                    && Collections.disjoint(byOffset(a).keySet(), byOffset(b).keySet());
        double across = Math.IEEEremainder(a.ra - b.ra, 360) * Math.cos(Math.toRadians(a.dec));
        return Math.hypot(across, a.dec - b.dec) < SAME_PLACE;
    }

    private double median(Role role, List<Integer> rows) {
        if (cells.of(role).isEmpty()) return Double.NaN;
        return StatUtils.percentile(
                rows.stream()
                        .map(cells.of(role)::get)
                        .filter(SeriesColumns::isNumber)
                        .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
                        .toArray(),
                50);
    }

    private Source named(List<Source> sources) {
        return sources.stream()
                .filter(source ->
                        source.names.stream().anyMatch(own -> plain(own).equals(plain(name))))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        file,
                        "no usable row belongs to the object '" + name + "'; the file has "
                                + sources.stream()
                                        .limit(MOST_NAMED)
                                        .map(source -> source.names.get(0))
                                        .collect(Collectors.joining(", "))
                                + (sources.size() > MOST_NAMED ? ", …" : "")));
    }

    /** An object with few rows is passed over, since a stray detection scatters more than any star. */
    private Source mostVariable(List<Source> sources, double[] values, double[] errors) {
        Source longest = Collections.max(sources, Comparator.comparingInt(source -> source.rows.size()));
        return sources.stream()
                .filter(source -> source.rows.size() >= Math.max(FEWEST_ROWS, longest.rows.size() / 10))
                .map(source -> Map.entry(source, scatter(source, values, errors)))
                .filter(entry -> !entry.getValue().isNaN())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(longest);
    }

    /** The scatter about each band's median in units of the errors, which a few outliers do not move. NaN without errors. */
    private double scatter(Source source, double[] values, double[] errors) {
        if (errors.length == 0) return Double.NaN;
        double[] sizes = byOffset(source).values().stream()
                .flatMapToDouble(band -> {
                    double median = StatUtils.percentile(
                            band.stream().mapToDouble(row -> values[row]).toArray(), 50);
                    return band.stream()
                            .filter(row -> errors[row] > 0)
                            .mapToDouble(row -> Math.abs(values[row] - median) / errors[row]);
                })
                .toArray();
        return StatUtils.percentile(sizes, 90) / NINETIETH;
    }

    private Map<String, List<Integer>> byOffset(Source source) {
        return source.rows.stream()
                .collect(Collectors.groupingBy(row -> label(Role.INSTRUMENT, row) + "\t" + label(Role.BAND, row)));
    }

    private String label(Role role, int row) {
        return cells.of(role).isEmpty() ? "" : cells.of(role).get(row);
    }

    private String describe(Source source, double[] values, double[] errors) {
        double scatter = source.rows.size() < FEWEST_ROWS ? Double.NaN : scatter(source, values, errors);
        String varies = scatter < STEADY
                ? ", steady within its errors"
                : ", with a scatter of " + Numbers.plain(scatter, 2) + " times its errors";
        return source.names.get(0) + " (" + Numbers.count(source.rows.size(), "row")
                + (Double.isNaN(scatter) ? "" : varies) + ")";
    }
}
