package org.drexplorer.ui.control;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.view.Controls;

/** A named value that can be typed. An invalid entry is explained just below, and changes nothing. */
public class Entry extends VBox {
    final HBox line;
    private final Label name = new Label();
    private final TextField field = new TextField();
    private final Label problem = new Label();
    private Consumer<String> action = text -> {};
    private String shown = "";

    /** Whether the field holds text that is applied as it is typed, and so must not be replaced yet. */
    private boolean typing;

    public Entry() {
        getStyleClass().add("entry");
        setAlignment(Pos.CENTER_LEFT);
        name.getStyleClass().add("name");
        name.setLabelFor(field);
        name.setMinWidth(USE_PREF_SIZE);
        problem.getStyleClass().add("problem");
        problem.setWrapText(true);
        problem.setMinHeight(USE_PREF_SIZE);
        Controls.showText(problem, "");
        line = new HBox(name, field);
        line.getStyleClass().add("row");
        getChildren().addAll(line, problem);
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) commit();
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && !field.getText().equals(shown)) {
                revert();
                event.consume();
            }
        });
    }

    public final String getLabel() {
        return name.getText();
    }

    public final void setLabel(String label) {
        name.setText(label);
    }

    public final String getMeaning() {
        return field.getAccessibleText();
    }

    /** Plain words for the tooltip and for screen readers. */
    public final void setMeaning(String meaning) {
        Tooltip.install(line, new Tooltip(meaning));
        field.setAccessibleText(meaning);
    }

    /** The action takes the typed text, and refuses it by throwing {@link BadInput}. */
    public final void setOnEntry(Consumer<String> onEntry) {
        action = onEntry;
    }

    /** Also tries the text after each pause in typing. What is refused then is explained only when the field is left. */
    public final void applyWhileTyping() {
        PauseTransition pause = new PauseTransition(Duration.millis(350));
        pause.setOnFinished(event -> {
            if (!typing || field.getText().equals(shown)) return;
            try {
                action.accept(field.getText());
                explain("");
            } catch (BadInput unfinished) {
                // The user may be halfway through it.
            }
        });
        field.textProperty().addListener((property, before, now) -> {
            typing = field.isFocused() && !now.equals(shown);
            if (typing) pause.playFromStart();
        });
    }

    /** Reads a typed whole number, or refuses it. */
    public static long whole(String text, long min, long max) {
        return new SettingsReader(Settings.of("entry", text)).integer("entry", min, max);
    }

    public static double number(String text, Range limits) {
        return new SettingsReader(Settings.of("entry", text)).number("entry", limits);
    }

    /** Shows the value in force. */
    public final void show(String text) {
        if (text.equals(shown)) return;
        shown = text;
        if (!typing) revert();
    }

    private void revert() {
        typing = false;
        field.setText(shown);
        explain("");
    }

    private void commit() {
        typing = false;
        if (field.getText().equals(shown)) explain("");
        else submit(field.getText());
    }

    final void submit(String text) {
        try {
            action.accept(text);
            revert();
        } catch (BadInput e) {
            explain(getLabel() + " " + e.reason());
        }
    }

    private void explain(String reason) {
        Controls.showText(problem, reason);
        field.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !reason.isEmpty());
    }
}
