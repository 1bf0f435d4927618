package org.drexplorer.ui.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.drexplorer.common.Numbers;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.formula.internal.Declared;

/** The controls in which the user declares one parameter. */
final class ParameterRow {
    static final List<String> HEADINGS = List.of("name", "min", "max", "start", "step", "periodic", "prior");

    /** The keys that are typed. A blank start or step is left to the program. */
    private static final List<String> TYPED = List.of("name", "min", "max", "start", "step", "mean", "sd");

    private static final Set<String> OF_NORMAL = Set.of("mean", "sd");

    private final Map<String, TextField> fields = new LinkedHashMap<>();
    private final CheckBox periodic = new CheckBox();
    private final ComboBox<String> prior = new ComboBox<>();

    /** Shows a parameter's keys, such as "min". */
    ParameterRow(Settings keys, Runnable changed, Runnable reshaped) {
        for (String key : TYPED) {
            TextField field = new TextField(keys.value(key)
                    .map(value -> value instanceof Double number
                            ? Numbers.exact(number).replaceFirst("\\.0$", "")
                            : value.toString())
                    .orElse(""));
            field.textProperty().addListener((property, before, now) -> changed.run());
            fields.put(key, field);
        }
        field("max").setTooltip(new Tooltip("Equal to min, it holds the parameter fixed"));
        List.of("start", "step").forEach(key -> field(key).setPromptText("auto"));
        periodic.setSelected(keys.value("periodic").equals(Optional.of(true)));
        periodic.setOnAction(event -> changed.run());
        prior.getItems().setAll(Declared.PRIORS);
        prior.setValue(keys.value("prior").orElse(Declared.UNIFORM).toString());
        prior.valueProperty().addListener((property, before, now) -> reshaped.run());
    }

    private TextField field(String key) {
        return Objects.requireNonNull(fields.get(key));
    }

    String name() {
        return field("name").getText().strip();
    }

    void focus() {
        field("name").requestFocus();
    }

    /** One under each of the {@link #HEADINGS}. The number counts the parameters from 1. */
    List<Node> cells(int number) {
        return HEADINGS.stream()
                .map(key -> named(
                        key.equals("periodic") ? periodic : key.equals("prior") ? prior : field(key), key, number))
                .toList();
    }

    /** The line below, for a normal prior's mean and width. */
    Optional<Node> details(int number) {
        if (!isNormal()) return Optional.empty();
        HBox line = new HBox(
                6,
                new Label("mean"),
                named(field("mean"), "mean", number),
                new Label("sd"),
                named(field("sd"), "sd", number));
        line.setAlignment(Pos.CENTER_RIGHT);
        return Optional.of(line);
    }

    private boolean isNormal() {
        return Declared.NORMAL.equals(prior.getValue());
    }

    private static Node named(Node control, String key, int number) {
        control.setId(key + number);
        control.setAccessibleText(key + " of parameter " + number);
        return control;
    }

    /** Its keys as they are typed now, without the parameter's name before them. */
    Map<String, Object> read() {
        Map<String, Object> keys = new LinkedHashMap<>();
        fields.forEach((key, field) -> keys.put(key, field.getText().strip()));
        keys.keySet()
                .removeIf(key -> OF_NORMAL.contains(key)
                        ? !isNormal()
                        : key.matches("start|step") && field(key).getText().isBlank());
        keys.put("periodic", periodic.isSelected());
        if (!Declared.UNIFORM.equals(prior.getValue())) keys.put("prior", prior.getValue());
        return keys;
    }
}
