package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SignalPanel;

/** A series as it was observed, and folded at a frequency with the best curve. */
final class Folding {
    private static final int MOST_DRAWN = 20_000;

    private Folding() {}

    /** The two panels. The period is shown to about a tenth of {@code spread}, which is a frequency. Rows that were left out are not folded. */
    static List<SignalPanel> panels(Fitter fitter, double[] errors, double frequency, double spread) {
        Series series = fitter.series();
        Fit fit = fitter.at(frequency);
        double[] curve = Arrays.stream(series.times())
                .map(time -> fit.curve(time * frequency))
                .toArray();
        // The residuals have lost all that the offsets and the trend can explain, their part of the curve too.
        double[] projected = series.lessNuisance(curve);
        IntToDoubleFunction level = n -> series.residuals()[n] + curve[n] - projected[n];
        Quantity value = new Quantity(
                series.hasTrend() ? "value − offset − trend" : "value − offset",
                "",
                "Each value minus the fitted offset of its band and instrument, in the file's unit");
        double[] phases = new Range(0, 1).grid(100 * fitter.harmonics() + 1);
        return List.of(
                panel(
                        "Data",
                        new Quantity("time from the start", "", "Time since the first observation, in the file's unit"),
                        value,
                        series,
                        errors,
                        n -> true,
                        n -> series.times()[n],
                        level,
                        new SignalPanel.Series(new double[0], new double[0])),
                panel(
                        "Folded at a period of " + Numbers.pretty(1 / frequency, Numbers.digitsFor(frequency, spread)),
                        new Quantity("phase", "cycles", "Where in its cycle each observation falls"),
                        value,
                        series,
                        errors,
                        n -> series.weights()[n] > 0,
                        n -> series.times()[n] * frequency % 1,
                        level,
                        new SignalPanel.Series(
                                phases, Arrays.stream(phases).map(fit::curve).toArray())));
    }

    private static SignalPanel panel(
            String title,
            Quantity x,
            Quantity y,
            Series series,
            double[] errors,
            IntPredicate shown,
            IntToDoubleFunction across,
            IntToDoubleFunction up,
            SignalPanel.Series signal) {
        List<Integer> drawn = IntStream.iterate(0, n -> n < series.size(), n -> n + 1 + series.size() / MOST_DRAWN)
                .filter(shown)
                .boxed()
                .toList();
        Function<List<Integer>, SignalPanel.Series> points = rows -> new SignalPanel.Series(
                rows.stream().mapToDouble(across::applyAsDouble).toArray(),
                rows.stream().mapToDouble(up::applyAsDouble).toArray());
        // Both panels have the same groups in the same order, which decides their colours.
        boolean anyLeftOut = Arrays.stream(series.weights()).anyMatch(weight -> weight == 0);
        Map<String, List<Integer>> named = new LinkedHashMap<>(drawn.stream()
                .filter(n -> series.weights()[n] > 0)
                .collect(Collectors.groupingBy(n -> colour(series, n, anyLeftOut), TreeMap::new, Collectors.toList())));
        if (anyLeftOut)
            named.put(
                    "left out",
                    drawn.stream().filter(n -> series.weights()[n] == 0).toList());
        List<SignalPanel.Group> groups = named.entrySet().stream()
                .map(group -> new SignalPanel.Group(
                        group.getKey(),
                        points.apply(group.getValue()),
                        group.getValue().stream()
                                .filter(n -> errors.length > 0)
                                .mapToDouble(n -> errors[n])
                                .toArray()))
                .toList();
        return new SignalPanel(title, x, y, points.apply(drawn), true, signal, groups);
    }

    private static String colour(Series series, int row, boolean needsName) {
        String name = series.colours().get(series.instrument()[row]);
        return name.isEmpty() && needsName ? "fitted" : name;
    }
}
