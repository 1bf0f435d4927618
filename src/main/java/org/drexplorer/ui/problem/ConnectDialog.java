package org.drexplorer.ui.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.AtomicFile;
import org.drexplorer.io.Resources;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.formula.DeclaredModel;
import org.drexplorer.targets.outside.OutsideDensity;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.drexplorer.ui.control.FormDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Exporter;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.view.Shared;

/** File > Connect to a model: first the server's address, and then the names and bounds that UM-Bridge does not tell. */
@Shared
public final class ConnectDialog {
    private static final String HELPER = "dr_serve.py";

    private record Found(Settings target, long dimension) {}

    private final CurrentRun currentRun;
    private final FilePicker picker;
    private final Exporter exporter;
    private final FormDialog formDialog;

    ConnectDialog(CurrentRun currentRun, FilePicker picker, Exporter exporter, FormDialog formDialog) {
        this.currentRun = currentRun;
        this.picker = picker;
        this.exporter = exporter;
        this.formDialog = formDialog;
    }

    public void show() {
        Optional<Scenario> open = Optional.of(currentRun.restartScenario())
                .filter(scenario -> scenario.problem().used().has(UmBridgeKind.URL));
        Settings known = open.map(scenario -> scenario.problem().used().only(key -> key.startsWith("target.")))
                .orElse(Settings.of(UmBridgeKind.URL, "http://localhost:4242").with(OutsideDensity.WORKERS, 1L));
        GridPane form = new GridPane();
        form.getStyleClass().add("form");
        Map<String, TextField> fields = new LinkedHashMap<>();
        for (List<String> row : List.of(
                List.of(UmBridgeKind.URL, "Address", ""),
                List.of(UmBridgeKind.MODEL, "Model", "needed only if the server has several"),
                List.of(UmBridgeKind.CONFIG, "Config", "optional JSON, such as {\"level\": 2}"),
                List.of(OutsideDensity.WORKERS, "Workers", "evaluations at the same time"))) {
            TextField field = new TextField(known.value(row.get(0)).orElse("").toString());
            field.setId("model" + row.get(1));
            field.setAccessibleText(row.get(1));
            field.setPromptText(row.get(2));
            GridPane.setHgrow(field, Priority.ALWAYS);
            form.addRow(fields.size(), new Label(row.get(1)), field);
            fields.put(row.get(0), field);
        }
        CheckBox slow = new CheckBox("Slow model: give maps and searches fewer evaluations");
        slow.setId("modelSlow");
        slow.setTooltip(
                new Tooltip("For a model that takes about 2 ms or more for an evaluation. The chain stays the same"));
        slow.setSelected(known.has(OutsideDensity.SLOW));
        form.add(slow, 1, fields.size());
        Button helper = new Button("Save " + HELPER + "…");
        helper.setId("saveHelper");
        helper.setMnemonicParsing(false);
        helper.setOnAction(event -> picker.save("Save the Python server", HELPER)
                .ifPresent(file -> exporter.export(file, progress -> {
                    AtomicFile.write(file, Resources.text("python/" + HELPER));
                    return List.of(file);
                })));
        Label help = Dialogs.paragraph(
                "Start your model as a UM-Bridge server, in any language. In Python, put " + HELPER
                        + " beside your code, and end it with these lines. Your function gets a NumPy array, or a list without array=True.");
        Label code = new Label("from dr_serve import serve\nserve(log_density, array=True)");
        code.getStyleClass().add("code");
        formDialog.show(
                "Connect to a model",
                new VBox(10, help, new HBox(30, code, helper), form),
                "Connect",
                () -> {
                    Settings target = known.without(fields::containsKey)
                            .with("target.kind", UmBridgeKind.NAME)
                            .with(OutsideDensity.SLOW, slow.isSelected());
                    for (var field : fields.entrySet()) {
                        if (!field.getValue().getText().isBlank())
                            target = target.with(
                                    field.getKey(), field.getValue().getText().strip());
                    }
                    Settings typed = target;
                    return () -> {
                        long dimension = UmBridgeKind.dimension(typed);
                        if (dimension > DeclaredModel.MAX_PARAMETERS)
                            throw new BadInput("the model takes " + Numbers.count(dimension)
                                    + " numbers, and the limit is " + DeclaredModel.MAX_PARAMETERS);
                        return new Found(typed, dimension);
                    };
                },
                found -> declare(
                        found,
                        open.filter(scenario -> found.dimension() == 0
                                || scenario.settings().children("parameter.").size() == found.dimension())));
    }

    private void declare(Found found, Optional<Scenario> open) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("form");
        ScrollPane scroll = new ScrollPane(grid);
        scroll.getStyleClass().add("parameter-table");
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Button add = new Button("Add a parameter");
        add.setId("addParameter");
        ParameterTable table = new ParameterTable(grid, add, () -> {});
        open.ifPresentOrElse(table::load, () -> table.fillTo((int) Math.max(1, found.dimension())));
        Label help = Dialogs.paragraph((found.dimension() == 0
                        ? "The server does not say how many numbers the model takes."
                        : "The model takes " + Numbers.count(found.dimension(), "number") + ".")
                + " Give each a name and its bounds, in the model's order. The step is the width of a small move.");
        formDialog.show(
                "Parameters of the model",
                new VBox(10, help, scroll, add),
                "Start",
                () -> {
                    Supplier<Settings> typed = table.read();
                    return () -> {
                        Settings declared = found.target().with(typed.get());
                        return open.map(scenario -> scenario.withFormula(declared))
                                .orElseGet(() -> withFirstJump(Scenario.of(declared, null)))
                                .tried();
                    };
                },
                scenario -> currentRun.askAndOpen(scenario, null));
    }

    /** Something to tune from: short excursions, and jumps of a quarter of the first parameter's range. */
    private static Scenario withFirstJump(Scenario plain) {
        Variable first = plain.model().variables().get(0);
        Jump jump = new Jump.Triple(
                first.step(), first.step(), Numbers.round(first.bounds().width() / 4, 2), 0.15, 0.95);
        return plain.tunedTo(plain.tuning()
                .with(
                        JumpKeys.of(first.name(), jump)
                                .with(Tuning.PROBABILITY, 0.05)
                                .with(Tuning.STAGES, 10L),
                        plain.model()));
    }
}
