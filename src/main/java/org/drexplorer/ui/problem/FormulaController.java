package org.drexplorer.ui.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.io.scenario.internal.FormulaTable;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.formula.FormulaError;
import org.drexplorer.targets.formula.FormulaKind;
import org.drexplorer.targets.formula.internal.Columns;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.jspecify.annotations.Nullable;

/** The formula editor: the log density, a table of its parameters, and a preview that follows the typing. */
final class FormulaController {
    private record Preview(Scenario scenario, Terrain terrain) implements PlotContent {
        @Override
        public Figure figure() {
            return TargetFigure.alone(scenario.model(), terrain);
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.LANDSCAPE.inWindow();
        }
    }

    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Plots plots;
    private @Nullable ParameterTable parameters;
    private final FilePicker picker;
    private Scenario base;

    /** Reads the table to sum over, with the columns that a formula names. */
    private Function<String, Optional<Table>> data = text -> Optional.empty();

    private @Nullable Worker<?> previewing;

    @FXML
    private TextArea formula;

    @FXML
    private Label mistake;

    @FXML
    private Label dataName;

    @FXML
    private Button removeData;

    @FXML
    private GridPane table;

    @FXML
    private Button addParameter;

    @FXML
    private FigureView formulaPreview;

    FormulaController(CurrentRun currentRun, Jobs jobs, Dialogs dialogs, Plots plots, FilePicker picker) {
        this.picker = picker;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.plots = plots;
        base = currentRun.restartScenario();
    }

    void begin(Scenario scenario) {
        base = scenario;
        formulaPreview.attach(plots);
        ParameterTable rows = new ParameterTable(table, addParameter, this::preview);
        parameters = rows;
        formula.setText(
                scenario.problem().used().value(FormulaKind.FORMULA).orElse("").toString());
        formula.textProperty().addListener((property, before, now) -> preview());
        // Tab leaves the text area, as it does every other control.
        formula.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                rows.focus();
                event.consume();
            }
        });
        Optional<Table> own = Optional.ofNullable(scenario.problem().data());
        data = text -> own.map(read -> FormulaTable.readAgain(read, text));
        showData(own);
        rows.load(scenario);
    }

    @FXML
    void chooseData() {
        picker.open("Open a table to sum over").ifPresent(file -> {
            data = text -> Optional.of(FormulaTable.read(file, text));
            dataName.setText(String.valueOf(file.getFileName()));
            removeData.setDisable(false);
            preview();
        });
    }

    @FXML
    void removeData() {
        data = text -> Optional.empty();
        showData(Optional.empty());
        preview();
    }

    private void showData(Optional<Table> shown) {
        removeData.setDisable(shown.isEmpty());
        dataName.setText(shown.map(read ->
                        Path.of(read.source()).getFileName() + ": " + Numbers.count(read.rows(), "row") + " of "
                                + String.join(", ", new Columns(read, List.of()).names()))
                .orElse("None. With a table, sum(…) runs over its rows."));
    }

    Supplier<Scenario> read() {
        String text = formula.getText();
        Supplier<Settings> typed = Objects.requireNonNull(parameters).read();
        Scenario from = base;
        Function<String, Optional<Table>> reader = data;
        return () -> {
            Settings declared = Settings.of(FormulaKind.FORMULA, text).with(typed.get());
            Table rows = reader.apply(text).orElse(null);
            Optional<FormulaError> error = FormulaKind.check(text, declared.children("parameter."), rows);
            if (error.isPresent()) throw error.get();
            return from.withFormula(declared, rows);
        };
    }

    private void preview() {
        if (previewing != null) previewing.cancel();
        Supplier<Scenario> typed = read();
        previewing = jobs.run(
                "Previewing",
                progress -> {
                    Scenario scenario = typed.get();
                    return new Preview(
                            scenario, Terrain.of(scenario.model(), scenario.start(), false, Map.of(), 1, 110));
                },
                made -> {
                    mistake.setText("");
                    showData(Optional.ofNullable(made.scenario().problem().data()));
                    formulaPreview.setSource(made.scenario());
                    formulaPreview.show(made);
                },
                failure -> {
                    if (Dialogs.isExpected(failure))
                        mistake.setText((failure instanceof FormulaError error ? error.pointer() + "\n" : "")
                                + failure.getMessage());
                    else dialogs.report(failure);
                });
    }
}
