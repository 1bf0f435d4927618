package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Finding;
import org.drexplorer.targets.Settings;

/** Says what a periodogram shows: the period, its rivals, and each reason to doubt it. */
final class PeriodFinding {
    private static final double SIGNIFICANT = 0.01;
    private static final int RIVALS = 3;
    private static final double SIDEREAL = 1.0027379;
    /** The scatter about the curve, in errors, from which a fit is called bad. */
    private static final double BAD_SCATTER = 3;

    private PeriodFinding() {}

    /** Works the finding out. {@code used} are the scenario's keys, which name the columns. */
    static Finding of(Fitter fitter, Periodogram periodogram, Settings used) {
        Series series = fitter.series();
        Lobe main = periodogram.main();
        double power = fitter.at(main.frequency()).power();
        double falseAlarm = FalseAlarm.probability(series, fitter.harmonics(), power, periodogram.range());
        boolean significant = falseAlarm < SIGNIFICANT;
        List<Lobe> rivals = periodogram.peaks().stream().skip(1).limit(RIVALS).toList();
        String alarm =
                "false-alarm probability " + (falseAlarm < 1e-12 ? "below 10⁻¹²" : Numbers.pretty(falseAlarm, 2));

        List<String> cautions = new ArrayList<>();
        BetterModels better = new BetterModels(fitter, periodogram);
        if (significant && main.probability() < 0.9) cautions.add("The data do not settle which peak is the true one.");
        bound(main, periodogram.range()).ifPresent(cautions::add);
        if (significant) dailyAlias(fitter, main).ifPresent(cautions::add);
        better.trend().ifPresent(cautions::add);
        better.twiceThePeriod().or(better::harmonics).ifPresent(cautions::add);
        if (significant) better.partOfThePeriod().ifPresent(cautions::add);
        double scatter = Math.sqrt(
                series.precision() * series.variance() * (1 - power) / (series.freedom() - 2 * fitter.harmonics()));
        if (significant && scatter > BAD_SCATTER)
            cautions.add("The curve fits badly, or the errors are too small: the scatter about it is "
                    + Numbers.pretty(scatter, 2) + " times the errors.");

        List<String> details = new ArrayList<>();
        if (!significant)
            details.add(
                    "The highest peak, at a period of " + main.period() + ", is no higher than noise could make it.");
        else if (!rivals.isEmpty())
            details.add("This peak holds " + percent(main.probability()) + " of the probability. Rival periods: "
                    + rivals.stream()
                            .map(rival -> rival.period() + " (" + percent(rival.probability()) + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        details.add("Assumed: " + (fitter.harmonics() == 1 ? "a sinusoid" : fitter.harmonics() + " harmonics")
                + (series.hasTrend() ? ", a trend" : "") + ", " + Numbers.count(series.instruments(), "offset")
                + " and white noise. Periods are in the unit of the times.");
        Map<String, Object> columns = new LinkedHashMap<>();
        used.under("target.columns.").entries().forEach((role, entry) -> {
            if (!entry.value().equals("none")) columns.put(role, entry.value().toString());
        });
        if (!columns.isEmpty())
            details.add("Columns: "
                    + columns.entrySet().stream()
                            .map(column -> column.getKey() + " = " + column.getValue())
                            .collect(Collectors.joining(", "))
                    + "; " + Numbers.count(series.size(), "row") + ".");

        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("period", figures(main));
        figures.put("false_alarm_probability", falseAlarm);
        figures.put("significant", significant);
        figures.put("rivals", rivals.stream().map(PeriodFinding::figures).toList());
        figures.put("columns", columns);
        return new Finding(
                significant
                        ? "Period " + main.period() + " ± " + Numbers.pretty(main.periodSd(), 2) + ", " + alarm
                        : "No significant signal: " + alarm,
                List.copyOf(details),
                List.copyOf(cautions),
                figures);
    }

    private static Map<String, Object> figures(Lobe peak) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("value", 1 / peak.frequency());
        figures.put("sd", peak.periodSd());
        figures.put("probability", peak.probability());
        return figures;
    }

    private static Optional<String> bound(Lobe main, Range range) {
        boolean lower = main.frequency() - range.min() < 2 * main.sd();
        if (!lower && range.max() - main.frequency() > 2 * main.sd()) return Optional.empty();
        return Optional.of("The peak sits on the " + (lower ? "lower" : "upper")
                + " bound of the frequency, so the true period may be "
                + (lower ? "longer than the series can show." : "shorter."));
    }

    private static Optional<String> dailyAlias(Fitter fitter, Lobe main) {
        double cycles = Math.rint(main.frequency());
        boolean near =
                cycles >= 1 && Math.abs(main.frequency() - cycles) < Math.min(0.05, Math.max(2 * fitter.lobe(), 0.01));
        if (!near
                || Math.max(fitter.window(cycles), fitter.window(cycles * SIDEREAL))
                        < Math.max(0.3, 2 / Math.sqrt(fitter.series().size()))) return Optional.empty();
        return Optional.of("The peak is at a daily alias, near " + Numbers.count((long) cycles, "cycle")
                + " a day. Observed once a night, a slow change looks the same.");
    }

    private static String percent(double share) {
        return share < 0.001
                ? "under 0.1%"
                : share > 0.999 ? "over 99.9%" : Numbers.pretty(100 * share, share > 0.99 ? 3 : 2) + "%";
    }
}
