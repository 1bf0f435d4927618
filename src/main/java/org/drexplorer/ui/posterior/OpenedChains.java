package org.drexplorer.ui.posterior;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.io.chains.internal.ReadAs;
import org.drexplorer.io.chains.internal.ReadChains;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.ui.plot.PlotContent;

/**
 * Chain files that have been read and diagnosed, and what their plots show.
 *
 * @param notes the first warnings on how they were read, which stand above the plots
 * @param remarks the other warnings and the diagnosis, which stand below the table
 */
record OpenedChains(
        ChainSubject subject,
        int burnIn,
        ReadAs reading,
        ReadChains read,
        DrawFigures figures,
        Diagnosis diagnosis,
        List<String> notes,
        List<String> remarks) {
    private static final int MOST_NOTES = 3;

    /** Reads and diagnoses the files, which takes a while. */
    static OpenedChains of(List<Path> files, int burnIn, ReadAs reading, Progress progress) {
        ReadChains read = ReadChains.of(files, burnIn, reading);
        Diagnosis diagnosis = Diagnosis.of(read.draws(), progress);
        List<String> warnings = read.warnings().stream()
                .map(warning -> files.stream()
                        .reduce(
                                ReadAs.withoutFlags(warning, ReadAsDialog.CONTROL),
                                (text, file) -> text.replace(file.toString(), String.valueOf(file.getFileName())),
                                (a, b) -> a))
                .toList();
        int applied = read.areSteps() ? burnIn : 0;
        return new OpenedChains(
                new ChainSubject(
                        files,
                        new Recipe(reading.options()).with(Recipe.BURN_IN, applied),
                        new ChainFiles(read.draws(), read.warnings()),
                        diagnosis),
                applied,
                reading,
                read,
                new DrawFigures(read.draws()),
                diagnosis,
                warnings.stream().limit(MOST_NOTES).toList(),
                Stream.concat(warnings.stream().skip(MOST_NOTES), diagnosis.remarks().stream())
                        .toList());
    }

    /** Whether a chain is ours and was made by the naive retry. */
    boolean wrong() {
        return new ChainFiles(read.draws(), read.warnings()).wrong();
    }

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
