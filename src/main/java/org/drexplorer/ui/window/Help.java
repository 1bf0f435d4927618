package org.drexplorer.ui.window;

import java.util.stream.Collectors;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextArea;
import javafx.scene.layout.StackPane;
import javafx.stage.Modality;
import org.drexplorer.common.Version;
import org.drexplorer.io.Resources;
import org.drexplorer.ui.control.GlossaryList;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.view.Shared;

/** The list of shortcuts, the glossary, and About. */
@Shared
final class Help {
    private static final String OTHER_KEYS = """

            On a plot (Tab reaches it)
            Arrows, or drag: pan
            + and −, or the wheel: zoom (with Shift only x, with Ctrl only y)
            0, or a double click: show all
            F: fill the window, or go back
            H: pick a handle; Shift + arrows: move it; Delete: remove its mode
            Enter: click the middle of the plot
            Menu key, Shift+F10 or a right click: export, copy, save the data

            In presentation mode
            Space: run or pause
            S: step
            N: next excursion
            Digits: tabs
            Page Down: try the lesson's page, then turn it; Page Up: back
            P: show or hide the sliders
            F: let the plot under the pointer fill the screen
            The pointer at the top edge: the controls; at the left edge: the sliders
            Esc: leave
            """;

    private final Dialogs dialogs;

    Help(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** Lists the menus' own accelerators, so that the list cannot go stale. */
    void shortcuts(MenuBar bar) {
        String menus = bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> item.getAccelerator().getDisplayText() + ": "
                        + item.getText().replaceAll("[_…]", "") + "\n")
                .collect(Collectors.joining());
        show("Keyboard shortcuts", menus + OTHER_KEYS);
    }

    void glossary() {
        Dialog<ButtonType> dialog = dialogs.create("Glossary", new GlossaryList(), ButtonType.CLOSE);
        dialog.initModality(Modality.NONE);
        dialog.show();
    }

    void about() {
        show("About DR Explorer", "DR Explorer " + Version.NUMBER + "\n\n" + Resources.text("about.txt") + licences());
    }

    /** The list that the build checks against all that it bundles. */
    private static String licences() {
        return Resources.text("licences.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" \\| ", -1))
                .map(cells -> cells[0] + ": " + cells[1].replace(" ", " with ") + "\n")
                .collect(Collectors.joining());
    }

    private void show(String title, String content) {
        TextArea text = new TextArea(content);
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefRowCount(22);
        text.setAccessibleText(title);
        dialogs.create(title, new StackPane(text), ButtonType.CLOSE).show();
    }
}
