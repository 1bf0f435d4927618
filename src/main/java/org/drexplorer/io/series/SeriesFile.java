package org.drexplorer.io.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.LeftOut;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/** Reads a time series as observers and archives write it, and says what it chose and what it left out. */
public final class SeriesFile {
    /** 29.999, 99.99, −99, 9999 and their like. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("[-−]?(9{2,}([.,][09]*)?|[2-9]?9[.,]9{2,}0*|1[.0]*[eE]\\+?[2-9]\\d)");

    static final String PLACEHOLDERS = "with a placeholder such as 99.999";
    private static final double FAINTEST_MAGNITUDE = 29;
    /** A row without an error is taken to be as poor as this percentile of the rest. */
    private static final double ASSUMED_PERCENTILE = 90;

    private static final double MAGNITUDES_PER_E_FOLD = 2.5 / Math.log(10);

    private final TextFile file;
    private final List<String> notes = new ArrayList<>();
    private final LeftOut leftOut;
    private final CellReader reader = new CellReader();
    private final SeriesColumns columns;
    private final SeriesCells cells;
    private final boolean magnitudes;
    private final boolean revised;
    private final SeriesObjects objects;

    private SeriesFile(TextFile file, TableFormat format, Settings requests, long revision) {
        this.file = file;
        SeriesRows rows = new SeriesRows(file, format, revision);
        revised = rows.revised();
        columns = new SeriesColumns(file.name(), rows, notes);
        columns.choose(requests);
        leftOut = new LeftOut(columns.bands() > 1 ? "measurement" : "row");
        cells = new SeriesCells(file.name(), rows, format, columns, leftOut, notes);
        magnitudes = columns.heading(columns.first(SeriesColumns.Role.VALUE)).family() == Heading.Family.MAGNITUDE;
        objects = new SeriesObjects(file.name(), columns, cells, requests);
    }

    /** Whether a kind of table is a time series. */
    public static boolean reads(TableFormat format) {
        return format.columns().stream().anyMatch(column -> column.type() == TableFormat.Type.TIME);
    }

    /**
     * Reads by the rules of a revision, so that a saved run gets the rows that it had. Revision 1, of formats 1 and 2, read a
     * series like any other table: by the headings in its format, with no flags, bands or placeholders.
     */
    public static TableReader.Chosen read(Path path, TableFormat format, Settings requests, long revision) {
        if (revision == 1) return TableReader.readChoosing(path, format, requests);
        SeriesFile series = new SeriesFile(TextFile.read(path, TableReader.MAX_MEGABYTES), format, requests, revision);
        Table table = series.table();
        return new TableReader.Chosen(table, series.columns.record().with(series.objects.record()));
    }

    static boolean isPlaceholder(String cell) {
        return PLACEHOLDER.matcher(cell).matches();
    }

    private Table table() {
        Map<String, double[]> numbers = new LinkedHashMap<>();
        double[] times = times();
        numbers.put("time", times);
        double[] values = numbers(SeriesColumns.Role.VALUE);
        double[] errors = numbers(SeriesColumns.Role.ERROR);
        double[] fluxes = numbers(SeriesColumns.Role.FLUX);
        for (int row = 0; row < fluxes.length; row++)
            errors[row] = fluxes[row] > 0 ? MAGNITUDES_PER_E_FOLD * errors[row] / fluxes[row] : Double.NaN;
        int[] kept = objects.ofOne(measured(values, errors), values, errors, this::note);
        if (revised)
            JulianDates.unify(
                    file.name(),
                    columns.name(columns.first(SeriesColumns.Role.TIME)),
                    times,
                    kept,
                    cells.lines(),
                    this::note);
        numbers.put("value", values);
        if (errors.length > 0 && fillBlanks(errors, kept)) numbers.put("error", errors);
        numbers.replaceAll((name, column) ->
                Arrays.stream(kept).mapToDouble(row -> column[row]).toArray());
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (SeriesColumns.Role role : List.of(SeriesColumns.Role.INSTRUMENT, SeriesColumns.Role.BAND))
            if (!cells.of(role).isEmpty())
                texts.put(
                        role.word(),
                        Arrays.stream(kept).mapToObj(cells.of(role)::get).toList());
        if (revised && !texts.containsKey("instrument")) {
            List<String> groups = ZeroPoints.of(columns, cells, times, kept, this::note);
            if (!groups.isEmpty()) texts.put("instrument", groups);
        }
        leftOut.notes().forEach(this::note);
        return new Table(
                file.name(),
                numbers,
                texts,
                Arrays.stream(kept).map(cells.lines()::get).toArray(),
                List.copyOf(notes),
                file.bytes());
    }

    private double[] times() {
        List<String> written = withoutThousands(SeriesColumns.Role.TIME);
        TimeCells form = new TimeCells(
                file.name(), columns.heading(columns.first(SeriesColumns.Role.TIME)), written, reader, notes);
        double[] times = parsed(SeriesColumns.Role.TIME, written, form::read);
        double[] clock = parsed(SeriesColumns.Role.CLOCK, cells.of(SeriesColumns.Role.CLOCK), TimeCells::dayFraction);
        if (clock.length > 0) note("the time of day, in hours, is added to each date");
        for (int row = 0; row < clock.length; row++) times[row] += clock[row];
        return times;
    }

    /** NaN where a cell is missing. A colon after a number is an observer's mark of doubt. */
    private double[] numbers(SeriesColumns.Role role) {
        return parsed(
                role,
                withoutThousands(role),
                cell -> CellReader.isMissing(cell)
                        ? Double.NaN
                        : reader.read(
                                cell.length() > 1 && cell.endsWith(":") ? cell.substring(0, cell.length() - 1) : cell,
                                TableFormat.Type.FINITE));
    }

    private List<String> withoutThousands(SeriesColumns.Role role) {
        return Thousands.removed(
                cells.of(role),
                mark -> Stream.of(SeriesColumns.Role.TIME, SeriesColumns.Role.VALUE, SeriesColumns.Role.ERROR)
                        .anyMatch(any -> Thousands.provesDecimal(cells.of(any), mark)),
                text -> note(role.word() + " " + text));
    }

    private double[] parsed(SeriesColumns.Role role, List<String> column, ToDoubleFunction<String> parser) {
        double[] numbers = new double[column.size()];
        for (int row = 0; row < numbers.length; row++) {
            if (row % 4096 == 0) Progress.checkCancelled();
            try {
                numbers[row] = parser.applyAsDouble(column.get(row));
            } catch (BadInput e) {
                throw new BadInput(file.name() + ", line " + cells.lines().get(row) + ", " + role.word(), e.reason());
            }
        }
        return numbers;
    }

    /** The rows that are no placeholders. A placeholder for an error alone becomes a blank, except beside a magnitude. */
    private int[] measured(double[] values, double[] errors) {
        IntPredicate falseValue = placeholders(SeriesColumns.Role.VALUE, values);
        IntPredicate falseError = placeholders(SeriesColumns.Role.ERROR, errors);
        IntStream.Builder kept = IntStream.builder();
        for (int row = 0; row < values.length; row++) {
            boolean noError = errors.length > 0 && falseError.test(row);
            if (falseValue.test(row) || (noError && magnitudes && errors[row] > 0)) {
                leftOut.add(PLACEHOLDERS, cells.lines().get(row));
                continue;
            }
            if (noError) errors[row] = Double.NaN;
            kept.add(row);
        }
        return kept.build().toArray();
    }

    /** A row of nines is a placeholder only if it lies far from every other number of its column. */
    private IntPredicate placeholders(SeriesColumns.Role role, double[] numbers) {
        IntPredicate nines = row ->
                Math.abs(numbers[row]) > 9.9 && isPlaceholder(cells.of(role).get(row));
        DoubleSummaryStatistics rest = IntStream.range(0, numbers.length)
                .filter(row -> !Double.isNaN(numbers[row]) && !nines.test(row))
                .mapToDouble(row -> numbers[row])
                .summaryStatistics();
        double margin = role == SeriesColumns.Role.ERROR ? rest.getMax() : rest.getMax() - rest.getMin();
        return row -> nines.test(row)
                && ((magnitudes && Math.abs(numbers[row]) > FAINTEST_MAGNITUDE)
                        || (rest.getCount() > 0
                                && (numbers[row] > rest.getMax() + margin || numbers[row] < rest.getMin() - margin)));
    }

    /** Gives an error to the rows that have none, and tells whether enough have one for the errors to be used. */
    private boolean fillBlanks(double[] errors, int[] kept) {
        // Photometric archives write 0 for an error that was not given.
        boolean zeroIsBlank = revised || magnitudes || Arrays.stream(kept).noneMatch(row -> errors[row] > 0);
        IntPredicate blank = row -> Double.isNaN(errors[row]) || (zeroIsBlank && errors[row] == 0);
        double[] given = Arrays.stream(kept)
                .filter(blank.negate())
                .mapToDouble(row -> errors[row])
                .toArray();
        if (given.length == kept.length) return true;
        String blanks = "no error is given for " + Numbers.count(kept.length - given.length) + " of "
                + Numbers.count(kept.length, "row");
        if (2 * given.length < kept.length) {
            note(blanks + ", so all rows are kept with equal weights");
            return false;
        }
        double assumed = StatUtils.percentile(given, ASSUMED_PERCENTILE);
        List<Integer> lines =
                Arrays.stream(kept).filter(blank).mapToObj(cells.lines()::get).toList();
        boolean zeros = Arrays.stream(kept).anyMatch(row -> blank.test(row) && errors[row] == 0);
        note(blanks + " (" + LeftOut.named(lines) + (zeros ? "; an error of 0 counts as none" : "")
                + "); they are kept, and given an error of " + Numbers.plain(assumed, 3)
                + ", the 90th percentile of the others");
        Arrays.stream(kept).filter(blank).forEach(row -> errors[row] = assumed);
        return true;
    }

    private void note(String text) {
        notes.add(file.name() + ": " + text);
    }
}
