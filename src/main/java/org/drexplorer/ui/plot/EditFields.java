package org.drexplorer.ui.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.drexplorer.figure.ColourMap;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Finish;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.view.Controls;

/** The export dialog's fields for an author's edits. */
public final class EditFields extends VBox {
    private static final String ALL_PANELS = "all";

    private final ComboBox<String> panel = new ComboBox<>();
    private final List<Runnable> updaters = new ArrayList<>();
    private ExportOptions choices = new ExportOptions();
    private boolean showing;

    public EditFields() {
        getStyleClass().add("export-form");
    }

    void connect(ExportOptions chosen) {
        choices = chosen;
        Entry title = entry(
                "editTitle",
                "title",
                Edits.TITLE,
                "Leave it empty for the figure's own. Mathematics goes between dollars, as in $\\sigma_1^2$");
        CheckBox headings = box(
                "editHeadings", "Title", () -> !choices.get(Edits.TITLE, "own").isEmpty(), on -> {
                    if (on) choices.clear(Edits.TITLE);
                    else choices.set(Edits.TITLE, "");
                });
        title.disableProperty().bind(headings.selectedProperty().not());
        ComboBox<String> colours = new ComboBox<>();
        Controls.list(
                colours,
                Stream.of(ColourMap.values()).map(SettingsReader::wordFor).toList(),
                name -> "Colour map: " + name);
        Controls.list(
                panel,
                List.of(ALL_PANELS),
                letter -> letter.equals(ALL_PANELS) ? "All panels" : "Only panel (" + letter + ")");
        getChildren()
                .addAll(
                        row(
                                headings,
                                flag("editLegend", "Legend", Edits.NO_LEGEND, "false", "true"),
                                flag("editSerif", "Serif", Edits.FONT, "serif", "sans")),
                        title,
                        entry(
                                "editXLabel",
                                "x label",
                                Edits.X_LABEL,
                                "For the first panel's x axis, and those like it"),
                        entry(
                                "editYLabel",
                                "y label",
                                Edits.Y_LABEL,
                                "For the first panel's y axis, and those like it"),
                        entry("editXRange", "x range", Edits.X_RANGE, "Two numbers, such as -1:2.5"),
                        entry("editYRange", "y range", Edits.Y_RANGE, "Two numbers, such as -1:2.5"),
                        row(Stream.of(Layer.values()).map(this::layer).toArray(Node[]::new)),
                        row(
                                flag("editLetters", "Letters (a), (b)", Finish.LETTERS, "true", "false"),
                                flag("editTransparent", "Transparent", Finish.TRANSPARENT, "true", "false")),
                        choice(colours, "editColours", "Colour map", Finish.COLOUR_MAP, "viridis"),
                        choice(panel, "editPanel", "Panel", Finish.PANEL, ALL_PANELS));
        choices.recipe().addListener((property, before, now) -> show());
        show();
    }

    /** Fields for the samples that a figure of the posterior shows. Each is there only for the figures that it changes. */
    void connectSamples(ExportOptions chosen) {
        choices = chosen;
        Map<String, Node> parts = new LinkedHashMap<>();
        parts.put(
                ColumnChoice.COLUMNS,
                entry(
                        "editColumns",
                        "columns",
                        ColumnChoice.COLUMNS,
                        "The parameters, with commas between them, or all"));
        parts.put(
                ColumnChoice.LABELS,
                entry("editLabels", "labels", ColumnChoice.LABELS, "One for each parameter, such as $f$, $\\theta_1$"));
        parts.put(
                Recipe.BURN_IN, entry("editBurnIn", "burn-in", Recipe.BURN_IN, "The first steps, which are left out"));
        parts.put(Corner.INTERVALS, flag("editIntervals", "Medians and intervals", Corner.INTERVALS, "true", "false"));
        getChildren().addAll(parts.values());
        updaters.add(() -> parts.forEach(
                (option, part) -> Controls.show(part, choices.recipe().get().follows(option))));
        choices.recipe().addListener((property, before, now) -> show());
        show();
    }

    private void show() {
        showing = true;
        updaters.forEach(Runnable::run);
        showing = false;
    }

    void setPanels(int count) {
        if (panel.getItems().size() == count + 1) return;
        showing = true;
        panel.getItems()
                .setAll(Stream.concat(
                                Stream.of(ALL_PANELS), IntStream.range(0, count).mapToObj(Finish::letter))
                        .toList());
        panel.setDisable(count < 2);
        show();
    }

    private static Node row(Node... parts) {
        return new FlowPane(10, 6, parts);
    }

    private Entry entry(String id, String label, String option, String meaning) {
        Entry entry = new Entry();
        entry.setId(id);
        entry.setLabel(label);
        entry.setMeaning(meaning);
        entry.getStyleClass().add("words");
        entry.applyWhileTyping();
        entry.setOnEntry(text -> {
            if (text.isBlank()) choices.clear(option);
            else choices.set(option, text);
        });
        updaters.add(() -> entry.show(choices.get(option, "")));
        return entry;
    }

    private Node choice(ComboBox<String> box, String id, String name, String option, String usual) {
        box.setId(id);
        box.setAccessibleText(name);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setOnAction(event -> {
            if (!showing && box.getValue() != null) choices.set(option, box.getValue());
        });
        updaters.add(() -> box.setValue(choices.get(option, usual)));
        return box;
    }

    private CheckBox layer(Layer layer) {
        String word = SettingsReader.wordFor(layer);
        Supplier<Set<Layer>> drawn =
                () -> Edits.of(choices.recipe().get().options()).finish().layers();
        return box(
                word + "Layer",
                layer.name().charAt(0) + word.substring(1),
                () -> drawn.get().contains(layer),
                on -> {
                    List<Layer> wanted = Stream.of(Layer.values())
                            .filter(each -> each == layer ? on : drawn.get().contains(each))
                            .toList();
                    choices.set(Finish.LAYERS, wanted.isEmpty() ? "none" : wanted);
                });
    }

    /** An option that is absent counts as "false". */
    private CheckBox flag(String id, String text, String option, String ticked, String unticked) {
        return box(
                id,
                text,
                () -> choices.get(option, "false").equals(ticked),
                on -> choices.set(option, on ? ticked : unticked));
    }

    private CheckBox box(String id, String text, BooleanSupplier selected, Consumer<Boolean> action) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setMinWidth(USE_PREF_SIZE);
        box.setOnAction(event -> action.accept(box.isSelected()));
        updaters.add(() -> box.setSelected(selected.getAsBoolean()));
        return box;
    }
}
