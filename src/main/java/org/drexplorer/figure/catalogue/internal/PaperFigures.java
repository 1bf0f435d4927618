package org.drexplorer.figure.catalogue.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.SignalFigure;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.figure.race.BenefitFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.ExcursionFilm;
import org.drexplorer.figure.table.PathFigure;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.race.Race;
import org.drexplorer.study.race.Standing;
import org.drexplorer.targets.Model;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;

/** The paper's ten figures. */
final class PaperFigures {
    /** The grid of Figs. 5 and 7, for σ₁/μ downwards and σ₂/μ across. */
    private static final List<Double> RATIOS = List.of(2.0, 0.54, 0.15, 0.04);

    /** A, B and C differ in more than hue. */
    private static final List<Pen> RACERS =
            List.of(Pen.of(Ink.CHAIN_4, 3), Pen.of(Ink.CHAIN_2, 1.6).dash(), Pen.of(Ink.CHAIN, 1));

    private PaperFigures() {}

    /** Fig. 1. */
    static Figure slices(Subject subject, RecipeReader view) {
        Model model = subject.fixedModel();
        return TargetFigure.alone(model, Terrain.of(model, model.bestPoint(), true, Map.of(), 3, 240));
    }

    /** Fig. 2. */
    static Figure benefit(Subject subject, RecipeReader view) {
        return new BenefitFigure(5, 3, 2);
    }

    /** Fig. 3. */
    static Figure excursion(Subject subject, RecipeReader view) {
        ExcursionFilm film = Catalogue.film(subject);
        Cell end = new Cell(0, film.table().stages());
        return new PathFigure(film.model(), film.terrain(), film.recorded(), end, end, false).figure();
    }

    /** Fig. 4. */
    static Figure proposal(Subject subject, RecipeReader view) {
        return ProposalPlot.of(TuningFigures.quantity(subject), subject.triple(), false);
    }

    /** Fig. 5 shows the ideal loss, which like the paper's does not depend on the number of stages. */
    static Figure apGrid(Subject subject, RecipeReader view) {
        return grid(
                "AP loss (Eq. 11, exact centres)",
                subject,
                shape -> LossFigure.apPlot(
                        LossMap.finished(
                                publish -> LossMap.ap(shape, 2, ApMeasure.IDEAL, Losses.DEFAULT_TOLERANCE, publish)),
                        Losses.DEFAULT_TOLERANCE));
    }

    /** Fig. 6. */
    static Figure validity(Subject subject, RecipeReader view) {
        return TheoryFigure.validity(TheoryFigure.closedFormErrors(), subject.triple());
    }

    /** Fig. 7. */
    static Figure cpeGrid(Subject subject, RecipeReader view) {
        return grid(
                "CPE loss (Eq. 14)",
                subject,
                shape -> LossFigure.cpePlot(
                        LossMap.finished(publish -> LossMap.cpe(shape, 2000, Losses.DEFAULT_TOLERANCE, publish)),
                        Losses.DEFAULT_TOLERANCE));
    }

    private static Figure grid(String title, Subject subject, Function<Jump.Triple, Plot> map) {
        List<List<Plot>> rows = RATIOS.stream()
                .map(sigma1 -> RATIOS.stream()
                        .map(sigma2 -> {
                            subject.progress().reach((4 * RATIOS.indexOf(sigma1) + RATIOS.indexOf(sigma2)) / 16.0);
                            Plot plot = map.apply(new Jump.Triple(sigma1, sigma2, 1, 0, 0));
                            String name = Numbers.pretty(sigma1, 2) + ", " + Numbers.pretty(sigma2, 2);
                            return new Plot(name, plot.x(), plot.y(), plot.marks()).with(Mark.corner(name));
                        })
                        .toList())
                .toList();
        return new Captioned(
                title + ", for each σ₁/μ, σ₂/μ",
                List.of(LossFigure.boundaryKey(Losses.DEFAULT_TOLERANCE)),
                LossFigure.LOSS.beside(new Matrix(rows)).needing(48));
    }

    /** Fig. 8, on a real excursion. */
    static Figure table(Subject subject, RecipeReader view) {
        return ExcursionFigures.wholeTable(subject, view);
    }

    /** Fig. 9. */
    static Figure signal(Subject subject, RecipeReader view) {
        Model model = subject.fixedModel();
        double[] best = model.bestPoint();
        Figure profiles = SignalFigure.profiles(model, SignalFigure.scans(model, Map.of()), best, "best fit");
        return model.hasSignal()
                ? Split.column(List.of(SignalFigure.data(model, best, "best fit"), profiles), 1.7, 1)
                : profiles;
    }

    /** Fig. 10: chains A, B and C on the same likelihood evaluations. */
    static Figure race(Subject subject, RecipeReader view) {
        Race race = subject.race();
        Model model = subject.model();
        List<Standing> standings = race.standings().subList(0, 3);
        List<List<Plot>> traces = new ArrayList<>();
        List<Plot> correlations = new ArrayList<>();
        double lag = 0.5
                * standings.stream()
                        .flatMapToDouble(standing -> model.featured().stream()
                                .mapToDouble(i -> (double) standing.rho(i).length * standing.stride()))
                        .sorted()
                        .skip(model.featured().size())
                        .findFirst()
                        .orElse(0);
        for (int i : model.featured()) {
            traces.add(sideBySide(subject, standings, i));
            correlations.add(AutocorrelationPlot.plot(
                            "autocorrelation of " + model.variables().get(i).name(),
                            "ρ",
                            IntStream.range(0, 3)
                                    .mapToObj(k -> AutocorrelationPlot.curve(
                                            standings.get(k).entrant().name(),
                                            standings.get(k).rho(i),
                                            standings.get(k).stride(),
                                            RACERS.get(k)))
                                    .toList(),
                            3 * lag)
                    .with(Mark.corner(model.variables().get(i).quantity().symbol())));
        }
        List<Key> keys = IntStream.range(0, 3)
                .mapToObj(k -> Key.line(standings.get(k).entrant().title(), RACERS.get(k)))
                .toList();
        boolean known = model.featured().stream()
                .anyMatch(i -> model.variables().get(i).truth().isPresent());
        return new Captioned(
                Numbers.count(race.evaluations()) + " likelihood evaluations each",
                known ? List.of(Traces.TRUTH_KEY) : List.of(),
                Split.column(
                        List.of(new Matrix(traces), new Captioned("", keys, new Matrix(List.of(correlations)))),
                        traces.size() + 0.3,
                        1.6));
    }

    /** One variable's trace for each sampler, on one scale, so that none hides another. */
    private static List<Plot> sideBySide(Subject subject, List<Standing> standings, int variable) {
        double[] start = subject.scenario().start();
        Axis shared = Traces.plot(
                        subject.model(),
                        start,
                        standings.stream().map(Standing::trace).toList(),
                        variable)
                .y();
        return standings.stream()
                .map(standing -> {
                    Plot own = Traces.plot(subject.model(), start, List.of(standing.trace()), variable);
                    String name = standing.entrant().name();
                    return new Plot(own.id() + " " + name, own.x(), shared, own.marks()).with(Mark.corner(name));
                })
                .toList();
    }
}
