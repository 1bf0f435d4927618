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
import org.drexplorer.ui.session.Session;

/** The context menu that every plot has. */
final class PlotMenu {
    private final FigureView view;
    private final Session session;

    private PlotMenu(FigureView view, Session session) {
        this.view = view;
        this.session = session;
    }

    /** Returns what opens the export dialog. */
    static Runnable install(FigureView view, Session session) {
        PlotMenu actions = new PlotMenu(view, session);
        // A menu is a window of its own, and dear enough to slow the start.
        Supplier<ContextMenu> menu = new Once<>(() -> new ContextMenu(
                item("export", "Export…", actions::export),
                item("copy", "Copy", actions::copy),
                item("saveData", "Save data as CSV…", actions::saveData),
                new SeparatorMenuItem(),
                item("showAll", "Reset zoom", () -> view.zoom().clear())));
        view.setOnContextMenuRequested(event -> {
            menu.get().show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
        return actions::export;
    }

    private static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The figure as it is on screen, at twice its pixels. */
    private Page asOnScreen() {
        return new Page(
                Math.max(60, view.getWidth()),
                Math.max(60, view.getHeight()),
                144,
                session.look().fontSize().get(),
                session.look().style());
    }

    private void export() {
        ExportDialog.ofPlot(session, view.exportable());
    }

    private void copy() {
        Supplier<Drawing> drawing = view.drawing();
        Page page = asOnScreen();
        copy(session, progress -> drawing.get().picture(page));
    }

    static void copy(Session session, Function<Progress, Picture> picture) {
        session.jobs().run("Copying", progress -> FigureView.imageOf(picture.apply(progress)), image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            session.jobs().outcome().set("Copied the figure");
        });
    }

    private void saveData() {
        Exportable plot = view.exportable();
        session.picker()
                .save("Save the figure's data", plot.fileName() + ".csv")
                .ifPresent(file -> session.export(file, progress -> {
                    plot.drawer().apply(plot.recipe(), progress).saveData(file);
                    return List.of(file);
                }));
    }
}
