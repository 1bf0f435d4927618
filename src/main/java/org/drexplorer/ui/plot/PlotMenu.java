package org.drexplorer.ui.plot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Page;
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
        ContextMenu menu = new ContextMenu(
                item("export", "Export…", actions::export),
                item("copy", "Copy", actions::copy),
                item("saveData", "Save data as CSV…", actions::saveData),
                new SeparatorMenuItem(),
                item("showAll", "Reset zoom", () -> view.zoom().clear()));
        view.setOnContextMenuRequested(event -> {
            menu.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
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

    private String fileName() {
        return view.getTitle().toLowerCase(Locale.ROOT).replace(' ', '-');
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
        ExportController.exportFigure(session, fileName(), view.getHeight() / view.getWidth(), view.drawing());
    }

    private void copy() {
        copy(session, view.drawing(), asOnScreen());
    }

    static void copy(Session session, Supplier<Drawing> drawing, Page page) {
        session.jobs()
                .run("Copying", progress -> FigureView.imageOf(drawing.get().picture(page)), image -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    session.jobs().outcome().set("Copied the figure");
                });
    }

    private void saveData() {
        Supplier<Drawing> drawing = view.drawing();
        session.picker()
                .save("Save the figure's data", fileName() + ".csv")
                .ifPresent(file -> session.export(file, progress -> {
                    drawing.get().saveData(file);
                    return List.of(file);
                }));
    }
}
