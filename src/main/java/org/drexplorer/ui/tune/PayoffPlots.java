package org.drexplorer.ui.tune;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.PayoffFigure;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.targets.Settings;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.PlotContent;

/** The measurements of the payoff page, and what its plots show of them. */
final class PayoffPlots {
    private PayoffPlots() {}

    private static final long MAP_EVALUATIONS = 30_000_000;
    private static final long CURVE_EVALUATIONS = 6_000_000;

    /** Of the tuning, only the settings that are given beside it change an excursion. */
    record MeasureCurve(
            KnownModes modes, Map<String, Settings.Entry> settings, Uncompared<Tuning> tuning, CostMeasure cost)
            implements Work<StageCurve> {
        @Override
        public void run(Consumer<StageCurve> publish) {
            StageCurve.measure(
                    modes, tuning.value(), cost, Payoff.affordable(modes.model(), CURVE_EVALUATIONS), publish);
        }
    }

    /** The same, where the settings also lack the map's own Na and Nb. */
    record MeasureMap(
            KnownModes modes,
            Map<String, Settings.Entry> settings,
            Uncompared<Tuning> tuning,
            int parameter,
            CostMeasure cost)
            implements Work<PayoffMap> {
        @Override
        public void run(Consumer<PayoffMap> publish) {
            PayoffMap.measure(
                    modes, tuning.value(), parameter, cost, Payoff.affordable(modes.model(), MAP_EVALUATIONS), publish);
        }
    }

    record OverStages(KnownModes modes, StageCurve curve, boolean current, Counted counted, int stages)
            implements PlotContent {
        @Override
        public Figure figure() {
            return PayoffFigure.curve(modes, curve, counted, stages);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.STAGE_CURVE, current, curve.cost(), counted)
                    .with(Viewpoint.BUDGET, Payoff.affordable(modes.model(), CURVE_EVALUATIONS))
                    .with(Viewpoint.EVALUATIONS, curve.evaluations());
        }
    }

    /** The region in which both of the paper's losses are tolerable. */
    record Tolerable(LossMap ap, LossMap cpe, int stages, double tolerance) {}

    record OverWeights(
            KnownModes modes,
            PayoffMap map,
            boolean current,
            Counted counted,
            Jump.Triple jump,
            Optional<Tolerable> tolerable)
            implements PlotContent {
        @Override
        public Figure figure() {
            return PayoffFigure.map(
                    modes,
                    map,
                    counted,
                    jump,
                    tolerable.map(region ->
                            LossFigure.tolerable(region.ap(), region.cpe(), region.stages(), region.tolerance())));
        }

        @Override
        public Recipe recipe() {
            Recipe recipe = recipeOf(NamedPlot.PAYOFF, current, map.cost(), counted)
                    .with(Viewpoint.BUDGET, Payoff.affordable(modes.model(), MAP_EVALUATIONS))
                    .with(Viewpoint.EVALUATIONS, map.evaluations())
                    .with(Viewpoint.PARAMETER, map.parameter());
            return tolerable
                    .map(region -> recipe.with(Viewpoint.TOLERANCE, region.tolerance()))
                    .orElse(recipe);
        }
    }

    /** A measurement of earlier settings, which stays on show until the next is ready, cannot be drawn again. */
    private static Recipe recipeOf(NamedPlot plot, boolean current, CostMeasure cost, Counted counted) {
        return (current ? plot.inWindow() : Recipe.NONE)
                .with(Recipe.COST, cost.word())
                .with(Viewpoint.COUNTED, counted);
    }
}
