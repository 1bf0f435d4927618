package org.drexplorer.figure.catalogue.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Contours;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.chain.SignalFigure;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.page.internal.ChainOnTarget;
import org.drexplorer.figure.page.internal.ExcursionTries;
import org.drexplorer.figure.page.internal.FiveParameters;
import org.drexplorer.figure.page.internal.JumpAndSteps;
import org.drexplorer.figure.page.internal.SignalPage;
import org.drexplorer.figure.page.internal.ThreeChains;
import org.drexplorer.figure.race.BenefitFigure;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.story.internal.Teaching;
import org.drexplorer.targets.Model;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;

/** The paper's ten figures. */
final class PaperFigures {
    /** The grid of Figs. 5 and 7, for σ₁/μ downwards and σ₂/μ across. */
    private static final List<Double> RATIOS = List.of(2.0, 0.54, 0.15, 0.04);

    /** Above this, the losses hardly change. */
    private static final Range SHOWN_NB = new Range(LossMap.NB.min(), 0.99995);

    private PaperFigures() {}

    /** Fig. 1. */
    static Figure slices(Subject subject, RecipeReader view) {
        Model model = subject.fixedModel();
        Terrain terrain = Terrain.of(model, model.bestPoint(), true, Map.of(), 3, 240);
        boolean known = model.variables().get(0).truth().isPresent();
        return TargetFigure.alone(model, terrain)
                .remarking(List.of(
                        ChainOnTarget.describe(model, terrain), known ? "Dashed lines mark the true values." : ""));
    }

    /** Fig. 2. */
    static Figure benefit(Subject subject, RecipeReader view) {
        return new BenefitFigure(5, 3, 2);
    }

    /** Fig. 3. */
    static Figure excursion(Subject subject, RecipeReader view) {
        RecordedExcursion recorded = Teaching.best(subject, JumpAndSteps::score);
        Model moved = subject.modelOf(recorded);
        if (moved.variables().size() == 1
                && !recorded.tuning().rule().learns()
                && recorded.tuning().jumpAt(0, 1) instanceof Jump.Moving jump
                && jump.equals(recorded.tuning().jumpAt(0, 2))) return JumpAndSteps.of(moved, recorded, jump);
        Terrain terrain = ExcursionFigures.terrain(moved, recorded);
        return ExcursionTries.onTarget("", moved, terrain, recorded)
                .remarking(List.of(ExcursionTries.story(recorded), ChainOnTarget.describe(moved, terrain)));
    }

    /** Fig. 4. */
    static Figure proposal(Subject subject, RecipeReader view) {
        return FiveParameters.of(TuningFigures.quantity(subject), subject.triple());
    }

    /** Fig. 5 shows the ideal loss, which like the paper's does not depend on the number of stages. */
    static Figure apGrid(Subject subject, RecipeReader view) {
        return grid(
                "AP loss",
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
                "CPE loss",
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
                            return new Plot(
                                    name,
                                    plot.x(),
                                    plot.y().over(SHOWN_NB),
                                    plot.marks().stream()
                                            .map(PaperFigures::fewerLines)
                                            .toList());
                        })
                        .toList())
                .toList();
        Function<String, List<String>> headings = name -> RATIOS.stream()
                .map(ratio -> name + " = " + Numbers.pretty(ratio, 2))
                .toList();
        return new Captioned(
                title + ", by σ₁/μ (rows) and σ₂/μ (columns)",
                List.of(LossFigure.boundaryKey(Losses.DEFAULT_TOLERANCE)),
                LossFigure.LOSS
                        .beside(new Matrix(rows).headed(headings.apply("σ₂/μ"), headings.apply("σ₁/μ")))
                        .needing(48));
    }

    /** A small panel has room for the labels of only a few contours. */
    private static Mark fewerLines(Mark mark) {
        return mark instanceof Contours all
                ? new Contours(
                        all.x(),
                        all.y(),
                        all.values(),
                        all.levels().stream()
                                .filter(level -> List.of(-1.0, Losses.DEFAULT_TOLERANCE, -10.0, -100.0)
                                        .contains(level.value()))
                                .toList())
                : mark;
    }

    /** Fig. 8, on a real excursion. */
    static Figure table(Subject subject, RecipeReader view) {
        return ExcursionFigures.wholeTable(subject, view);
    }

    /** Fig. 9. */
    static Figure signal(Subject subject, RecipeReader view) {
        Model model = subject.fixedModel();
        return model.hasSignal()
                ? SignalPage.of(model)
                : SignalFigure.profiles(model, SignalFigure.scans(model, Map.of()), model.bestPoint(), "best fit");
    }

    /** Fig. 10: chains A, B and C on the same likelihood evaluations. */
    static Figure race(Subject subject, RecipeReader view) {
        return ThreeChains.of(subject.race());
    }
}
