package org.drexplorer.figure.race;

import java.util.ArrayList;
import java.util.List;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.race.Standing;
import org.drexplorer.targets.Model;

/** Fig. 10: the first replicate of each sampler, with the autocorrelations after it reached the main mode. */
public final class RaceFigure {
    private RaceFigure() {}

    /** A row for each sampler, of one variable. */
    public static Figure of(Scenario scenario, List<Standing> standings, int variable) {
        Model model = scenario.model();
        Range range = standings.stream()
                .map(standing -> Traces.plot(model, scenario.start(), List.of(standing.trace()), variable)
                        .y()
                        .range())
                .reduce(Range::union)
                .orElseThrow();
        int longest = standings.stream()
                .mapToInt(standing -> standing.trace().size())
                .max()
                .orElse(0);
        List<Plot> traces = new ArrayList<>();
        List<Plot> correlations = new ArrayList<>();
        double lag = 0.5
                * standings.stream()
                        .mapToDouble(standing -> (double) standing.rho(variable).length * standing.stride())
                        .max()
                        .orElse(0);
        for (Standing standing : standings) {
            String name = standing.entrant().name();
            Plot plot = Traces.plot(model, scenario.start(), List.of(standing.trace()), variable);
            traces.add(new Plot(
                            name,
                            plot.x().over(new Range(0, Math.max(20, longest))),
                            plot.y()
                                    .over(new Range(range.min(), range.at(1.45)))
                                    .titled(""),
                            plot.marks())
                    .with(Mark.corner(standing.entrant().title())));
            Plot rho = AutocorrelationPlot.plot(
                    name + " autocorrelation",
                    "",
                    List.of(AutocorrelationPlot.curve(
                            name, standing.rho(variable), standing.stride(), Pen.of(Ink.CHAIN, 1.5))),
                    lag);
            correlations.add(
                    standing.replicates() > 0 && standing.rho(variable).length == 0
                            ? rho.with(Mark.corner("never in the main mode"))
                            : rho);
        }
        return Split.row(
                        List.of(
                                new Captioned(
                                        model.variables()
                                                        .get(variable)
                                                        .quantity()
                                                        .title() + ", first replicate",
                                        model.variables().get(variable).truth().isPresent()
                                                ? List.of(Traces.TRUTH_KEY)
                                                : List.of(),
                                        Matrix.stack(traces)),
                                new Captioned("Autocorrelation ρ", List.of(), Matrix.stack(correlations))),
                        1.8,
                        1)
                .remarking(
                        List.of(
                                "Each sampler has the same number of likelihood evaluations, so one that needs more of them for each step has a shorter trace."));
    }
}
