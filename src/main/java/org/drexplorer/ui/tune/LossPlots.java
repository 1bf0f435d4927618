package org.drexplorer.ui.tune;

import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.targets.Model;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.ui.plot.PlotContent;

/** What the plots of the paper's recipe show. */
final class LossPlots {
    private LossPlots() {}

    record ApLoss(LossMap map, ApMeasure measure, double tolerance, int parameter, Jump.Triple jump)
            implements PlotContent {
        @Override
        public Figure figure() {
            return LossFigure.ap(map, measure, tolerance, jump);
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.AP_LOSS
                    .inWindow()
                    .with(Viewpoint.PARAMETER, parameter)
                    .with(Viewpoint.TOLERANCE, tolerance)
                    .with(Viewpoint.MEASURE, measure);
        }
    }

    record CpeLoss(LossMap map, double tolerance, int parameter, Jump.Triple jump, int stages) implements PlotContent {
        @Override
        public Figure figure() {
            return LossFigure.cpe(map, tolerance, jump, stages);
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.CPE_LOSS
                    .inWindow()
                    .with(Viewpoint.PARAMETER, parameter)
                    .with(Viewpoint.TOLERANCE, tolerance);
        }
    }

    record Theory(double[][] errors, Model model, int parameter, Jump.Triple jump) implements PlotContent {
        @Override
        public Figure figure() {
            return TheoryFigure.both(
                    errors, jump, model.jumping().get(parameter).quantity());
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.THEORY.inWindow().with(Viewpoint.PARAMETER, parameter);
        }
    }
}
