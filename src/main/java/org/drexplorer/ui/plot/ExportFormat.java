package org.drexplorer.ui.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.catalogue.ExcursionPage;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.Pace;
import org.drexplorer.figure.posterior.SummaryTable;

/**
 * A format in which to save what the export dialog shows.
 *
 * @param ending of the suggested file; none for a folder
 * @param format what "Export all" writes while this format is chosen
 */
record ExportFormat(String title, String ending, Format format, Saver saver) {
    static final ExportFormat LATEX = new ExportFormat(
            "LaTeX table",
            SummaryTable.LATEX,
            Format.PDF,
            (file, recipe, drawing, progress) -> SummaryTable.saveLatex(drawing, file));

    @FunctionalInterface
    interface Saver {
        void save(Path target, Recipe recipe, Drawing drawing, Progress progress);
    }

    static List<ExportFormat> ofFigures() {
        return Stream.of(Format.values())
                .map(format -> new ExportFormat(
                        format.name(),
                        format.ending(),
                        format,
                        (file, recipe, drawing, progress) -> drawing.save(file, recipe.page(drawing))))
                .toList();
    }

    static List<ExportFormat> ofFilm(Supplier<Film> film, ExcursionPage web) {
        List<ExportFormat> formats = new ArrayList<>(List.of(
                new ExportFormat(
                        "Looping GIF",
                        ".gif",
                        Format.PNG,
                        (file, recipe, drawing, progress) -> Pace.of(recipe)
                                .applyTo(film.get())
                                .edited(drawing.edits())
                                .saveGif(file, recipe.page(drawing), progress)),
                new ExportFormat(
                        "Web page that plays it",
                        ".html",
                        Format.SVG,
                        (file, recipe, drawing, progress) -> web.save(file, drawing.edits(), progress))));
        for (Format format : Format.values())
            formats.add(new ExportFormat(
                    "Numbered frames, " + format,
                    "",
                    format,
                    (folder, recipe, drawing, progress) -> film.get()
                            .edited(drawing.edits())
                            .saveFrames(folder, format, recipe.page(drawing), progress)));
        return formats;
    }

    /** What the file will hold. */
    String describe(Page page) {
        if (equals(LATEX))
            return "A tabular with every column, for \\input. It needs no package, and the size is not used";
        if (ending.equals(".html"))
            return "One file with its table and captions. It fits any screen, so the size is not used";
        return format == Format.PNG
                ? Math.round(page.width() * page.dpi() / 72) + " × " + Math.round(page.height() * page.dpi() / 72)
                        + " pixels"
                : "Vector lines and real text";
    }
}
