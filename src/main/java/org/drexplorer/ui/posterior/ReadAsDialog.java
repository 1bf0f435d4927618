package org.drexplorer.ui.posterior;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.drexplorer.io.chains.internal.ReadAs;
import org.drexplorer.ui.control.FormDialog;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.Shared;

/** Lets the user overrule what the rows of chain files, their weights and their angles were taken to be. */
@Shared
final class ReadAsDialog {
    static final String CONTROL = "the button Read as";

    private static final Map<String, String> ROWS = Map.of(
            "",
            "Decide from the file",
            ReadAs.CHAIN,
            "A Markov chain",
            ReadAs.WALKERS,
            "The walkers of an ensemble, in turn",
            ReadAs.SAMPLES,
            "Nested or importance samples");

    private final FormDialog formDialog;

    ReadAsDialog(FormDialog formDialog) {
        this.formDialog = formDialog;
    }

    /** Shows the choices in force. It closes once {@code read} has read the files in another way, off the JavaFX thread. */
    void show(OpenedChains now, Function<ReadAs, OpenedChains> read, Consumer<OpenedChains> done) {
        ReadAs chosen = now.reading();
        ComboBox<String> rows = new ComboBox<>();
        Controls.list(
                rows, List.of("", ReadAs.CHAIN, ReadAs.WALKERS, ReadAs.SAMPLES), word -> ROWS.getOrDefault(word, word));
        rows.setValue(chosen.rows().replaceFirst("\\d+$", ""));
        TextField walkers = new TextField(now.read().rows().replaceAll("\\D", ""));
        walkers.setPromptText("how many");
        walkers.disableProperty().bind(rows.valueProperty().isNotEqualTo(ReadAs.WALKERS));

        ComboBox<String> weights = new ComboBox<>();
        Controls.list(
                weights,
                Stream.concat(Stream.of("", ReadAs.NONE), now.read().columns().stream())
                        .toList(),
                word -> word.isEmpty() ? "Decide from the file" : word.equals(ReadAs.NONE) ? "None" : word);
        CheckBox logs = new CheckBox("That column holds their logarithms");
        logs.setId("readLogs");
        logs.setSelected(chosen.weights().startsWith(ReadAs.LOG));
        weights.setValue(chosen.weights().substring(logs.isSelected() ? ReadAs.LOG.length() : 0));
        logs.disableProperty()
                .bind(weights.valueProperty()
                        .isEqualTo("")
                        .or(weights.valueProperty().isEqualTo(ReadAs.NONE)));

        TextField angles = new TextField(chosen.angles());
        angles.setPromptText("decided from the file; or type none, or phase=0:2pi");

        GridPane form = new GridPane();
        form.getStyleClass().add("form");
        addRow(form, "Rows", rows);
        addRow(form, "Walkers", walkers);
        addRow(form, "Weights", weights);
        form.add(logs, 1, form.getRowCount());
        addRow(form, "Angles", angles);
        formDialog.show(
                "Read as",
                new VBox(
                        10,
                        Dialogs.paragraph(
                                "The files are now read as " + now.read().description() + "."),
                        form),
                "Read again",
                () -> {
                    String kind = rows.getValue()
                            + (walkers.isDisabled() ? "" : walkers.getText().strip());
                    String weight = (logs.isSelected() && !logs.isDisabled() ? ReadAs.LOG : "") + weights.getValue();
                    String wrapping = angles.getText().strip();
                    return () -> read.apply(new ReadAs(false, kind, weight, wrapping));
                },
                done);
    }

    private static void addRow(GridPane form, String name, Control control) {
        control.setId("read" + name);
        control.setAccessibleText(name);
        control.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(control, Priority.ALWAYS);
        form.addRow(form.getRowCount(), new Label(name), control);
    }
}
