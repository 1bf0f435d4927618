package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/**
 * Observations in order of time, ready for fitting.
 *
 * @param times counted from the first one
 * @param residuals the values less their instrument's weighted mean
 * @param weights inverse variances, scaled to sum to 1; 0 for a row that is left out
 * @param instrument for each row, the offset that it shares: one for each band of each instrument
 * @param trend the time, made orthogonal to the offsets and of unit weighted norm; empty if no trend is fitted
 * @param precision the sum of the inverse variances, or NaN without errors
 * @param colours for each offset, the band, or else the instrument, by which plots colour it
 * @param independent how many independent rows they are worth
 */
record Series(
        double[] times,
        double[] residuals,
        double[] weights,
        int[] instrument,
        double[] instrumentWeights,
        double variance,
        double[] trend,
        double precision,
        List<String> colours,
        int independent) {
    private static final int MOST_INSTRUMENTS = 100;

    static final TableFormat FORMAT = new TableFormat(
            "a series",
            List.of(
                    new TableFormat.Column(
                            "time",
                            TableFormat.Type.TIME,
                            true,
                            "t|x|times|date|datetime|timestamp|epoch|days?|obstime|dateobs|(time)?[bhmr]{0,2}t?jd(tdb|utc)?\\d*|juliandate"),
                    new TableFormat.Column(
                            "value",
                            TableFormat.Type.FINITE,
                            true,
                            "y|values|val|signal|mag|magnitude|flux|(pdc)?sapflux|brightness|counts?|rate|rv|vrad|vel|mnvel|velocity|radialvelocity|measurement"),
                    new TableFormat.Column(
                            "error",
                            TableFormat.Type.FINITE,
                            false,
                            "e|dy|sd|std|errors|uncertainty|(.*(err|error|sigma|unc))|(err|error|sig|sigma|e|d)(y|mag|flux|rv|vel|value)|svrad"),
                    new TableFormat.Column(
                            "instrument",
                            TableFormat.Type.TEXT,
                            false,
                            "inst|instr|ins|tel|telescope|observatory|spectrograph|label")),
            true,
            1_000_000);

    static Series of(Table table) {
        double[] times = table.column("time");
        double[] values = table.column("value");
        double[] errors = table.numbers().get("error");
        for (int row = 0; row < table.rows(); row++) {
            if (errors != null && !(errors[row] > 0))
                throw table.error(row, "error", "must be above 0, not " + Numbers.plain(errors[row], 6));
            if (errors != null && !SettingsReader.POSITIVE.contains(errors[row]))
                throw table.error(row, "error", "must be from 1e-100 to 1e100");
            if (!SettingsReader.ANY.contains(values[row]) || Math.abs(times[row]) > 1e20)
                throw table.error(row, Math.abs(times[row]) > 1e20 ? "time" : "value", "is too large");
        }
        int[] order = order(table);
        Map<String, Integer> indices = new HashMap<>();
        List<String> colours = new ArrayList<>();
        int[] instrument = Arrays.stream(order)
                .map(row -> indices.computeIfAbsent(offsetOf(table, row), label -> {
                    colours.add(label(table, table.texts().containsKey("band") ? "band" : "instrument", row));
                    return indices.size();
                }))
                .toArray();
        if (indices.size() > MOST_INSTRUMENTS) {
            throw new BadInput(
                    table.source(),
                    "the instruments and bands have " + indices.size() + " labels, and the limit is " + MOST_INSTRUMENTS
                            + ". If a column holds something else, set target.columns.instrument or target.columns.band to none");
        }
        Series series = of(
                table.source(),
                Arrays.stream(order).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(order).mapToDouble(row -> values[row]).toArray(),
                Arrays.stream(order)
                        .mapToDouble(row -> errors == null ? 1 : errors[row])
                        .toArray(),
                instrument);
        return new Series(
                series.times,
                series.residuals,
                series.weights,
                instrument,
                series.instrumentWeights,
                series.variance,
                series.trend,
                errors == null ? Double.NaN : series.precision,
                List.copyOf(colours),
                series.independent);
    }

    /** The table's rows in the order of the series. */
    static int[] order(Table table) {
        double[] times = table.column("time");
        double[] values = table.column("value");
        return IntStream.range(0, table.rows())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(row -> times[row]).thenComparingDouble(row -> values[row]))
                .mapToInt(row -> row)
                .toArray();
    }

    /** Letter case tells bands apart, as r from R, but not instruments. */
    private static String offsetOf(Table table, int row) {
        return label(table, "instrument", row).toLowerCase(Locale.ROOT) + "\t" + label(table, "band", row);
    }

    static String label(Table table, String column, int row) {
        List<String> labels = table.texts().get(column);
        return labels == null ? "" : labels.get(row);
    }

    /** The labels that have a single row, which are more often mistyped than real. */
    static List<String> loneLabels(Table table, String column) {
        Map<String, Integer> rows =
                new TreeMap<>(column.equals("band") ? Comparator.naturalOrder() : String.CASE_INSENSITIVE_ORDER);
        table.texts().getOrDefault(column, List.of()).forEach(label -> rows.merge(label, 1, Integer::sum));
        rows.values().removeIf(count -> count > 1);
        return List.copyOf(rows.keySet());
    }

    static Series of(String source, double[] times, double[] values, double[] errors, int[] instrument) {
        int instruments = Arrays.stream(instrument).max().orElse(0) + 1;
        if (times.length < instruments + 4)
            throw new BadInput(
                    source,
                    "has " + Numbers.count(times.length, "usable row") + "; a sinusoid with "
                            + Numbers.count(instruments, "offset") + " needs at least " + (instruments + 4));
        if (!(times[times.length - 1] - times[0] > 1e-20)) throw new BadInput(source, "all the times are the same");
        Series series = weighted(
                Arrays.stream(times).map(time -> time - times[0]).toArray(), values, errors, instrument, instruments);
        if (!(Math.sqrt(series.variance) > 1e-14 * Math.abs(values[0])))
            throw new BadInput(source, "the values do not vary, so there is no signal to find");
        return series;
    }

    private static Series weighted(
            double[] times, double[] values, double[] errors, int[] instrument, int instruments) {
        double total = Arrays.stream(errors).map(error -> 1 / (error * error)).sum();
        double[] weights =
                Arrays.stream(errors).map(error -> 1 / (error * error) / total).toArray();
        double[] instrumentWeights = new double[instruments];
        double[] sums = new double[instruments];
        for (int n = 0; n < times.length; n++) {
            instrumentWeights[instrument[n]] += weights[n];
            sums[instrument[n]] += weights[n] * values[n];
        }
        double[] residuals = IntStream.range(0, times.length)
                .mapToDouble(n -> values[n] - sums[instrument[n]] / instrumentWeights[instrument[n]])
                .toArray();
        double variance = IntStream.range(0, times.length)
                .mapToDouble(n -> weights[n] * residuals[n] * residuals[n])
                .sum();
        return new Series(
                times,
                residuals,
                weights,
                instrument,
                instrumentWeights,
                variance,
                new double[0],
                total,
                Collections.nCopies(instruments, ""),
                times.length);
    }

    /** The same observations, which must have no trend, with other errors. An infinite one leaves its row out. */
    Series withErrors(double[] errors, int worth) {
        Series other = weighted(times, residuals, errors, instrument, instruments());
        return new Series(
                times,
                other.residuals,
                other.weights,
                instrument,
                other.instrumentWeights,
                other.variance,
                other.trend,
                hasErrors() ? other.precision : Double.NaN,
                colours,
                worth);
    }

    /** A fit needs some freedom, however few nights a series has. */
    Series withFreedomOfAtLeast(int least) {
        return freedom() >= least
                ? this
                : new Series(
                        times,
                        residuals,
                        weights,
                        instrument,
                        instrumentWeights,
                        variance,
                        trend,
                        precision,
                        colours,
                        independent + least - freedom());
    }

    boolean hasErrors() {
        return !Double.isNaN(precision);
    }

    /** A row's error, or 1 in a series that has none. */
    double error(int row) {
        return hasErrors() ? 1 / Math.sqrt(weights[row] * precision) : 1;
    }

    /** The same observations with a straight line fitted and taken off. Empty if nothing would be left, or no line fits. */
    Optional<Series> withTrend() {
        double[] line = lessMeans(times);
        double norm = Math.sqrt(product(line, line));
        if (!(norm > 1e-12 * span())) return Optional.empty();
        Arrays.setAll(line, n -> line[n] / norm);
        double slope = product(line, residuals);
        double[] left = IntStream.range(0, size())
                .mapToDouble(n -> residuals[n] - slope * line[n])
                .toArray();
        double rest = product(left, left);
        return rest > 1e-24 * variance
                ? Optional.of(new Series(
                        times,
                        left,
                        weights,
                        instrument,
                        instrumentWeights,
                        rest,
                        line,
                        precision,
                        colours,
                        independent))
                : Optional.empty();
    }

    /** What is left of a column once the offsets and any trend are fitted to it. */
    double[] lessNuisance(double[] column) {
        double[] left = lessMeans(column);
        if (!hasTrend()) return left;
        double slope = product(trend, left);
        Arrays.setAll(left, n -> left[n] - slope * trend[n]);
        return left;
    }

    private double[] lessMeans(double[] column) {
        double[] sums = new double[instruments()];
        for (int n = 0; n < size(); n++) sums[instrument[n]] += weights[n] * column[n];
        return IntStream.range(0, size())
                .mapToDouble(n -> column[n] - sums[instrument[n]] / instrumentWeights[instrument[n]])
                .toArray();
    }

    double product(double[] a, double[] b) {
        return IntStream.range(0, size())
                .mapToDouble(n -> weights[n] * a[n] * b[n])
                .sum();
    }

    boolean hasTrend() {
        return trend.length > 0;
    }

    /** The independent rows, less the offsets and the trend. */
    int freedom() {
        return independent - instruments() - (hasTrend() ? 1 : 0);
    }

    int size() {
        return times.length;
    }

    int instruments() {
        return instrumentWeights.length;
    }

    double span() {
        return times[size() - 1];
    }
}
