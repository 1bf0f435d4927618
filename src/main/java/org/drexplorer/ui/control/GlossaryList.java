package org.drexplorer.ui.control;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The whole glossary, under a field that searches it. */
public final class GlossaryList extends VBox {
    private final VBox entries = new VBox();
    private final ScrollPane scroll = new ScrollPane(entries);

    public GlossaryList() {
        getStyleClass().add("glossary-list");
        TextField search = new TextField();
        search.setId("glossarySearch");
        search.setPromptText("Search for a term or a symbol");
        search.setAccessibleText(search.getPromptText());
        search.textProperty().addListener((property, before, now) -> list(now.strip()));
        entries.getStyleClass().add("entries");
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(true);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(search, scroll);
        list("");
    }

    /** Terms that are named by the words come before those that only mention them. */
    private void list(String words) {
        List<VBox> found = Glossary.TERMS.stream()
                .filter(term -> holds(term.title() + term.spellings() + term.text(), words))
                .sorted(Comparator.comparing(
                                (Glossary.Term term) -> !term.spellings().contains(words))
                        .thenComparing(term -> !holds(term.title() + term.spellings(), words)))
                .map(GlossaryText::entry)
                .toList();
        entries.getChildren().setAll(found);
        if (found.isEmpty()) entries.getChildren().add(new Label("No entry has these words."));
        scroll.setVvalue(0);
    }

    private static boolean holds(String text, String words) {
        return text.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
    }
}
