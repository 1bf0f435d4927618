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
import org.drexplorer.ui.session.Session;

/** The list of shortcuts, the glossary, and About. */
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

    private Help() {}

    /** Lists the menus' own accelerators, so that the list cannot go stale. */
    static void shortcuts(Session session, MenuBar bar) {
        String menus = bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> item.getAccelerator().getDisplayText() + ": "
                        + item.getText().replaceAll("[_…]", "") + "\n")
                .collect(Collectors.joining());
        show(session, "Keyboard shortcuts", menus + OTHER_KEYS);
    }

    static void glossary(Session session) {
        Dialog<ButtonType> dialog = session.dialogs().create("Glossary", new GlossaryList(), ButtonType.CLOSE);
        dialog.initModality(Modality.NONE);
        dialog.show();
    }

    static void about(Session session) {
        show(
                session,
                "About DR Explorer",
                "DR Explorer " + Version.NUMBER + "\n\n" + Resources.text("about.txt") + licences());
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

    private static void show(Session session, String title, String content) {
        TextArea text = new TextArea(content);
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefRowCount(22);
        text.setAccessibleText(title);
        session.dialogs().create(title, new StackPane(text), ButtonType.CLOSE).show();
    }
}
