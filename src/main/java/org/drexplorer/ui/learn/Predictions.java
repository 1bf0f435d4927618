package org.drexplorer.ui.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.drexplorer.io.Lesson;

/** What the student predicted on each page of a lesson. A prediction stands once its page has been tried. */
final class Predictions {
    private final Map<Integer, Integer> chosen = new HashMap<>();

    void clear() {
        chosen.clear();
    }

    /** A choice of −1 is none. */
    void keep(int page, int choice) {
        if (choice >= 0) chosen.putIfAbsent(page, choice);
    }

    OptionalInt of(int page) {
        return Stream.ofNullable(chosen.get(page)).mapToInt(choice -> choice).findFirst();
    }

    /** For each question: the question, and then the prediction beside the answer. */
    List<Label> beside(Lesson lesson) {
        List<Label> labels = new ArrayList<>();
        for (int index = 0; index < lesson.pages().size(); index++) {
            Lesson.Page page = lesson.pages().get(index);
            if (page.choices().isEmpty()) continue;
            String answer = page.choices().get(page.answer());
            OptionalInt said = of(index);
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
