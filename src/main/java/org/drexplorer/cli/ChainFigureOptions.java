package org.drexplorer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.chains.internal.ReadAs;
import org.drexplorer.io.scenario.Consent;
import picocli.CommandLine.Mixin;

/** The part of {@code figure} that draws chain files. */
final class ChainFigureOptions {
    @Mixin
    private ReadingOptions options;

    /** Whether these sources are chain files, and not a preset, a scenario or a run folder. */
    boolean takes(List<String> sources) {
        boolean chains = sources.size() > 1
                || sources.stream()
                        .anyMatch(source -> source.matches("(?i).+\\.(csv|tsv|log|txt|dat|p|trace)")
                                && !Files.isDirectory(Path.of(source)));
        List<String> given = options.reading().arguments();
        if (!chains && !given.isEmpty()) throw new BadInput(given.get(0) + " is for chain files");
        return chains;
    }

    ChainSubject open(List<String> sources) {
        return new ChainSubject(
                sources.stream().map(Path::of).toList(),
                new Recipe(options.reading().options()));
    }

    /** The files of an exported figure: those that are given, or else those beside it. */
    ChainSubject reopen(Path figure, Recipe recipe, List<String> given, Consumer<String> warn) {
        Recipe reading =
                new Recipe(options.reading().or(ReadAs.of(recipe.options())).options());
        if (given.isEmpty()) {
            ChainSubject beside = ChainSubject.beside(figure, recipe, Consent.ASSUMED, warn);
            return new ChainSubject(beside.files(), reading);
        }
        ChainSubject subject = new ChainSubject(given.stream().map(Path::of).toList(), reading);
        if (!subject.madeTheFigureOf(recipe))
            warn.accept(figure + ": these chain files are not the ones that it was drawn from");
        return subject;
    }
}
