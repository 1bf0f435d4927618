package org.drexplorer.ui.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.drexplorer.io.DataFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.ui.control.FormDialog;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.Shared;

/** Lets the user say which column of a data file is which, over a preview of its first rows. */
@Shared
public final class ColumnsDialog {
    private final FormDialog formDialog;

    ColumnsDialog(FormDialog formDialog) {
        this.formDialog = formDialog;
    }

    public void show(DataFile file, String reason, Consumer<Scenario> done) {
        TableView<List<String>> preview = new TableView<>(FXCollections.observableArrayList(file.rows()));
        preview.getStyleClass().addAll("dense", "file-preview");
        preview.setAccessibleText("The first rows of the file");
        for (int k = 0; k < file.headings().size(); k++) {
            int index = k;
            TableColumn<List<String>, String> column =
                    new TableColumn<>(file.headings().get(k));
            column.setSortable(false);
            column.setCellValueFactory(row -> new ReadOnlyStringWrapper(
                    index < row.getValue().size() ? row.getValue().get(index) : ""));
            preview.getColumns().add(column);
        }
        GridPane choices = new GridPane();
        choices.getStyleClass().add("form");
        Map<String, ComboBox<Integer>> boxes = new LinkedHashMap<>();
        for (TableFormat.Column column : file.columns()) {
            ComboBox<Integer> box = new ComboBox<>();
            box.setId(column.name() + "Column");
            box.setAccessibleText("The column for " + column.name());
            Controls.list(
                    box,
                    IntStream.range(column.required() ? 0 : -1, file.headings().size())
                            .boxed()
                            .toList(),
                    k -> k < 0 ? "none" : file.headings().get(k));
            box.setValue(file.guess(column));
            choices.addColumn(boxes.size(), new Label(column.name()), box);
            boxes.put(column.name(), box);
        }
        ComboBox<String> object = new ComboBox<>();
        object.setId("objectName");
        object.setAccessibleText("The object to analyse");
        Controls.list(
                object,
                Stream.concat(Stream.of(""), file.objects().stream()).toList(),
                name -> name.isEmpty() ? "the one that varies most" : name);
        object.setValue("");
        if (!file.objects().isEmpty()) {
            choices.add(new Label("object"), 0, 2);
            choices.add(object, 0, 3, boxes.size(), 1);
        }
        Label cause = Dialogs.paragraph(reason.replaceFirst("\\. Choose it with target.columns.*", "."));
        cause.setMaxWidth(Double.MAX_VALUE);
        formDialog.show(
                "Columns of " + file.path().getFileName(),
                new VBox(10, cause, preview, choices),
                "Open",
                () -> {
                    Map<String, Integer> chosen = new LinkedHashMap<>();
                    boxes.forEach((name, box) -> chosen.put(name, box.getValue()));
                    // Left alone, the boxes stand for the reader's own choice, which can hold several bands.
                    if (file.taken().entrySet().containsAll(chosen.entrySet())) chosen.clear();
                    String name = object.getValue();
                    return () -> file.open(chosen, name);
                },
                done);
    }
}
