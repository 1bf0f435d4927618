package org.drexplorer.ui.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.formula.DeclaredModel;

/** A table in which the user declares parameters: their names, bounds, starts and steps. */
final class ParameterTable {
    private static final List<String> HEADINGS = List.of("name", "min", "max", "start", "step", "periodic");

    /** One parameter as typed: its name, min, max, start and step. */
    private record Row(List<TextField> fields, CheckBox periodic) {}

    private final List<Row> rows = new ArrayList<>();
    private final GridPane table;
    private final Button add;
    private final Runnable changed;

    ParameterTable(GridPane table, Button add, Runnable changed) {
        this.table = table;
        this.add = add;
        this.changed = changed;
        add.setOnAction(event -> fillTo(rows.size() + 1));
    }

    void load(Scenario scenario) {
        for (int i = 0; i < scenario.start().length; i++) {
            Variable v = scenario.model().variables().get(i);
            addRow(
                    Stream.concat(
                                    Stream.of(v.name()),
                                    Stream.of(v.parameter().min(), v.parameter().max(), scenario.start()[i], v.step())
                                            .map(x -> Numbers.exact(x).replaceFirst("\\.0$", "")))
                            .toList(),
                    v.parameter().periodic());
        }
        layOut();
    }

    /** Adds rows, under free names, until there are so many. */
    void fillTo(int count) {
        while (rows.size() < count) {
            String name = Stream.concat(
                            Stream.of("x", "y", "z"),
                            IntStream.iterate(1, k -> k + 1).mapToObj(k -> "p" + k))
                    .filter(free -> rows.stream()
                            .noneMatch(row -> row.fields().get(0).getText().equals(free)))
                    .findFirst()
                    .orElseThrow();
            addRow(List.of(name, "-5", "5", "0", "0.5"), false);
        }
        layOut();
    }

    void focus() {
        rows.get(0).fields().get(0).requestFocus();
    }

    private void addRow(List<String> cells, boolean periodic) {
        Row row = new Row(cells.stream().map(TextField::new).toList(), new CheckBox());
        row.periodic().setSelected(periodic);
        row.periodic().setOnAction(event -> changed.run());
        row.fields().forEach(field -> field.textProperty().addListener((property, before, now) -> changed.run()));
        rows.add(row);
    }

    private void layOut() {
        table.getChildren().clear();
        table.addRow(0, HEADINGS.stream().map(Label::new).toArray(Node[]::new));
        for (Row row : rows) {
            int number = rows.indexOf(row) + 1;
            Button remove = new Button("×");
            remove.setAccessibleText("Remove parameter " + number);
            remove.setDisable(rows.size() == 1);
            remove.setOnAction(event -> {
                rows.remove(row);
                layOut();
            });
            List<Node> cells = Stream.concat(row.fields().stream(), Stream.<Node>of(row.periodic()))
                    .toList();
            for (int c = 0; c < cells.size(); c++) {
                cells.get(c).setId(HEADINGS.get(c) + number);
                cells.get(c).setAccessibleText(HEADINGS.get(c) + " of parameter " + number);
            }
            table.addRow(
                    number, Stream.concat(cells.stream(), Stream.of(remove)).toArray(Node[]::new));
        }
        add.setDisable(rows.size() >= DeclaredModel.MAX_PARAMETERS);
        changed.run();
    }

    /** Reads the controls now. The result makes their scenario keys on any thread, or throws {@link BadInput}. */
    Supplier<Settings> read() {
        List<List<String>> cells = rows.stream()
                .map(row -> row.fields().stream()
                        .map(field -> field.getText().strip())
                        .toList())
                .toList();
        List<Boolean> periodic =
                rows.stream().map(row -> row.periodic().isSelected()).toList();
        return () -> {
            Settings declared = Settings.EMPTY;
            for (int i = 0; i < cells.size(); i++) {
                List<String> row = cells.get(i);
                if (declared.children("parameter.").contains(row.get(0)))
                    throw new BadInput("there are two parameters named '" + row.get(0) + "'");
                declared = declared.with(DeclaredModel.keys(
                        row.get(0), row.get(1), row.get(2), row.get(3), row.get(4), periodic.get(i)));
            }
            return declared;
        };
    }
}
