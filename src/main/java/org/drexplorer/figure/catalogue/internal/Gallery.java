package org.drexplorer.figure.catalogue.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Tuning;

/** The figures that the window offers for a run, and the writing of many figures into one folder. */
public final class Gallery {
    /** Only the command draws it: its counts are mostly noise, and the payoff says the same better. */
    private static final String UNLISTED = "measured-map";

    private Gallery() {}

    /** Those that the subject has what it takes for, as far as can be told without computing. */
    public static List<Catalogue.Entry> entries(Subject subject) {
        return Catalogue.entries(0).stream()
                .filter(entry -> !entry.name().equals(UNLISTED) && suits(entry.name(), subject))
                .toList();
    }

    /** Whether a figure also needs several modes, which takes a search to tell. */
    public static boolean needsModes(String name) {
        return name.matches("payoff.*|outcomes");
    }

    static boolean suits(String name, Subject subject) {
        Tuning tuning = subject.tuning();
        boolean fixed = subject.model().population().isEmpty();
        boolean triple = tuning.tripleIndex().isPresent();
        boolean excursions = tuning.probability() > 0;
        return switch (name) {
            case "binaries", "catalogue" -> !fixed;
            case "slices", "outcomes", "race", "race-costs", "paper-1", "paper-9", "paper-10" -> fixed;
            case "payoff", "payoff-later", UNLISTED ->
                fixed && triple && tuning.rule().uses("na");
            case "proposal" -> triple || tuning.rule().learns();
            case "ap-loss", "cpe-loss", "shift-loss", "paper-4", "paper-6" -> triple;
            case "alpha-table", "paper-3", "paper-8" ->
                excursions && tuning.rule().hasTable();
            case Catalogue.EXCURSION -> excursions;
            default -> true;
        };
    }

    /** As {@link FigureSet#save}, for some entries. */
    public static List<Path> save(
            List<Catalogue.Entry> entries,
            Recipe look,
            Function<Catalogue.Entry, Subject> subjects,
            Path folder,
            Format format,
            Consumer<String> warnings,
            BiConsumer<String, String> captions) {
        List<Path> written = new ArrayList<>();
        for (Catalogue.Entry entry : entries) {
            Path file = folder.resolve(entry.name() + format.ending());
            Recipe named = look.named(entry.name());
            Recipe asked = named.followsCost() ? named : named.without(Recipe.COST);
            if (format == Format.PNG) asked.page().checkPixels();
            try {
                Subject subject = subjects.apply(entry);
                Recipe recipe = FoundBurnIn.in(asked, subject);
                Drawing drawing = recipe.draw(subject);
                Page page = recipe.page(drawing);
                drawing.save(file, page);
                Drawing.Fit fit = drawing.fit(page);
                fit.misfit().ifPresent(misfit -> warnings.accept(entry.name() + ": " + misfit));
                Captions.of(entry.name(), recipe, subject.asFarAsRun(), fit.remarks())
                        .forEach(part -> captions.accept(entry.name(), part));
                written.add(file);
            } catch (Subject.Unsuitable e) {
                warnings.accept(entry.name() + " is left out: " + e.getMessage());
            }
        }
        return written;
    }
}
