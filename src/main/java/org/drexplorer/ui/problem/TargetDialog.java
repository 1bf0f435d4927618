package org.drexplorer.ui.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.control.FormDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.view.Shared;

/** Edits the target's own settings, and starts a run on the result. */
@Shared
public final class TargetDialog {
    private final CurrentRun currentRun;
    private final Notice notice;
    private final FormDialog formDialog;

    TargetDialog(CurrentRun currentRun, Notice notice, FormDialog formDialog) {
        this.currentRun = currentRun;
        this.notice = notice;
        this.formDialog = formDialog;
    }

    public void show() {
        Scenario scenario = currentRun.restartScenario();
        Map<String, String> help = scenario.problem().help();
        GridPane form = new GridPane();
        form.getStyleClass().add("form");
        Map<String, TextField> fields = new LinkedHashMap<>();
        scenario.problem().used().only(help::containsKey).entries().forEach((key, entry) -> {
            String name = key.substring(key.indexOf('.') + 1);
            TextField field = new TextField(
                    entry.value() instanceof Double number
                            ? Numbers.plain(number, 15)
                            : entry.value().toString());
            field.setId(name.replace('.', '_'));
            field.setAccessibleText(help.get(key));
            Label meaning = new Label(help.get(key));
            meaning.getStyleClass().add("text-muted");
            form.addRow(fields.size(), new Label(name.replaceAll("[._]", " ")), field, meaning);
            fields.put(key, field);
        });
        if (fields.isEmpty()) {
            notice.set(
                    "This target has no settings of its own. To change its ranges or its start, save the scenario, edit the file and open it.");
            return;
        }
        formDialog.show(
                scenario.model().title() + ": settings",
                form,
                "Apply and restart",
                () -> {
                    Settings changes = Settings.EMPTY;
                    for (var field : fields.entrySet())
                        changes = changes.with(field.getKey(), field.getValue().getText());
                    Settings typed = changes;
                    return () -> scenario.withTarget(typed);
                },
                next -> currentRun.askAndOpen(next, null));
    }
}
