package org.drexplorer.ui.tune;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.Shared;

/** The cost that the user tunes for. All the controls that it makes show and change the same value. */
@Shared
public final class CostChoice {
    private static final int USUAL_WORKERS = 4;

    private final ObjectProperty<CostMeasure> cost = new SimpleObjectProperty<>(CostMeasure.EVALUATIONS);

    public CostMeasure get() {
        return cost.get();
    }

    public void set(CostMeasure measure) {
        cost.set(measure);
    }

    /** A labelled box, with the number of workers beside it when that counts. Their ids are {@code id} and {@code id + "Workers"}. */
    public Node newControl(String id) {
        ComboBox<CostMeasure.Kind> kinds = new ComboBox<>();
        Controls.list(kinds, List.of(CostMeasure.Kind.values()), CostChoice::title);
        kinds.setId(id);
        kinds.setAccessibleText("The cost");
        kinds.setTooltip(
                new Tooltip("What you pay for: evaluations of the density, steps of the chain (the paper's measure),"
                        + " or rounds in which several workers evaluate side by side"));
        Spinner<Integer> workers = new Spinner<>(1, CostMeasure.MOST_WORKERS, USUAL_WORKERS);
        workers.setId(id + "Workers");
        workers.setAccessibleText("The number of workers");
        workers.setTooltip(new Tooltip("How many evaluations are made side by side"));
        workers.setEditable(true);
        workers.getEditor().setAccessibleText(workers.getAccessibleText());
        workers.setPrefWidth(84);
        workers.getValueFactory().setConverter(new StringConverter<>() {
            @Override
            public String toString(Integer count) {
                return String.valueOf(count);
            }

            @Override
            public Integer fromString(String text) {
                return text.strip().matches("[0-9]{1,9}")
                        ? Integer.valueOf(
                                Math.max(1, Math.min(CostMeasure.MOST_WORKERS, Integer.parseInt(text.strip()))))
                        : workers.getValue();
            }
        });

        Runnable show = () -> {
            CostMeasure now = get();
            if (now.kind() == CostMeasure.Kind.WORKERS)
                workers.getValueFactory().setValue(now.workers());
            kinds.setValue(now.kind());
            Controls.show(workers, now.kind() == CostMeasure.Kind.WORKERS);
        };
        show.run();
        cost.addListener((property, before, now) -> show.run());
        kinds.valueProperty()
                .addListener((property, before, kind) ->
                        set(new CostMeasure(kind, kind == CostMeasure.Kind.WORKERS ? workers.getValue() : 1)));
        workers.valueProperty().addListener((property, before, count) -> set(CostMeasure.ofWorkers(count)));

        Label label = new Label("Cost");
        label.setLabelFor(kinds);
        HBox control = new HBox(6, label, kinds, workers);
        control.setAlignment(Pos.CENTER_LEFT);
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    private static String title(CostMeasure.Kind kind) {
        return switch (kind) {
            case EVALUATIONS -> "evaluations";
            case STEPS -> "steps";
            case WORKERS -> "rounds of workers";
        };
    }
}
