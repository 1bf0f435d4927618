package org.drexplorer.ui.window;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.drexplorer.ui.model.Appearance;

/** In presentation mode, hides all but the plots and their words until the pointer goes to the top or the left edge. */
final class Presentation {
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final PseudoClass BARE = PseudoClass.getPseudoClass("bare");

    /** In pixels. */
    private static final double EDGE = 8;

    /** How far down the controls reach, in font sizes. */
    private static final double CONTROLS = 16;

    private final Appearance look;
    private final Region root;
    private final Region panel;
    private final BooleanProperty shownByPointer = new SimpleBooleanProperty();

    Presentation(Appearance look, Region root, Region panel) {
        this.look = look;
        this.root = root;
        this.panel = panel;
        panel.visibleProperty().bind(look.sliders().or(shownByPointer));
        panel.managedProperty().bind(panel.visibleProperty());
        look.presenting().addListener((property, before, now) -> {
            root.pseudoClassStateChanged(PRESENTING, now);
            root.pseudoClassStateChanged(BARE, now);
            shownByPointer.set(false);
            look.sliders().set(!now);
        });
        root.addEventFilter(MouseEvent.MOUSE_MOVED, event -> follow(event.getSceneX(), event.getSceneY()));
    }

    private void follow(double x, double y) {
        // An open menu reaches beyond the controls that it hangs from.
        if (!look.presenting().get()
                || Window.getWindows().stream()
                        .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip))) return;
        double em = look.fontSize().get();
        if (y < EDGE) root.pseudoClassStateChanged(BARE, false);
        else if (y > CONTROLS * em) root.pseudoClassStateChanged(BARE, true);
        if (x < EDGE) shownByPointer.set(true);
        else if (x > panel.getWidth() + 2 * em) shownByPointer.set(false);
    }
}
