package org.drexplorer.ui.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
import org.drexplorer.ui.control.Form;
import org.drexplorer.ui.session.Dialogs;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Views;

/** Lets the user say which column of a data file is which, over a preview of its first rows. */
public final class ColumnsDialog {
    private ColumnsDialog() {}

    public static void show(Session session, DataFile file, String reason, Consumer<Scenario> done) {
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
            Views.list(
                    box,
                    IntStream.range(column.required() ? 0 : -1, file.headings().size())
                            .boxed()
                            .toList(),
                    k -> k < 0 ? "none" : file.headings().get(k));
            box.setValue(file.guess(column));
            choices.addColumn(boxes.size(), new Label(column.name()), box);
            boxes.put(column.name(), box);
        }
        Label cause = Dialogs.paragraph(reason.replaceFirst("\\. Choose it with target.columns.*", "."));
        cause.setMaxWidth(Double.MAX_VALUE);
        Form.show(
                session,
                "Columns of " + file.path().getFileName(),
                new VBox(10, cause, preview, choices),
                "Open",
                () -> {
                    Map<String, Integer> chosen = new LinkedHashMap<>();
                    boxes.forEach((name, box) -> chosen.put(name, box.getValue()));
                    return () -> file.open(chosen);
                },
                done);
    }
}
