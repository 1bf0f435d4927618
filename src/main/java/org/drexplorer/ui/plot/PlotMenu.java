package org.drexplorer.ui.plot;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.drexplorer.common.Once;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.Picture;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.Exporter;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.view.Shared;

/** The context menu that every plot has. */
@Shared
final class PlotMenu {
    private final Appearance appearance;
    private final Jobs jobs;
    private final FilePicker picker;
    private final Exporter exporter;
    private final ExportDialog exportDialog;

    PlotMenu(Appearance appearance, Jobs jobs, FilePicker picker, Exporter exporter, ExportDialog exportDialog) {
        this.appearance = appearance;
        this.jobs = jobs;
        this.picker = picker;
        this.exporter = exporter;
        this.exportDialog = exportDialog;
    }

    /** Returns what opens the export dialog. */
    Runnable install(FigureView view) {
        // A menu is a window of its own, and costly enough to slow the start.
        Supplier<ContextMenu> menu = new Once<>(() -> new ContextMenu(
                item("export", "Export…", () -> export(view)),
                item("copy", "Copy", () -> copy(view)),
                item("saveData", "Save data as CSV…", () -> saveData(view)),
                new SeparatorMenuItem(),
                item("showAll", "Reset zoom", () -> view.zoom().clear())));
        view.setOnContextMenuRequested(event -> {
            menu.get().show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
        return () -> export(view);
    }

    private static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The figure as it is on screen, at twice its pixels. */
    private Page asOnScreen(FigureView view) {
        return new Page(
                Math.max(60, view.getWidth()),
                Math.max(60, view.getHeight()),
                144,
                appearance.fontSize().get(),
                appearance.style());
    }

    private void export(FigureView view) {
        exportDialog.ofPlot(view.exportable());
    }

    private void copy(FigureView view) {
        Supplier<Drawing> drawing = view.drawing();
        Page page = asOnScreen(view);
        copy(jobs, progress -> drawing.get().picture(page));
    }

    static void copy(Jobs jobs, Function<Progress, Picture> picture) {
        jobs.run("Copying", progress -> FigureView.imageOf(picture.apply(progress)), image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            jobs.outcome().set("Copied the figure");
        });
    }

    private void saveData(FigureView view) {
        Exportable plot = view.exportable();
        picker.save("Save the figure's data", plot.fileName() + ".csv")
                .ifPresent(file -> exporter.export(file, progress -> {
                    plot.drawer().apply(plot.recipe(), progress).saveData(file);
                    return List.of(file);
                }));
    }
}
