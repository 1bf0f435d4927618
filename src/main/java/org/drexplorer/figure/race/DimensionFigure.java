package org.drexplorer.figure.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.ErrorBars;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Glyph;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.payoff.DimensionStudy;
import org.drexplorer.study.payoff.Rate;

/** The payoff of plain jumps, blind stages and climbing against the dimension. Too few events give an upper limit. */
public final class DimensionFigure {
    private static final Map<DimensionStudy.Contender, Ink> INKS = Map.of(
            DimensionStudy.Contender.PLAIN,
            Ink.FIRST,
            DimensionStudy.Contender.BLIND,
            Ink.LATER,
            DimensionStudy.Contender.CLIMBING,
            Ink.ACCEPTED);

    private DimensionFigure() {}

    public static Figure of(DimensionStudy study) {
        List<Mark> marks = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        for (DimensionStudy.Contender contender : DimensionStudy.Contender.values()) {
            Ink ink = Objects.requireNonNull(INKS.get(contender));
            Pen pen = contender == DimensionStudy.Contender.BLIND
                    ? Pen.of(ink, 2).dash()
                    : Pen.of(ink, contender == DimensionStudy.Contender.CLIMBING ? 3 : 2);
            List<Rate> rates = study.of(contender);
            double[] xs = DimensionStudy.DIMENSIONS.stream()
                    .mapToDouble(dimension -> dimension)
                    .toArray();
            marks.add(new Curve(
                    contender.title(),
                    xs,
                    rates.stream().mapToDouble(rate -> rate.ifKnown().value()).toArray(),
                    pen));
            marks.add(new ErrorBars(
                    contender.title(), xs, rates.stream().map(Rate::ifKnown).toList(), ink));
            double aside = contender == DimensionStudy.Contender.PLAIN ? -0.15 : 0.15;
            IntStream.range(0, xs.length)
                    .filter(k -> !rates.get(k).isKnown())
                    .forEach(k -> marks.add(
                            limit(contender.title(), xs[k], aside, rates.get(k).ceiling())));
            int glyph = keys.size();
            marks.add((sheet, frame) -> {
                for (int k = 0; k < xs.length; k++) {
                    Rate rate = rates.get(k);
                    double x = rate.isKnown() ? xs[k] : xs[k] + aside;
                    double y = rate.isKnown() ? rate.ifKnown().value() : rate.ceiling();
                    Glyph.draw(sheet, glyph, ink, frame.px(x), frame.py(y));
                }
            });
            keys.add(Key.marked(contender.title(), pen, glyph));
        }
        if (study.rates().values().stream().flatMap(List::stream).anyMatch(rate -> !rate.isKnown()))
            keys.add(Key.arrow("upper limit", Ink.MUTED));
        Plot plot = new Plot(
                "dimensions",
                Axis.of("dimensions", "dimensions of the target", new Range(1, 21))
                        .on(Scale.COUNT)
                        .meaning(
                                "Five modes, 1.25 apart in x, and scattered by about two widths in every other dimension"),
                Axis.of("payoff", "changes of mode per 1,000 evaluations", new Range(1e-3, 1e3))
                        .on(Scale.LOG),
                marks);
        return Captioned.remarked(Text.of(study.reading()).strong(), keys, plot);
    }

    private static Mark limit(String name, double x, double aside, double ceiling) {
        return new Mark() {
            @Override
            public void draw(Sheet sheet, Frame frame) {
                double px = frame.px(x + aside);
                double py = frame.py(ceiling);
                sheet.arrow(px, py, px, py + 1.5 * sheet.em(), Pen.of(Ink.MUTED, 1.6));
            }

            @Override
            public Stream<List<Object>> data() {
                return Stream.of(List.of(name + " (upper limit)", x, ceiling, ""));
            }
        };
    }
}
