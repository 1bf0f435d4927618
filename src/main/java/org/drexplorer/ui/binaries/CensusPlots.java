package org.drexplorer.ui.binaries;

import java.util.List;
import java.util.Optional;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.TextTable;
import org.drexplorer.figure.binaries.BinariesFigure;
import org.drexplorer.figure.binaries.CensusTables;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.catalogue.internal.RecipeReader;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.plot.PlotContent;

/** What the plots of an unknown number of binaries show. */
final class CensusPlots {
    private CensusPlots() {}

    record LiveBinaries(Snapshot run, Optional<Posterior> posterior) implements PlotContent {
        @Override
        public Figure figure() {
            return BinariesFigure.of(run, posterior, true);
        }

        @Override
        public Recipe recipe() {
            return posterior
                    .map(counted -> recipeOf(
                                    NamedPlot.BINARIES,
                                    run.steps(),
                                    run.retune().step())
                            .with(RecipeReader.COUNTED_TO, counted.to()))
                    .orElse(Recipe.NONE);
        }
    }

    record CatalogueOf(Posterior posterior, long from) implements PlotContent {
        @Override
        public TextTable figure() {
            return CensusTables.catalogue(posterior);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.CATALOGUE, posterior.to(), from);
        }

        @Override
        public Optional<String> text() {
            return Optional.of(figure().tabSeparated());
        }
    }

    record MovesOf(Posterior posterior, long from) implements PlotContent {
        @Override
        public TextTable figure() {
            return PosteriorTables.moves(posterior);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.MOVES, posterior.to(), from);
        }

        @Override
        public Optional<String> text() {
            return Optional.of(figure().tabSeparated());
        }
    }

    record CornerOf(Posterior posterior, long from, List<Integer> columns) implements PlotContent {
        @Override
        public Figure figure() {
            return Corner.of(posterior, columns);
        }

        @Override
        public Recipe recipe() {
            return recipeOf(NamedPlot.CORNER, posterior.to(), from).with(Viewpoint.COLUMNS, columns);
        }
    }

    /** The count was asked for from this step, and may itself have chosen a later one. */
    private static Recipe recipeOf(NamedPlot plot, int steps, long from) {
        return plot.inWindow().with(Viewpoint.STEPS, steps).with(Viewpoint.FROM, from);
    }
}
