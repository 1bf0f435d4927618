package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Finding;
import org.drexplorer.targets.Settings;

/** Says what a periodogram shows: the period, its rivals, and each reason to doubt it. */
final class PeriodFinding {
    static final double SIGNIFICANT = 0.01;
    private static final int RIVALS = 3;
    private static final double SIDEREAL = 1.0027379;
    /** The scatter about the curve, in errors, from which a fit is called bad. */
    private static final double BAD_SCATTER = 3;

    /** With fewer rows than this, harmonics can hardly be shown to fit better, even where they do. */
    private static final int FEW_ROWS = 20;

    private PeriodFinding() {}

    /** Works the finding out. {@code used} are the scenario's keys, which name the columns. */
    static Finding of(NoiseSearch search, NoiseSearch.Result found, NoiseReport noise, Settings used) {
        Fitter fitter = found.fitter();
        Periodogram periodogram = found.periodogram();
        Range range = periodogram.range();
        Series series = fitter.series();
        Lobe main = periodogram.main();
        double power = fitter.at(main.frequency()).power();
        NoiseSearch.Alarm chances = search.falseAlarm(found);
        double falseAlarm = chances.chance();
        boolean standsOut = chances.standsOut();
        List<Lobe> rivals = periodogram.peaks().stream().skip(1).limit(RIVALS).toList();
        String alarm =
                "false-alarm probability " + (falseAlarm < 1e-12 ? "below 10⁻¹²" : Numbers.pretty(falseAlarm, 2));

        double[] errors = found.noise().errors(search.observed());
        Optional<BoxSearch.Dips> plain = new BoxSearch(series, errors).find(range, standsOut ? power : 0, standsOut);
        Optional<BoxSearch.Dips> any = plain.isPresent() || !standsOut
                ? plain
                : BoxSearch.besideSlowCurve(series, errors, range, main.frequency());
        // The dips are the answer, unless they lie on a curve that itself repeats.
        Optional<BoxSearch.Dips> dips = any.filter(each -> plain.isPresent() || main.frequency() * series.span() < 2);
        String value = used.value("target.columns.value").map(Object::toString).orElse("");
        List<String> cautions = new ArrayList<>();
        if (dips.isPresent())
            cautions.add(
                    "The chain fits a smooth curve, which cannot describe such brief events, so it does not measure their period.");
        else {
            any.ifPresent(each -> cautions.add(
                    "There is a second signal on top of this curve. " + headline(each, series.span(), value) + "."));
            cautions.addAll(cautions(search, found, chances));
        }

        List<String> details = new ArrayList<>();
        any.ifPresent(each -> details.add("The box search saw " + Numbers.count(each.events(), "event")
                + ", each lasting about " + Numbers.pretty(each.duration(), 2) + " and changing the value by "
                + Numbers.pretty(each.change(), 2) + "."));
        if (!standsOut)
            details.add("The " + (dips.isPresent() ? "smooth curve's " : "") + "highest peak, at a period of "
                    + main.period()
                    + ", is no higher than noise alone could make it. The search stopped at a period of "
                    + Numbers.pretty(1 / range.max(), 3) + ".");
        else if (dips.isPresent())
            details.add("The smooth curve's highest peak, at a period of " + main.period()
                    + (plain.isPresent()
                            ? ", explains less than half as much of the variance."
                            : ", only follows a slow drift, which was removed for the box search."));
        else if (!rivals.isEmpty())
            details.add("This peak holds " + percent(main.probability()) + " of the probability. Rival periods: "
                    + rivals.stream()
                            .map(rival -> rival.period() + " (" + percent(rival.probability()) + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        if (standsOut
                && !chances.isSignificant()
                && search.jitter()
                && search.observed().hasErrors()
                && !found.noise().hasJitter()) details.add("The curve leaves no jitter.");
        details.addAll(noise.sentences());
        double scatter = scatter(found);
        if (scatter > Math.max(1.2, 1 + 3 / Math.sqrt(series.freedom())) && !(standsOut && scatter > BAD_SCATTER))
            details.add("The scatter is " + Numbers.pretty(scatter, 2)
                    + " times the errors, and the period's error and the false-alarm probability allow for that.");
        details.add("Assumed: " + (fitter.harmonics() == 1 ? "a sinusoid" : fitter.harmonics() + " harmonics")
                + (series.hasTrend() ? ", a trend" : "") + ", " + Numbers.count(series.instruments(), "offset")
                + (found.noise().nightCorrelation() > 0 ? " and independent nights." : " and white noise.")
                + " Periods are in the unit of the times.");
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
        figures.put("significant", chances.isSignificant());
        figures.put("rivals", rivals.stream().map(PeriodFinding::figures).toList());
        figures.put("columns", columns);
        Map<String, Object> searched = new LinkedHashMap<>();
        searched.put("shortest", 1 / range.max());
        if (range.min() > 0) searched.put("longest", 1 / range.min());
        figures.put("periods_searched", searched);
        figures.put("noise", noise.figures());
        any.ifPresent(each -> figures.put("dips", figures(each)));
        String headline = standsOut
                ? (chances.isSignificant() ? "Period " : "Possible period ") + main.period() + " ± "
                        + Numbers.pretty(main.periodSd(), 2) + ", " + alarm
                : "No significant signal at periods from " + Numbers.pretty(1 / range.max(), 3)
                        + (range.min() > 0 ? " to " + Numbers.pretty(1 / range.min(), 3) : " up") + ": " + alarm;
        return new Finding(
                dips.map(each -> headline(each, series.span(), value)).orElse(headline),
                List.copyOf(details),
                List.copyOf(cautions),
                figures);
    }

    private static List<String> cautions(NoiseSearch search, NoiseSearch.Result found, NoiseSearch.Alarm chances) {
        boolean standsOut = chances.standsOut();
        Fitter fitter = found.fitter();
        Lobe main = found.periodogram().main();
        List<String> cautions = new ArrayList<>();
        BetterModels better = new BetterModels(search, found);
        if (standsOut && main.probability() < 0.9)
            cautions.add("The data do not settle which peak is the true one, so a rival period may be right.");
        bound(main, search.range()).ifPresent(cautions::add);
        if (standsOut) fewRowsFitBadly(search.observed(), found).ifPresent(cautions::add);
        if (standsOut && !chances.isSignificant()) cautions.add(NightMeans.doubt(fitter.series(), chances.chance()));
        if (standsOut) dailyAlias(fitter, main).ifPresent(cautions::add);
        better.tooFewNights().ifPresent(cautions::add);
        better.trend().ifPresent(cautions::add);
        better.twiceThePeriod().or(better::harmonics).ifPresent(cautions::add);
        (standsOut ? better.partOfThePeriod() : better.shorterPeriods()).ifPresent(cautions::add);
        double scatter = scatter(found);
        if (standsOut && scatter > BAD_SCATTER)
            cautions.add("The curve fits badly, or the errors are too small: the scatter about it is "
                    + Numbers.pretty(scatter, 2) + " times the errors.");
        return cautions;
    }

    /** Among many trial periods, one can suit a few rows better than the true period of a curve that is not a sinusoid. */
    private static Optional<String> fewRowsFitBadly(Series observed, NoiseSearch.Result found) {
        if (observed.size() >= FEW_ROWS || !observed.hasErrors()) return Optional.empty();
        double inflation =
                Math.sqrt(observed.precision() / found.fitter().series().precision());
        if (inflation * scatter(found) < BAD_SCATTER) return Optional.empty();
        return Optional.of(
                "There are only " + observed.size() + " rows, and the curve misses them by far more than their"
                        + " errors. If the true curve has another shape, a wrong period can fit best by chance. Check the rival"
                        + " periods, and lower parameter.frequency.max if short periods are impossible.");
    }

    /** The scatter about the curve, in errors with their jitter; NaN without errors. */
    private static double scatter(NoiseSearch.Result found) {
        Fitter fitter = found.fitter();
        Series series = fitter.series();
        double left =
                series.variance() * (1 - fitter.at(found.periodogram().best()).power());
        return Math.sqrt(series.precision() * left / (series.freedom() - 2 * fitter.harmonics()));
    }

    /** A magnitude rises when the light dips. */
    private static String headline(BoxSearch.Dips dips, double span, String column) {
        boolean magnitude = column.toLowerCase(Locale.ROOT).contains("mag");
        double error = dips.duration() * dips.period() / span;
        return ((dips.change() > 0) == magnitude ? "Brief dips" : "Brief rises") + ": a box search gives a period of "
                + Numbers.pretty(dips.period(), Math.max(3, Numbers.digitsFor(dips.period(), error) - 1));
    }

    private static Map<String, Object> figures(BoxSearch.Dips dips) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("period", dips.period());
        figures.put("duration", dips.duration());
        figures.put("change", dips.change());
        figures.put("events", dips.events());
        return figures;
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
                + " a day. In data taken once a night, a slow change looks the same as this period.");
    }

    private static String percent(double share) {
        return share < 0.001
                ? "under 0.1%"
                : share > 0.999 ? "over 99.9%" : Numbers.pretty(100 * share, share > 0.99 ? 3 : 2) + "%";
    }
}
