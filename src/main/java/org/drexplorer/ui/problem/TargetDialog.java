package org.drexplorer.ui.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.control.Form;
import org.drexplorer.ui.session.Session;

/** Edits the target's own settings, and starts a run on the result. */
public final class TargetDialog {
    private TargetDialog() {}

    public static void show(Session session) {
        Scenario scenario = session.again();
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
            session.notice()
                    .set(
                            "This target has no settings of its own. To change its ranges or its start, save the scenario, edit the file and open it.");
            return;
        }
        Form.show(
                session,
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
                next -> session.askAndOpen(next, null));
    }
}
