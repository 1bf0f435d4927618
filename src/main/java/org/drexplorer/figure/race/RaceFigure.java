package org.drexplorer.figure.race;

import java.util.List;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.race.internal.RacePlots;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.race.Entrant;
import org.drexplorer.study.race.Standing;
import org.drexplorer.targets.Model;

/** The first replicate of each sampler, with the autocorrelations after it reached the main mode. */
public final class RaceFigure {
    private RaceFigure() {}

    /** A trace for each sampler, of one variable, beside all their autocorrelations. */
    public static Figure of(Scenario scenario, List<Standing> standings, int variable) {
        Model model = scenario.model();
        List<Plot> traces = RacePlots.traces(scenario, standings, variable).stream()
                .map(plot -> new Plot(plot.id(), plot.x(), plot.y().titled(""), plot.marks()))
                .toList();
        Figure stack = Matrix.stack(traces)
                .headed(
                        List.of(),
                        standings.stream()
                                .map(standing -> standing.entrant().title())
                                .toList());
        List<Figure> parts = List.of(
                new Captioned(
                        "Trace of " + model.variables().get(variable).quantity().title(),
                        RacePlots.truthKey(model, List.of(variable)),
                        stack),
                new Captioned(
                        "Autocorrelation after arrival",
                        RacePlots.keys(standings, Entrant::title),
                        RacePlots.autocorrelations(model, standings, List.of(variable), false)
                                .get(0)));
        return new Arranged(
                        parts,
                        (sheet, area) -> new Split(
                                        !sheet.isPrint() || area.getWidth() > area.getHeight(),
                                        parts,
                                        new double[] {1.6, 1})
                                .draw(sheet, area))
                .remarking(List.of(
                        RacePlots.samplers(standings),
                        "Each sampler has the same number of likelihood evaluations, so one that needs more of them for each step has a shorter trace.",
                        RacePlots.outcome(model, standings)));
    }
}
