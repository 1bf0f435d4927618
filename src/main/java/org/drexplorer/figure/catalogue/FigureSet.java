package org.drexplorer.figure.catalogue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.catalogue.internal.Gallery;
import org.drexplorer.io.Exports;
import org.drexplorer.study.Subject;

/** Every figure of the catalogue in one folder, with one look. */
public final class FigureSet {
    private FigureSet() {}

    /**
     * The earlier exports that saving would replace.
     *
     * @throws org.drexplorer.common.BadInput if any other file is in the way
     */
    public static List<Path> replaced(Path folder, Format format) {
        List<Path> files = Catalogue.entries(0).stream()
                .map(entry -> folder.resolve(entry.name() + format.ending()))
                .toList();
        files.forEach(file -> Exports.checkDerived(file, format::isExport));
        return files.stream().filter(Files::exists).toList();
    }

    /**
     * Replaces only earlier exports, and returns the files that it wrote.
     *
     * @param subjects gives what each figure is drawn of
     * @param warnings hears of each figure that is left out, or that does not fit its page
     */
    public static List<Path> save(
            Recipe look,
            Function<Catalogue.Entry, Subject> subjects,
            Path folder,
            Format format,
            Consumer<String> warnings) {
        return save(look, subjects, folder, format, warnings, (figure, remark) -> {});
    }

    /** The same, and {@code remarks} hears each figure's name with each sentence for its caption. */
    public static List<Path> save(
            Recipe look,
            Function<Catalogue.Entry, Subject> subjects,
            Path folder,
            Format format,
            Consumer<String> warnings,
            BiConsumer<String, String> remarks) {
        List<Catalogue.Entry> entries = Catalogue.entries(look.burnIn());
        replaced(folder, format);
        return Gallery.save(entries, look, subjects, folder, format, warnings, remarks);
    }
}
