package org.drexplorer.ui.control;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.tuning.internal.WeightScale;

/** An {@link Entry} with a slider. Typing reaches values beyond the slider's ends. */
public final class SliderEntry extends Entry {
    private final Slider slider = new Slider(0, 1, 0);
    private Axis span;
    private boolean showing;

    /** Makes a slider that runs along {@code span}, whose title and meaning label it. */
    public SliderEntry(String id, Axis span, boolean whole, Consumer<String> onEntry) {
        this.span = span;
        setId(id);
        setLabel(span.title());
        setMeaning(span.meaning());
        setOnEntry(onEntry);
        slider.getStyleClass().add("small");
        slider.setAccessibleText(span.meaning());
        slider.setBlockIncrement(
                whole ? Math.max(0.02, span.fraction(span.range().min() + 1)) : 0.02);
        slider.setMinWidth(30);
        HBox.setHgrow(slider, Priority.ALWAYS);
        line.getChildren().add(1, slider);
        slider.valueProperty().addListener((property, before, position) -> {
            if (!showing) submit(Numbers.plain(valueAt(position.doubleValue(), whole), 10));
        });
    }

    /** Puts the meaning in a few words beside the symbol, above the slider; in a {@code narrow} place above the value too. */
    public void setWords(String words, boolean narrow) {
        Label meaning = new Label(words);
        meaning.getStyleClass().add("words");
        HBox heading = new HBox(line.getChildren().get(0), meaning);
        heading.getStyleClass().add("heading-row");
        if (narrow) {
            getChildren().add(0, heading);
            return;
        }
        VBox column = new VBox(heading, slider);
        column.setMinWidth(0);
        HBox.setHgrow(column, Priority.ALWAYS);
        line.getChildren().add(0, column);
    }

    /** A span on the logit scale stands for a weight, which has a scale of its own. */
    private double valueAt(double position, boolean whole) {
        if (span.scale() == Scale.LOGIT) return WeightScale.picked(position * WeightScale.END);
        return whole ? Numbers.round(Math.rint(span.at(position)), 2) : Numbers.round(span.at(position), 3);
    }

    private double positionOf(double value) {
        return span.scale() == Scale.LOGIT
                ? WeightScale.place(value) / WeightScale.END
                : span.fraction(span.range().clamp(value));
    }

    /** Takes other ends if a value has reached one of the present ones. */
    public void refit(Axis wanted, double value) {
        double position = span.fraction(value);
        if (!(position > 0.01 && position < 0.99)) span = wanted;
    }

    /** Two digits of a weight's distance from the nearer of 0 and 1. */
    public static double roundWeight(double weight) {
        return weight < 0.5 ? Numbers.round(weight, 2) : Numbers.round(1 - Numbers.round(1 - weight, 2), 6);
    }

    public void show(double value) {
        show(Numbers.plain(value, 7));
        showing = true;
        if (!slider.isValueChanging()) slider.setValue(positionOf(value));
        showing = false;
    }
}
