package org.drexplorer.ui.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.formula.DeclaredModel;
import org.drexplorer.targets.formula.FormulaError;
import org.drexplorer.targets.formula.FormulaKind;
import org.drexplorer.ui.control.Form;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Dialogs;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The formula editor: the log density, a table of its parameters, and a preview that follows the typing. */
public final class FormulaController {
    private static final List<String> HEADINGS = List.of("name", "min", "max", "start", "step", "periodic");

    /** One parameter as typed: its name, min, max, start and step. */
    private record Row(List<TextField> fields, CheckBox periodic) {}

    private final Session session;
    private final List<Row> rows = new ArrayList<>();
    private Scenario base;
    private @Nullable Worker<?> previewing;

    @FXML
    private TextArea formula;

    @FXML
    private Label mistake;

    @FXML
    private GridPane table;

    @FXML
    private Button addParameter;

    @FXML
    private FigureView formulaPreview;

    FormulaController(Session session) {
        this.session = session;
        base = session.again();
    }

    /** Edits a scenario whose target is a formula. */
    public static void show(Session session, Scenario scenario) {
        Views.Loaded<FormulaController> loaded = Views.load("formula", session, FormulaController.class);
        loaded.controller().begin(scenario);
        Form.show(
                session,
                "Formula",
                loaded.root(),
                "Apply and restart",
                loaded.controller()::read,
                next -> session.askAndOpen(next, null));
    }

    private void begin(Scenario scenario) {
        base = scenario;
        formulaPreview.attach(session);
        formula.setText(
                scenario.problem().used().value(FormulaKind.FORMULA).orElse("").toString());
        formula.textProperty().addListener((property, before, now) -> preview());
        // Tab leaves the text area, as it does every other control.
        formula.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                rows.get(0).fields().get(0).requestFocus();
                event.consume();
            }
        });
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

    @FXML
    void add() {
        String name = Stream.concat(
                        Stream.of("x", "y", "z"),
                        IntStream.iterate(1, k -> k + 1).mapToObj(k -> "p" + k))
                .filter(free -> rows.stream()
                        .noneMatch(row -> row.fields().get(0).getText().equals(free)))
                .findFirst()
                .orElseThrow();
        addRow(List.of(name, "-5", "5", "0", "0.5"), false);
        layOut();
    }

    private void addRow(List<String> cells, boolean periodic) {
        Row row = new Row(cells.stream().map(TextField::new).toList(), new CheckBox());
        row.periodic().setSelected(periodic);
        row.periodic().setOnAction(event -> preview());
        row.fields().forEach(field -> field.textProperty().addListener((property, before, now) -> preview()));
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
        addParameter.setDisable(rows.size() >= DeclaredModel.MAX_PARAMETERS);
        preview();
    }

    private Supplier<Scenario> read() {
        String text = formula.getText();
        List<List<String>> cells = rows.stream()
                .map(row -> row.fields().stream()
                        .map(field -> field.getText().strip())
                        .toList())
                .toList();
        List<Boolean> periodic =
                rows.stream().map(row -> row.periodic().isSelected()).toList();
        Scenario from = base;
        return () -> {
            List<String> names = cells.stream().map(row -> row.get(0)).toList();
            Settings declared = Settings.of(FormulaKind.FORMULA, text);
            for (int i = 0; i < cells.size(); i++) {
                List<String> row = cells.get(i);
                if (names.indexOf(row.get(0)) < i)
                    throw new BadInput("there are two parameters named '" + row.get(0) + "'");
                declared = declared.with(DeclaredModel.keys(
                        row.get(0), row.get(1), row.get(2), row.get(3), row.get(4), periodic.get(i)));
            }
            Optional<FormulaError> error = FormulaKind.check(text, names);
            if (error.isPresent()) throw error.get();
            return from.withFormula(declared);
        };
    }

    private void preview() {
        if (previewing != null) previewing.cancel();
        Supplier<Scenario> typed = read();
        previewing = session.jobs()
                .run(
                        "Previewing",
                        progress -> {
                            Scenario scenario = typed.get();
                            return Map.entry(
                                    scenario, Terrain.of(scenario.model(), scenario.start(), false, Map.of(), 1, 110));
                        },
                        made -> {
                            mistake.setText("");
                            formulaPreview.setSource(made.getKey());
                            formulaPreview.show(
                                    List.of(made),
                                    () -> TargetFigure.alone(made.getKey().model(), made.getValue()),
                                    () -> Recipe.of("window-landscape"));
                        },
                        failure -> {
                            if (Dialogs.isExpected(failure))
                                mistake.setText((failure instanceof FormulaError error ? error.pointer() + "\n" : "")
                                        + failure.getMessage());
                            else session.dialogs().report(failure);
                        });
    }
}
