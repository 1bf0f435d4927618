package org.drexplorer.ui.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.drexplorer.io.Lesson;

/** A lesson's last page, which sets the student's predictions beside the answers. */
final class PredictionRecap {
    private PredictionRecap() {}
    /** For each question: the question, and then the prediction beside the answer. */
    static List<Label> of(Lesson lesson, Predictions predictions) {
        List<Label> labels = new ArrayList<>();
        for (int index = 0; index < lesson.pages().size(); index++) {
            Lesson.Page page = lesson.pages().get(index);
            if (page.choices().isEmpty()) continue;
            String answer = page.choices().get(page.answer());
            OptionalInt said = predictions.of(index);
            boolean right = said.equals(OptionalInt.of(page.answer()));
            labels.add(label(page.question(), "prose"));
            labels.add(label(
                    right
                            ? "✓ You said: " + answer
                            : (said.isPresent()
                                            ? "✗ You said: " + page.choices().get(said.getAsInt())
                                            : "No prediction")
                                    + "\nThe answer: " + answer,
                    "prose",
                    "verdict",
                    right ? "right" : "other"));
        }
        return labels;
    }

    private static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.getStyleClass().addAll(styles);
        return label;
    }
}
