package org.drexplorer.figure.tuning;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.ErrorBars;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Heatmap;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Survey;

/** The measured map. Its weights are placed by their index, so a click gives an index too. */
public final class SurveyFigure {
    public static final String WEIGHTS = "weights";

    private static final String UNIT = "changes of mode per 1,000 evaluations";

    private SurveyFigure() {}

    /** The brightest of many noisy cells is partly the luckiest. */
    private static String noise(Survey survey) {
        List<Estimate> cells =
                Arrays.stream(survey.byWeights()).flatMap(Arrays::stream).toList();
        Estimate top = Collections.max(cells, Comparator.comparingDouble(Estimate::value));
        long ties = cells.stream()
                        .filter(cell -> top.value() - cell.value() < 2 * Math.hypot(top.error(), cell.error()))
                        .count()
                - 1;
        return ties == 0
                ? "The brightest cell is clearly the best."
                : "The brightest cell ties with " + Numbers.count(ties, "other cell") + " within the errors.";
    }

    public static Figure of(Survey survey) {
        double[][] values = Arrays.stream(survey.byWeights())
                .map(row -> Arrays.stream(row).mapToDouble(Estimate::value).toArray())
                .toArray(double[][]::new);
        double highest = Arrays.stream(values)
                .mapToDouble(row -> Range.of(row).max())
                .max()
                .orElse(0);
        ColourBar bar = ColourBar.of(UNIT, new Range(0, highest > 0 ? highest : 1));
        Axis x = Axis.named(
                "Na", Survey.NAS.stream().map(na -> Numbers.pretty(na, 4)).toList());
        Axis y = Axis.named(
                "Nb", Survey.NBS.stream().map(nb -> Numbers.pretty(nb, 4)).toList());
        int decimals = (int) new Range(0, 4)
                .clamp(1 - Math.floor(Math.log10(bar.axis().range().max())));
        Plot map = Plot.of(WEIGHTS, x, y, new Heatmap(x, y, values, bar, false), (sheet, frame) -> {
            for (int row = 0; row < values.length; row++) {
                for (int column = 0; column < values[row].length; column++) {
                    Estimate rate = survey.byWeights()[row][column];
                    Ink ink = Ink.over(bar.colour(sheet.style(), rate.value()));
                    List<String> lines =
                            List.of(Numbers.fixed(rate.value(), decimals), "±" + Numbers.fixed(rate.error(), decimals));
                    for (int k = 0; k < lines.size(); k++)
                        sheet.write(
                                Text.small(lines.get(k)).in(ink).fitted(0.92 * (frame.px(1) - frame.px(0)), sheet.em()),
                                frame.px(column),
                                frame.py(row) + (k - 0.5) * sheet.em(),
                                Sheet.CENTRE);
                }
            }
        });
        Jump.Triple jump = (Jump.Triple) survey.tuning().jumps().get(survey.parameter());
        ErrorBars rates = new ErrorBars(
                "changes",
                Survey.STAGES.stream().mapToDouble(stages -> stages).toArray(),
                survey.byStages(),
                Ink.ACCEPTED);
        Plot byStages = Plot.of(
                "stages",
                Axis.of(
                                "",
                                "stages, at Na = " + Numbers.pretty(jump.na(), 6) + " and Nb = "
                                        + Numbers.pretty(jump.nb(), 6),
                                new Range(0.7, 3000))
                        .on(Scale.LOG),
                Axis.of("", UNIT, rates.extent().padded(0.06)),
                new Curve(
                        "",
                        rates.xs(),
                        survey.byStages().stream().mapToDouble(Estimate::value).toArray(),
                        Pen.of(Ink.ACCEPTED, 1).faded(0.5)),
                rates);
        return Captioned.remarked(
                Text.of("Changes of mode per 1,000 evaluations, by excursions from the scenario's start alone (map: "
                        + Numbers.count(survey.tuning().stages(), "stage")
                        + "). The payoff map starts its excursions from many modes, so its best may lie elsewhere. "
                        + noise(survey)),
                List.of(),
                Split.flowing(List.of(bar.beside(map), byStages), 1.6, 1));
    }
}
