package org.drexplorer.ui.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.catalogue.ExcursionPage;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.model.ConsentDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.view.Shared;
import org.drexplorer.ui.view.Views;

/** Opens the export dialog: on one plot, on an animation, on the whole catalogue, or on a figure that was exported before. */
@Shared
public final class ExportDialog {
    private final CurrentRun currentRun;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Views views;
    private final IntegerProperty burnIn = new SimpleIntegerProperty();

    ExportDialog(CurrentRun currentRun, Jobs jobs, Dialogs dialogs, Views views) {
        this.currentRun = currentRun;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.views = views;
    }

    /** The burn-in that the user has chosen on the Posterior tab, which the gallery takes over. */
    public IntegerProperty burnIn() {
        return burnIn;
    }

    void ofPlot(Exportable plot) {
        show("Export figure", List.of(plot), ExportFormat.ofFigures());
    }

    public void gallery() {
        Snapshot run = currentRun.snapshot().get();
        show("Figure gallery", Exportable.catalogue(run, burnIn.get()), ExportFormat.ofFigures())
                .listOnlyFor(run.scenario());
    }

    public void reopen(Path file) {
        Scenario open = currentRun.snapshot().get().scenario();
        jobs.run(
                "Reading " + file.getFileName(),
                progress -> Exportable.in(file, open, new ConsentDialog(dialogs)),
                figure -> show(file.getFileName() + ", drawn again", List.of(figure), ExportFormat.ofFigures()));
    }

    /** The preview is the last frame. */
    public void ofFilm(Supplier<Film> film, ExcursionPage web) {
        Exportable last = new Exportable(
                "An excursion",
                "excursion",
                Recipe.NONE
                        .with(Viewpoint.ASPECT, 0.48)
                        .with(Recipe.SIZE, PageSize.SLIDE)
                        .with(Recipe.DPI, 100),
                web.scenario(),
                (recipe, progress) -> {
                    List<Drawing> frames = film.get().frames();
                    return frames.get(frames.size() - 1).edited(Edits.of(recipe.options()));
                });
        show("Export animation", List.of(last), ExportFormat.ofFilm(film, web)).play(film);
    }

    private ExportController show(String title, List<Exportable> figures, List<ExportFormat> formats) {
        Views.Loaded<ExportController> loaded = views.load("export", ExportController.class);
        ExportController form = loaded.controller();
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.YES);
        ButtonType all = new ButtonType("Export all…", ButtonBar.ButtonData.OTHER);
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.OTHER);
        Dialog<ButtonType> dialog = dialogs.create(
                title, loaded.root(), save, all, copy, figures.size() > 1 ? ButtonType.CLOSE : ButtonType.CANCEL);
        // The gallery stays open for the next figure.
        onPress(dialog, save, "exportSave", () -> form.save(title) && figures.size() == 1);
        onPress(dialog, all, "exportAll", form::saveAll);
        onPress(dialog, copy, "exportCopy", () -> {
            form.copy();
            return false;
        });
        dialog.setOnHidden(event -> form.close());
        form.begin(figures, formats);
        dialog.show();
        return form;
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
