package org.drexplorer.ui.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Popup;

/** A wrapping paragraph in which the first use of each term of the glossary opens its entry. */
public final class GlossaryText extends TextFlow {
    private final StringProperty text = new SimpleStringProperty(this, "text", "");
    private final List<Glossary.Use> links = new ArrayList<>();
    /** CSS has only a solid underline, which is too loud for a paragraph with ten links. */
    private final Path dots = new Path();

    public GlossaryText() {
        getStyleClass().add("glossary-text");
        setMinHeight(USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.TEXT);
        accessibleTextProperty().bind(text);
        dots.getStyleClass().add("dots");
        dots.setManaged(false);
        dots.setMouseTransparent(true);
        text.addListener((property, before, now) -> rebuild(Objects.toString(now, "")));
    }

    public StringProperty textProperty() {
        return text;
    }

    public String getText() {
        return text.get();
    }

    public void setText(String words) {
        text.set(words);
    }

    private void rebuild(String words) {
        getChildren().clear();
        links.clear();
        Set<Glossary.Term> linked = new HashSet<>();
        int done = 0;
        for (Glossary.Use use : Glossary.uses(words)) {
            if (!linked.add(use.term())) continue;
            if (use.start() > done) getChildren().add(new Text(words.substring(done, use.start())));
            getChildren().add(link(words.substring(use.start(), use.end()), use.term()));
            links.add(use);
            done = use.end();
        }
        getChildren().addAll(new Text(words.substring(done)), dots);
    }

    private Text link(String words, Glossary.Term term) {
        Text link = new Text(words);
        link.getStyleClass().add("term");
        link.setFocusTraversable(true);
        link.setAccessibleRole(AccessibleRole.HYPERLINK);
        link.setAccessibleHelp(term.text());
        link.setOnMouseClicked(event -> explain(link, term));
        link.setOnKeyPressed(event -> {
            if (event.getCode() != KeyCode.ENTER && event.getCode() != KeyCode.SPACE) return;
            explain(link, term);
            event.consume();
        });
        return link;
    }

    /** The popup belongs to the link, so it closes when the text changes or is hidden. */
    private static void explain(Text link, Glossary.Term term) {
        VBox card = entry(term);
        card.getStyleClass().add("glossary-card");
        card.setStyle("-fx-font-size: " + link.getFont().getSize() + "px");
        card.setPrefWidth(22 * link.getFont().getSize());
        Popup popup = new Popup();
        popup.getContent().add(card);
        popup.setAutoHide(true);
        card.setOnMouseClicked(event -> popup.hide());
        popup.getScene().setOnKeyPressed(event -> {
            popup.hide();
            if (Set.of(KeyCode.ENTER, KeyCode.SPACE, KeyCode.ESCAPE).contains(event.getCode())) event.consume();
        });
        Bounds place = link.localToScreen(link.getLayoutBounds());
        popup.show(link, place.getMinX(), place.getMaxY());
    }

    static VBox entry(Glossary.Term term) {
        Label title = new Label(term.title());
        title.getStyleClass().add("text-bold");
        Label body = new Label(term.text());
        for (Label label : List.of(title, body)) {
            label.setWrapText(true);
            label.setMinHeight(USE_PREF_SIZE);
        }
        VBox entry = new VBox(title, body);
        entry.getStyleClass().add("glossary-entry");
        return entry;
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        List<PathElement> lines = new ArrayList<>();
        for (Glossary.Use link : links) {
            double below = ((Text) getChildren().get(0)).getFont().getSize() * 1.12;
            // One rectangle for each line of text: a move to its top left corner, and then a line along its top.
            PathElement[] outline = rangeShape(link.start(), link.end());
            for (int i = 0; i + 1 < outline.length; i++)
                if (outline[i] instanceof MoveTo left && outline[i + 1] instanceof LineTo right) {
                    double y = Math.floor(left.getY() + below) + 0.5;
                    lines.add(new MoveTo(Math.rint(left.getX()), y));
                    lines.add(new LineTo(Math.rint(right.getX()), y));
                }
        }
        dots.getElements().setAll(lines);
        dots.setTranslateX(snappedLeftInset());
        dots.setTranslateY(snappedTopInset());
    }
}
