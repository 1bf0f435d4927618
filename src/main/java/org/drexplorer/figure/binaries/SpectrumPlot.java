package org.drexplorer.figure.binaries;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;

/** The power of the data, of each binary's best fit, and of what is left. */
final class SpectrumPlot {
    private static final Pen DATA = Pen.of(Ink.FAINT, 1);
    private static final Pen RESIDUAL = Pen.of(Ink.TEXT, 1.1);

    private static final Key DATA_KEY = Key.box("data", Ink.FAINT, 0.7);

    private SpectrumPlot() {}

    static Figure of(Population population, double[] point, List<Shown> shown) {
        return population
                .fit(point)
                .map(fit -> of(population, fit, shown))
                .orElse(Figure.message("The likelihood is switched off, so nothing is fitted to the data."));
    }

    /** Without the residual, and with lines that differ in grey too. */
    static Figure forPage(String heading, Population population, double[] point, List<Shown> shown) {
        return population
                .fit(point)
                .map(fit -> plot(population, fit, shown, true)
                        .titled(
                                heading,
                                Stream.concat(
                                                Stream.of(DATA_KEY),
                                                shown.stream()
                                                        .sorted(Comparator.comparingInt(Shown::look))
                                                        .map(binary -> Key.line(
                                                                binary.name().isEmpty() ? "unlisted" : binary.name(),
                                                                pen(binary))))
                                        .toArray(Key[]::new)))
                .orElseGet(() -> of(population, point, shown));
    }

    private static Figure of(Population population, Population.Fit fit, List<Shown> shown) {
        return plot(population, fit, shown, false).titled("Spectrum", DATA_KEY, Key.line("residual", RESIDUAL));
    }

    private static Plot plot(Population population, Population.Fit fit, List<Shown> shown, boolean page) {
        double[] xs = fit.frequencies();
        List<Mark> marks = new ArrayList<>(List.of(new Curve("data", xs, fit.data(), DATA).shaded(0.45)));
        List<Mark> names = new ArrayList<>();
        for (int k = 0; k < fit.parts().size(); k++) {
            double[] part = fit.parts().get(k);
            Shown binary = shown.get(k);
            marks.add(new Curve(
                    binary.name().isEmpty() ? "unlisted binary " + (k + 1) : "binary " + binary.name(),
                    xs,
                    part,
                    page ? pen(binary) : Pen.of(binary.ink(), 1.7)));
            int top = IntStream.range(0, part.length)
                    .reduce((a, b) -> part[b] > part[a] ? b : a)
                    .orElseThrow();
            if (!page) names.add(binary.at(xs[top], part[top]));
        }
        if (!page) marks.add(new Curve("residual", xs, fit.residual(), RESIDUAL));
        marks.addAll(names);
        double highest = Stream.concat(Stream.of(fit.data()), fit.parts().stream())
                .mapToDouble(row -> Range.of(row).max())
                .max()
                .orElseThrow();
        return new Plot(
                "spectrum",
                Axis.of(population.coordinates().get(Slots.FREQUENCY), Range.of(xs)),
                Axis.of("power", "power / noise", new Range(0, 1.2 * highest))
                        .meaning("The power in one frequency bin. Noise alone averages 1"),
                marks);
    }

    private static Pen pen(Shown binary) {
        Pen pen = Pen.of(binary.ink(), binary.look() % 3 == 1 ? 2.8 : 1.5);
        return binary.look() % 3 == 2 ? pen.dash() : pen;
    }
}
