package org.drexplorer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.scenario.Consent;
import picocli.CommandLine.Option;

/** The part of {@code figure} that draws chain files. */
final class ChainFigureOptions {
    @Option(names = "--keep-warmup", description = "Keep the warm-up that a CmdStan file holds.")
    private boolean keepWarmUp;

    @Option(
            names = "--weight-column",
            paramLabel = "COLUMN",
            description = "The column of a chain file that holds its weights: a name, a number from 1, or none.")
    private String weightColumn = "";

    /** Whether these sources are chain files, and not a preset, a scenario or a run folder. */
    boolean takes(List<String> sources) {
        boolean chains = sources.size() > 1
                || sources.stream()
                        .anyMatch(source -> source.matches("(?i).+\\.(csv|tsv|log|txt|dat|p|trace)")
                                && !Files.isDirectory(Path.of(source)));
        if (!chains && keepWarmUp) throw new BadInput("--keep-warmup is for chain files");
        if (!chains && !weightColumn.isEmpty()) throw new BadInput("--weight-column is for chain files");
        return chains;
    }

    ChainSubject open(List<String> sources) {
        return new ChainSubject(sources.stream().map(Path::of).toList(), keepWarmUp, weightColumn);
    }

    /** The files of an exported figure: those that are given, or else those beside it. */
    ChainSubject reopen(Path figure, Recipe recipe, List<String> given, Consumer<String> warn) {
        boolean warmUp = keepWarmUp || ChainSubject.keepsWarmUp(recipe);
        String weights = weightColumn.isEmpty() ? ChainSubject.weightColumn(recipe) : weightColumn;
        if (given.isEmpty()) {
            ChainSubject beside = ChainSubject.beside(figure, recipe, Consent.ASSUMED, warn);
            return new ChainSubject(beside.files(), warmUp, weights);
        }
        ChainSubject subject = new ChainSubject(given.stream().map(Path::of).toList(), warmUp, weights);
        if (!subject.madeTheFigureOf(recipe))
            warn.accept(figure + ": these chain files are not the ones that it was drawn from");
        return subject;
    }
}
