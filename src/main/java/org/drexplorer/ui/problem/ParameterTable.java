package org.drexplorer.ui.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.formula.DeclaredModel;
import org.drexplorer.targets.formula.internal.Declared;

/** A table in which the user declares parameters: their names, bounds, starts, steps and priors. */
final class ParameterTable {
    private final List<ParameterRow> rows = new ArrayList<>();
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
        Settings used = scenario.settings();
        used.children("parameter.").forEach(name -> addRow(used.under(ParameterKeys.key(name, ""))));
        layOut();
    }

    /** Adds rows, under free names, until there are so many. */
    void fillTo(int count) {
        while (rows.size() < count) {
            String name = Stream.concat(
                            Stream.of("x", "y", "z"),
                            IntStream.iterate(1, k -> k + 1).mapToObj(k -> "p" + k))
                    .filter(free -> rows.stream().noneMatch(row -> row.name().equals(free)))
                    .findFirst()
                    .orElseThrow();
            addRow(Settings.of("name", name).with("min", "-5").with("max", "5"));
        }
        layOut();
    }

    void focus() {
        rows.get(0).focus();
    }

    private void addRow(Settings keys) {
        rows.add(new ParameterRow(keys, changed, () -> Platform.runLater(this::layOut)));
    }

    private void layOut() {
        Node focused = table.getScene() == null ? null : table.getScene().getFocusOwner();
        table.getChildren().clear();
        table.addRow(0, ParameterRow.HEADINGS.stream().map(Label::new).toArray(Node[]::new));
        for (ParameterRow row : rows) {
            int number = rows.indexOf(row) + 1;
            Button remove = new Button("×");
            remove.setAccessibleText("Remove parameter " + number);
            remove.setDisable(rows.size() == 1);
            remove.setOnAction(event -> {
                rows.remove(row);
                layOut();
            });
            table.addRow(
                    table.getRowCount(),
                    Stream.concat(row.cells(number).stream(), Stream.of(remove)).toArray(Node[]::new));
            row.details(number)
                    .ifPresent(line -> table.add(line, 0, table.getRowCount(), ParameterRow.HEADINGS.size(), 1));
        }
        if (focused != null) focused.requestFocus();
        add.setDisable(rows.size() >= DeclaredModel.MAX_PARAMETERS);
        changed.run();
    }

    /** Reads the controls now. The result makes their scenario keys on any thread, or throws {@link BadInput}. */
    Supplier<Settings> read() {
        List<Map.Entry<String, Map<String, Object>>> typed =
                rows.stream().map(row -> Map.entry(row.name(), row.read())).toList();
        return () -> {
            Settings declared = Settings.EMPTY;
            for (var row : typed) {
                Declared.checkName(row.getKey(), BadInput::new);
                if (declared.children("parameter.").contains(row.getKey()))
                    throw new BadInput("there are two parameters named '" + row.getKey() + "'");
                for (var key : row.getValue().entrySet())
                    declared = declared.with(ParameterKeys.key(row.getKey(), key.getKey()), key.getValue());
            }
            return declared;
        };
    }
}
