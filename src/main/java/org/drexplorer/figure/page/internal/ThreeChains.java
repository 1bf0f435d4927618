package org.drexplorer.figure.page.internal;

import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.race.internal.RacePlots;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.race.Entrant;
import org.drexplorer.study.race.Race;
import org.drexplorer.study.race.Standing;
import org.drexplorer.targets.Model;

/** Fig. 10: a row for each parameter, with the traces of chains A, B and C and then their autocorrelations. */
public final class ThreeChains {
    private ThreeChains() {}

    public static Figure of(Race race) {
        Scenario scenario = race.scenario();
        Model model = scenario.model();
        List<Standing> standings = race.standings().subList(0, 3);
        List<List<Plot>> traces = model.featured().stream()
                .map(i -> RacePlots.traces(scenario, standings, i))
                .toList();
        Figure chains = new Matrix(traces)
                .headed(
                        standings.stream()
                                .map(standing -> standing.entrant().title())
                                .toList(),
                        List.of());
        Figure correlations = Matrix.stack(RacePlots.autocorrelations(model, standings, model.featured(), true))
                .headed(List.of("autocorrelation"), List.of());
        Figure panels = Split.flowing(List.of(chains, correlations), 2.7, 1);
        List<Key> keys = Stream.concat(
                        RacePlots.truthKey(model, model.featured()).stream(),
                        RacePlots.keys(standings, Entrant::name).stream())
                .toList();
        return new Captioned("Traces and autocorrelations", keys, panels)
                .remarking(List.of(
                        RacePlots.samplers(standings),
                        RacePlots.equalCost(race.evaluations()),
                        "The autocorrelation ρ is measured after a chain has reached the main mode; the faster it falls, the fewer steps lie between independent samples. A step of C takes "
                                + Numbers.pretty(RacePlots.costOfAStep(standings.get(2)), 2)
                                + " evaluations on average, against one for A and B.",
                        RacePlots.outcome(model, standings)));
    }
}
