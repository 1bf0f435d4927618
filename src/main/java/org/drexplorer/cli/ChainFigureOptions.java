package org.drexplorer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Once;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.study.Diagnosis;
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

    Drawing draw(Recipe recipe, List<Path> files, Consumer<List<String>> warn) {
        if (!recipe.name().matches("corner|traces|autocorrelation|summary"))
            throw new BadInput(
                    "chain files give the figures corner, traces, autocorrelation and summary; a data file goes after --data");
        ChainFiles chains = ChainFiles.read(files, recipe.burnIn(), keepWarmUp);
        warn.accept(chains.warnings());
        DrawFigures all = new DrawFigures(chains.draws());
        List<Integer> shown = all.chosen(recipe.columns());
        DrawFigures figures = all.labelled(recipe.columns(), shown);
        if (shown.isEmpty()) throw new BadInput(files.get(0).toString(), "has no column that is finite and varies");
        if (recipe.columns().names().isEmpty()
                && shown.size() < figures.drawable().size()
                && !recipe.name().equals("summary"))
            warn.accept(List.of(
                    "drawn: " + shown.stream().map(chains.draws().names()::get).collect(Collectors.joining(", "))
                            + "; choose others with --columns"));
        Supplier<Diagnosis> diagnosis = new Once<>(() -> Diagnosis.of(chains.draws(), Progress.NONE));
        Figure figure = switch (recipe.name()) {
            case "corner" -> figures.corner(shown);
            case "traces" -> figures.traces(shown);
            case "autocorrelation" -> figures.autocorrelation(diagnosis.get(), shown);
            default -> PosteriorTables.summary(diagnosis.get(), diagnosis.get().remarks());
        };
        return recipe.drawing(figure, DrawFigures.provenance(files, recipe.burnIn()), chains.wrong());
    }
}
