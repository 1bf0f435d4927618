package org.drexplorer.ui.posterior;

import java.util.List;
import java.util.Optional;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.plot.PlotContent;

/** What the plots of the Posterior tab show of the run. */
final class PosteriorPlots {
    private PosteriorPlots() {}

    /** The samples count from the handle, or from the last retune if that is later. */
    record BurnInTrace(Snapshot run, int column, int handle, int from) implements PlotContent {
        @Override
        public Figure figure() {
            return Traces.withBurnIn(run, column, handle, from);
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.BURN_IN
                    .inWindow()
                    .with(Viewpoint.STEPS, run.steps())
                    .with(Viewpoint.FROM, from)
                    .with(Viewpoint.COLUMNS, column)
                    .with(Recipe.BURN_IN, handle);
        }
    }

    record CornerOf(Posterior posterior, List<Integer> columns) implements PlotContent {
        @Override
        public Figure figure() {
            return Corner.of(posterior, columns);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.CORNER, posterior).with(Viewpoint.COLUMNS, columns);
        }
    }

    record AutocorrelationOf(Posterior posterior, List<Integer> columns) implements PlotContent {
        @Override
        public Figure figure() {
            return AutocorrelationPlot.of(posterior, columns);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.AUTOCORRELATION, posterior).with(Viewpoint.COLUMNS, columns);
        }
    }

    record SummaryOf(Posterior posterior) implements PlotContent {
        @Override
        public SummaryTable figure() {
            return SummaryTable.of(posterior, ColumnChoice.USUAL);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.SUMMARY, posterior);
        }

        @Override
        public Optional<String> text() {
            return Optional.of(figure().onScreen().tabSeparated());
        }
    }

    record MovesOf(Posterior posterior) implements PlotContent {
        @Override
        public Figure figure() {
            return PosteriorTables.movesAndModes(posterior);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.MOVES, posterior);
        }
    }

    /** The burn-in is for the caption. */
    private static Recipe recipeOf(NamedPlot plot, Posterior posterior) {
        return plot.inWindow()
                .with(Viewpoint.STEPS, posterior.to())
                .with(Viewpoint.FROM, posterior.from())
                .with(Recipe.BURN_IN, posterior.from());
    }
}
