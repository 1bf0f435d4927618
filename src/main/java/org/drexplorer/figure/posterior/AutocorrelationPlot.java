package org.drexplorer.figure.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.posterior.internal.Lags;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Posterior;
import org.drexplorer.targets.Variable;

/** Autocorrelation against the lag, in steps. */
public final class AutocorrelationPlot {
    private AutocorrelationPlot() {}

    public static Curve curve(String name, double[] rho, int stride, Pen pen) {
        int skip = Math.max(1, rho.length / 600);
        int[] lags =
                IntStream.iterate(0, lag -> lag < rho.length, lag -> lag + skip).toArray();
        return new Curve(
                name,
                Arrays.stream(lags).mapToDouble(lag -> (double) lag * stride).toArray(),
                Arrays.stream(lags).mapToDouble(lag -> rho[lag]).toArray(),
                pen);
    }

    public static Plot plot(String id, String title, List<Curve> curves, double longestLag) {
        return Plot.of(
                        id,
                        Axis.of("lag", "lag (steps)", new Range(0, Math.max(10, longestLag)))
                                .on(Scale.COUNT),
                        Axis.of("rho", title, new Range(-0.2, 1.05))
                                .meaning("Correlation between samples this many steps apart"),
                        Mark.horizontal(0, Pen.of(Ink.FAINT, 1)))
                .with(curves);
    }

    /** The k-th of several lines, which differ in more than hue. */
    public static Pen pen(int k) {
        Pen pen = Pen.of(Ink.chain(k), k % 4 < 2 ? 1.4 : 3);
        return (k + k / 4) % 2 == 0 ? pen : pen.dash();
    }

    public static Figure of(Posterior posterior, List<Integer> shown) {
        return of(posterior.diagnosis(), posterior.model().variables(), shown);
    }

    public static Figure of(Posterior posterior, ColumnChoice choice) {
        List<Integer> shown = choice.among(posterior.model());
        return of(posterior.diagnosis(), choice.labelled(posterior.model().variables(), shown), shown);
    }

    static Figure of(Diagnosis diagnosis, List<Variable> variables, List<Integer> shown) {
        List<double[]> rhos = shown.stream()
                .map(i -> diagnosis.summaries().get(i).autocorrelation().rho())
                .toList();
        int stride = diagnosis.draws().stride();
        double lags = 1.6 * rhos.stream().mapToInt(Lags::untilSmall).max().orElse(0);
        List<Curve> curves = IntStream.range(0, shown.size())
                .mapToObj(k -> curve(
                        variables.get(shown.get(k)).quantity().symbol(), Lags.upTo(rhos.get(k), lags), stride, pen(k)))
                .toList();
        List<Key> keys = curves.stream()
                .filter(curve -> curve.xs().length > 0)
                .map(curve -> Key.line(curve.name(), curve.pen()))
                .toList();
        String times = IntStream.range(0, shown.size())
                .filter(k -> rhos.get(k).length > 0)
                .mapToObj(k -> Numbers.pretty(diagnosis.tauInt(shown.get(k)), 2) + " for "
                        + curves.get(k).name())
                .collect(Collectors.joining(", "));
        return new Captioned("Autocorrelation", keys, plot("autocorrelation", "ρ", curves, lags * stride))
                .printedAs(
                        new Captioned("", keys, plot("autocorrelation", "autocorrelation ρ", curves, lags * stride)),
                        List.of(
                                times.isEmpty()
                                        ? ""
                                        : "The integrated time τ_int = ½ + Σρ, in steps, is about " + times + "."));
    }
}
