package org.drexplorer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.Consent;
import picocli.CommandLine.Option;

/** The part of {@code figure} that draws chain files. */
final class ChainFigureOptions {
    @Option(names = "--keep-warmup", description = "Keep the warm-up that a CmdStan file holds.")
    private boolean keepWarmUp;

    /** Whether these sources are chain files, and not a preset, a scenario or a run folder. */
    boolean takes(List<String> sources) {
        boolean chains = sources.size() > 1
                || sources.stream()
                        .anyMatch(source -> source.matches("(?i).+\\.(csv|tsv|log|txt|dat|p|trace)")
                                && !Files.isDirectory(Path.of(source)));
        if (!chains && keepWarmUp) throw new BadInput("--keep-warmup is for chain files");
        return chains;
    }

    ChainSubject open(List<String> sources) {
        return new ChainSubject(sources.stream().map(Path::of).toList(), keepWarmUp);
    }

    /** The files of an exported figure: those that are given, or else those beside it. */
    ChainSubject reopen(Path figure, Recipe recipe, List<String> given, Consumer<String> warn) {
        boolean warmUp = keepWarmUp || ChainSubject.keepsWarmUp(recipe);
        if (given.isEmpty()) {
            ChainSubject beside = ChainSubject.beside(figure, recipe, Consent.ASSUMED, warn);
            return keepWarmUp ? new ChainSubject(beside.files(), true) : beside;
        }
        ChainSubject subject = new ChainSubject(given.stream().map(Path::of).toList(), warmUp);
        if (!subject.madeTheFigureOf(recipe))
            warn.accept(figure + ": these chain files are not the ones that it was drawn from");
        return subject;
    }
}
