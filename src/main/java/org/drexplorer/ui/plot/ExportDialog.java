package org.drexplorer.ui.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.catalogue.ExcursionPage;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.session.Asking;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Views;

/** Opens the export dialog: on one plot, on an animation, on the whole catalogue, or on a figure that was exported before. */
public final class ExportDialog {
    private ExportDialog() {}

    static void ofPlot(Session session, Exportable plot) {
        show(session, "Export figure", List.of(plot), ExportWay.ofFigures());
    }

    public static void gallery(Session session) {
        show(session, "Figure gallery", Exportable.catalogue(session.snapshot().get()), ExportWay.ofFigures());
    }

    public static void reopen(Session session, Path file) {
        Scenario open = session.snapshot().get().scenario();
        session.jobs()
                .run(
                        "Reading " + file.getFileName(),
                        progress -> Exportable.in(file, open, new Asking(session)),
                        figure -> show(
                                session, file.getFileName() + ", drawn again", List.of(figure), ExportWay.ofFigures()));
    }

    /** The preview is the last frame. */
    public static void ofFilm(Session session, Supplier<Film> film, ExcursionPage web) {
        Exportable last = new Exportable(
                "An excursion",
                "excursion",
                Recipe.NONE.with(Viewpoint.ASPECT, 0.48),
                web.scenario(),
                (recipe, progress) -> {
                    List<Drawing> frames = film.get().frames();
                    return frames.get(frames.size() - 1).edited(Edits.of(recipe.options()));
                });
        show(session, "Export animation", List.of(last), ExportWay.ofFilm(film, web));
    }

    private static void show(Session session, String title, List<Exportable> figures, List<ExportWay> ways) {
        Views.Loaded<ExportController> loaded = Views.load("export", session, ExportController.class);
        ExportController form = loaded.controller();
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.YES);
        ButtonType all = new ButtonType("Export all…", ButtonBar.ButtonData.OTHER);
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.OTHER);
        Dialog<ButtonType> dialog = session.dialogs()
                .create(
                        title,
                        loaded.root(),
                        save,
                        all,
                        copy,
                        figures.size() > 1 ? ButtonType.CLOSE : ButtonType.CANCEL);
        // The gallery stays open for the next figure.
        onPress(dialog, save, "exportSave", () -> form.save(title) && figures.size() == 1);
        onPress(dialog, all, "exportAll", form::saveAll);
        onPress(dialog, copy, "exportCopy", () -> {
            form.copy();
            return figures.size() == 1;
        });
        dialog.setOnHidden(event -> form.stopPreview());
        form.begin(figures, ways);
        dialog.show();
    }

    /** Enter in a field applies that field, so no button is the default. The dialog stays open if the action says so. */
    private static void onPress(Dialog<ButtonType> dialog, ButtonType type, String id, BooleanSupplier closes) {
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        button.setId(id);
        button.setDefaultButton(false);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            if (!closes.getAsBoolean()) event.consume();
        });
    }
}
