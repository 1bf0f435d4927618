package org.drexplorer.figure.catalogue.internal;

import java.util.List;
import java.util.Optional;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.page.internal.PayoffCuts;
import org.drexplorer.figure.race.CostFigure;
import org.drexplorer.figure.race.DimensionFigure;
import org.drexplorer.figure.race.RaceFigure;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.PayoffFigure;
import org.drexplorer.figure.tuning.SurveyFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Survey;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.DimensionStudy;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.targets.Quantity;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;

/** The gallery's figures of the proposal, its losses and its payoff, and of the race. */
final class TuningFigures {
    private static final double TOLERANCE = Losses.DEFAULT_TOLERANCE;

    private TuningFigures() {}

    static Figure proposal(Subject subject, RecipeReader view) {
        if (!subject.tuning().rule().learns()) return ProposalPlot.of(quantity(subject), subject.triple(), false);
        return ProposalPlot.of(
                subject.model(),
                subject.scenario().prepared(subject.tuning(), subject.progress()),
                subject.model().featured().get(0));
    }

    static Figure payoff(Subject subject, RecipeReader view) {
        return payoff(subject, Counted.ALL, view.recipe().cost());
    }

    static Figure laterPayoff(Subject subject, RecipeReader view) {
        return payoff(subject, Counted.LATER, view.recipe().cost());
    }

    private static Figure payoff(Subject subject, Counted counted, CostMeasure cost) {
        PayoffMap map = subject.payoff().map(cost);
        StageCurve curve = subject.payoff().stageCurve(cost);
        Optional<ChainCheck> check = subject.payoff().chainCheck(cost, counted);
        KnownModes modes = subject.modes();
        return map.of(counted).isKnown() && map.tuning().rule().uses("nb")
                ? PayoffCuts.of(modes, map, curve, counted, check)
                : PayoffFigure.of(modes, map, curve, counted, check);
    }

    static Figure apLoss(Subject subject, RecipeReader view) {
        Jump.Triple jump = subject.triple();
        LossMap map = LossMap.finished(
                publish -> LossMap.ap(jump, subject.tuning().stages(), ApMeasure.MEASURED, TOLERANCE, publish));
        return ofJumps(subject, LossFigure.ap(map, ApMeasure.MEASURED, TOLERANCE, jump));
    }

    static Figure cpeLoss(Subject subject, RecipeReader view) {
        Jump.Triple jump = subject.triple();
        int stages = subject.tuning().stages();
        LossMap map = LossMap.finished(publish -> LossMap.cpe(jump, stages, TOLERANCE, publish));
        return ofJumps(subject, LossFigure.cpe(map, TOLERANCE, jump, stages));
    }

    static Figure shiftLoss(Subject subject, RecipeReader view) {
        return ofJumps(subject, TheoryFigure.shift(subject.triple(), quantity(subject)));
    }

    /** A scenario keeps its jumps under a method that makes none. */
    private static Figure ofJumps(Subject subject, Figure figure) {
        return subject.tuning().rule().learns()
                ? new Captioned(
                        Text.note("Of the scenario's 3-Gaussian jump, which its learned method does not use"),
                        List.of(),
                        figure)
                : figure;
    }

    static Figure measuredMap(Subject subject, RecipeReader view) {
        return SurveyFigure.of(Survey.measure(
                subject.scenario(), subject.tuning(), subject.weighted(), subject.progress(), survey -> {}));
    }

    static Figure race(Subject subject, RecipeReader view) {
        return RaceFigure.of(
                subject.scenario(),
                subject.race().standings(),
                subject.model().featured().get(0));
    }

    static Figure raceCosts(Subject subject, RecipeReader view) {
        return CostFigure.of(subject.decidingRace());
    }

    static Figure dimensions(Subject subject, RecipeReader view) {
        return DimensionFigure.of(DimensionStudy.measure(
                subject.scenario().seed(), study -> subject.progress().reach(study.fraction())));
    }

    /** That of the first parameter with a 3-Gaussian jump. */
    static Quantity quantity(Subject subject) {
        return subject.model().jumping().get(subject.tuned()).quantity();
    }
}
