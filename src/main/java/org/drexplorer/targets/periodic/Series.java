package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * @param weights inverse variances, scaled to sum to 1
 */
record Series(
        double[] times,
        double[] residuals,
        double[] weights,
        int[] instrument,
        double[] instrumentWeights,
        double variance) {
    private static final int MOST_INSTRUMENTS = 30;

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
        int[] order = IntStream.range(0, table.rows())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(row -> times[row]).thenComparingDouble(row -> values[row]))
                .mapToInt(row -> row)
                .toArray();
        List<String> labels = table.texts().get("instrument");
        Map<String, Integer> indices = new HashMap<>();
        int[] instrument = Arrays.stream(order)
                .map(row -> labels == null
                        ? 0
                        : indices.computeIfAbsent(labels.get(row).toLowerCase(Locale.ROOT), label -> indices.size()))
                .toArray();
        if (indices.size() > MOST_INSTRUMENTS) {
            throw new BadInput(
                    table.source(),
                    "the instrument column has " + indices.size() + " labels, and the limit is " + MOST_INSTRUMENTS
                            + ". If it holds something else, set target.columns.instrument to none");
        }
        return of(
                table.source(),
                Arrays.stream(order).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(order).mapToDouble(row -> values[row]).toArray(),
                Arrays.stream(order)
                        .mapToDouble(row -> errors == null ? 1 : errors[row])
                        .toArray(),
                instrument);
    }

    /** The instruments that have a single row, which is more often a mistyped label than a real one. */
    static List<String> loneInstruments(Table table) {
        Map<String, Integer> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        table.texts().getOrDefault("instrument", List.of()).forEach(label -> rows.merge(label, 1, Integer::sum));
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
        if (!(Math.sqrt(variance) > 1e-14 * Math.abs(values[0])))
            throw new BadInput(source, "the values do not vary, so there is no signal to find");
        return new Series(
                Arrays.stream(times).map(time -> time - times[0]).toArray(),
                residuals,
                weights,
                instrument,
                instrumentWeights,
                variance);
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
