package org.drexplorer.ui.posterior;

import java.util.List;
import java.util.Optional;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.ui.plot.PlotContent;

/** Chain files that have been read and diagnosed, and what their plots show. */
record OpenedChains(
        ChainSubject subject,
        int burnIn,
        ChainFiles read,
        DrawFigures figures,
        Diagnosis diagnosis,
        List<String> remarks) {
    record SummaryOf(OpenedChains chains) implements PlotContent {
        @Override
        public SummaryTable figure() {
            return SummaryTable.of(chains.diagnosis, chains.remarks, ColumnChoice.USUAL);
        }

        @Override
        public Recipe recipe() {
            return chains.recipe(NamedPlot.SUMMARY);
        }

        @Override
        public Optional<String> text() {
            return Optional.of(figure().onScreen().tabSeparated());
        }
    }

    record CornerOf(OpenedChains chains, List<Integer> columns) implements PlotContent {
        @Override
        public Figure figure() {
            return chains.figures.corner(columns);
        }

        @Override
        public Recipe recipe() {
            return chains.recipe(NamedPlot.CORNER, columns);
        }
    }

    record TracesOf(OpenedChains chains, List<Integer> columns) implements PlotContent {
        @Override
        public Figure figure() {
            return chains.figures.traces(columns);
        }

        @Override
        public Recipe recipe() {
            return chains.recipe(NamedPlot.TRACES, columns);
        }
    }

    private Recipe recipe(NamedPlot plot) {
        return subject.naming(plot.printed()).with(Recipe.BURN_IN, burnIn);
    }

    private Recipe recipe(NamedPlot plot, List<Integer> columns) {
        return recipe(plot)
                .with(
                        ColumnChoice.COLUMNS,
                        ColumnChoice.list(
                                columns.stream().map(read.draws().names()::get).toList()));
    }
}
