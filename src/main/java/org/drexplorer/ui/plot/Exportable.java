package org.drexplorer.ui.plot;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.Description;
import org.drexplorer.figure.catalogue.JobSize;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.FoundBurnIn;
import org.drexplorer.figure.catalogue.internal.Gallery;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.targets.Settings;

/**
 * A figure that the export dialog offers.
 *
 * @param recipe its name and viewpoint, without the author's choices
 * @param drawer draws it with those choices, off the JavaFX thread
 * @param betterBurnIn a burn-in to offer for a figure that has been drawn, also off that thread
 * @param settled gives a recipe the burn-in that its figure was drawn with, also off that thread
 */
record Exportable(
        String title,
        String fileName,
        Recipe recipe,
        Scenario scenario,
        BiFunction<Recipe, Progress, Drawing> drawer,
        Function<Recipe, OptionalInt> betterBurnIn,
        UnaryOperator<Recipe> settled) {
    Exportable(
            String title,
            String fileName,
            Recipe recipe,
            Scenario scenario,
            BiFunction<Recipe, Progress, Drawing> drawer) {
        this(title, fileName, recipe, scenario, drawer, chosen -> OptionalInt.empty(), chosen -> chosen);
    }
    /** The figures that suit a run as it is now. Each is worked out once, when it is first wanted. A burn-in of 0 is left to them. */
    static List<Exportable> catalogue(Snapshot run, int burnIn) {
        AtomicReference<Progress> watcher = new AtomicReference<>(Progress.NONE);
        Subject subject = Subject.of(
                run, fraction -> Objects.requireNonNull(watcher.get()).report(fraction));
        return Gallery.entries(subject).stream()
                .map(entry -> Recipe.of(entry.name()))
                .map(recipe -> of(
                        burnIn > 0 && recipe.follows(Recipe.BURN_IN) ? recipe.with(Recipe.BURN_IN, burnIn) : recipe,
                        subject,
                        watcher))
                .toList();
    }

    /** An exported figure, from its own file. This can take a second. One of chain files has no scenario, and takes the open one. */
    static Exportable in(Path file, Scenario open, Consent consent) {
        String provenance = Format.provenanceOf(file);
        Recipe recipe = Recipe.in(file, provenance);
        if (recipe.isOfChainFiles()) {
            ChainSubject chains = ChainSubject.beside(file, recipe, consent, warning -> {});
            return new Exportable(
                    Description.title(recipe.name()),
                    recipe.name(),
                    recipe,
                    open,
                    (chosen, progress) -> chains.draw(chosen, warning -> {}));
        }
        Scenario scenario = ScenarioFile.carriedBy(file, provenance, null, Settings.EMPTY, consent);
        if (!recipe.hasTheDataOf(scenario))
            throw new BadInput(file.toString(), "the data file beside it is not the one that it was drawn from");
        recipe.page();
        JobSize.ifLong(recipe, scenario)
                .ifPresent(size ->
                        consent.require("This will take a while", size + " You can cancel at any time.", "Start"));
        AtomicReference<Progress> watcher = new AtomicReference<>(Progress.NONE);
        return of(
                recipe,
                new Subject(
                        scenario,
                        null,
                        fraction -> Objects.requireNonNull(watcher.get()).report(fraction)),
                watcher);
    }

    private static Exportable of(Recipe recipe, Subject subject, AtomicReference<Progress> watcher) {
        record Samples(int burnIn, ColumnChoice columns) {}
        Map<Samples, Figure> made = new HashMap<>();
        return new Exportable(
                Description.title(recipe.name()),
                recipe.name(),
                recipe,
                subject.asFarAsRun(),
                (asked, progress) -> { // A subject is for one thread, and a cancelled preview may not have ended yet.
                    synchronized (subject) {
                        watcher.set(progress);
                        Recipe chosen = FoundBurnIn.in(asked, subject);
                        Samples samples = new Samples(chosen.burnIn(), chosen.columns());
                        if (!made.containsKey(samples)) made.clear();
                        return chosen.drawing(
                                made.computeIfAbsent(
                                        samples, key -> chosen.entry().maker().apply(subject)),
                                subject.asFarAsRun());
                    }
                },
                chosen -> {
                    synchronized (subject) {
                        return chosen.betterBurnIn(subject);
                    }
                },
                chosen -> {
                    synchronized (subject) {
                        return FoundBurnIn.in(chosen, subject);
                    }
                });
    }
}
